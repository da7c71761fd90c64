import { type Content, dereference, type Operation, type RequestBody } from "@routewright/core"
import { docComment, inline, literal, parameterTypes, type View } from "@routewright/typescript-codegen"
import { essenceOf } from "@routewright/typescript-common-runtime/wire"
import type { ClientModule, ClientProject } from "./project.ts"

export function takesInput({ parameters, body }: Operation): boolean {
  return parameters.length > 0 || body !== undefined
}

export function needsInput({ parameters, body }: Operation): boolean {
  return parameters.some((parameter) => parameter.required) || body?.required === true
}

/** The first is what a call sends unless it gives `contentType`: JSON, where there is a choice. */
export function preferredFirst({ options }: ClientProject, { content }: RequestBody): Content[] {
  const rank = ({ kind, mediaType }: Content) =>
    Number(kind === "json") +
    Number(options.prefersPlainJson === true && essenceOf(mediaType) === "application/json")
  return content.toSorted((a, b) => rank(b) - rank(a))
}

/** The type of a method's input, after those of its parameters. `view` is how the body's schemas are read. */
export function inputDeclarations(
  module: ClientModule,
  operation: Operation,
  view: View = "request",
): string[] {
  if (!takesInput(operation)) return []
  const named = parameterTypes(module, operation)
  const parts = named.map(
    ({ part, parameters, name }) => `${part}${parameters.some((it) => it.required) ? "" : "?"}: ${name}`,
  )

  const [only = [], ...others] = operation.body ? bodyAlternatives(module, operation.body, view) : []
  const choice = `(${[only, ...others].map(inline).join(" | ")})`
  const type =
    others.length === 0 ? inline([...parts, ...only]) : [inline(parts), choice].filter(Boolean).join(" & ")
  const { typeName } = module.project.names.operation(operation)
  return [...named.map((it) => it.declaration), `export type ${typeName}Input = ${type}`]
}

/** The members `contentType` and `body`, for each media type. */
function bodyAlternatives(module: ClientModule, body: RequestBody, view: View): string[][] {
  return preferredFirst(module.project, body).map((content, index, all) => {
    const { mediaType } = content
    const isRange = mediaType.includes("*")
    const type = bodyType(module, content, view)
    const comment = index === 0 ? docComment(body) : ""
    const members = [body.required ? `${comment}body: ${type}` : `${comment}body?: ${type} | undefined`]
    if (all.length === 1 && !isRange) return members
    const contentType = isRange
      ? `${module.runtimeType("MediaTypeIn")}<${literal(mediaType)}>`
      : literal(mediaType)
    return [`contentType${index === 0 ? "?" : ""}: ${contentType}`, ...members]
  })
}

function bodyType(module: ClientModule, { kind, schema }: Content, view: View): string {
  if (kind === "bytes") return "Blob"
  if (kind === "events" && dereference(schema).kind === "any")
    return `${module.runtimeType("ServerSentEvent")}[]`
  const model = module.models.type(schema, view)
  // A sender accepts null for an optional property and leaves it out, as a server's reply does.
  const takesNulls = view === "response" && module.project.input.omitsNulls
  const type = takesNulls ? `${module.runtimeType("Sendable")}<${model}, null>` : model
  return kind === "events" || kind === "json-lines" ? `(${type})[]` : type
}
