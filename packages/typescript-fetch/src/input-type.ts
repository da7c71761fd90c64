import { type Content, dereference, type Operation, type RequestBody } from "@routewright/core"
import {
  docComment,
  inline,
  literal,
  type Module,
  parameterParts,
  parametersSchema,
} from "@routewright/typescript-codegen"

export function takesInput({ parameters, body }: Operation): boolean {
  return parameters.length > 0 || body !== undefined
}

export function needsInput({ parameters, body }: Operation): boolean {
  return parameters.some((parameter) => parameter.required) || body?.required === true
}

/** The first is what a call sends unless it gives `contentType`: JSON, where there is a choice. */
export function preferredFirst({ content }: RequestBody): Content[] {
  return content.toSorted((a, b) => Number(b.kind === "json") - Number(a.kind === "json"))
}

export function inputDeclaration(module: Module, operation: Operation): string {
  if (!takesInput(operation)) return ""
  const parts = parameterParts(operation).map(([part, parameters]) => {
    const type = module.models.type(parametersSchema(parameters), "request")
    return `${part}${parameters.some((it) => it.required) ? "" : "?"}: ${type}`
  })

  const [only = [], ...others] = operation.body ? bodyAlternatives(module, operation.body) : []
  const choice = `(${[only, ...others].map(inline).join(" | ")})`
  const type =
    others.length === 0 ? inline([...parts, ...only]) : [inline(parts), choice].filter(Boolean).join(" & ")
  return `export type ${module.project.names.operation(operation).typeName}Input = ${type}`
}

/** The members `contentType` and `body`, for each media type. */
function bodyAlternatives(module: Module, body: RequestBody): string[][] {
  return preferredFirst(body).map((content, index, all) => {
    const { mediaType } = content
    const isRange = mediaType.includes("*")
    const type = bodyType(module, content)
    const comment = index === 0 ? docComment(body) : ""
    const members = [body.required ? `${comment}body: ${type}` : `${comment}body?: ${type} | undefined`]
    if (all.length === 1 && !isRange) return members
    const contentType = isRange
      ? `${module.runtimeType("MediaTypeIn")}<${literal(mediaType)}>`
      : literal(mediaType)
    return [`contentType${index === 0 ? "?" : ""}: ${contentType}`, ...members]
  })
}

function bodyType(module: Module, { kind, schema }: Content): string {
  if (kind === "bytes") return "Blob"
  if (kind === "events" && dereference(schema).kind === "any")
    return `${module.runtimeType("ServerSentEvent")}[]`
  const type = module.models.type(schema, "request")
  return kind === "events" || kind === "json-lines" ? `(${type})[]` : type
}
