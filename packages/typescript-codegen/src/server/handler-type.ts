import {
  type Content,
  contentOf,
  dereference,
  isBareType,
  type Operation,
  parametersSchema,
  type Response,
} from "@routewright/core"
import { viewOf } from "../models/views.ts"
import { block, inline, type Member, member, statusKey } from "../operations/members.ts"
import type { Module } from "../operations/module.ts"
import { type ParameterType, parameterTypes } from "../operations/parameter-types.ts"
import { responseComment } from "../operations/parts.ts"
import type { ServerTemplateOptions } from "../options.ts"
import { docComment, literal } from "../syntax/literals.ts"
import { securityType } from "./security.ts"
import type { ServerModule } from "./server-module.ts"

/** The declarations of the types of one operation's parameters and handler. */
export function handlerType(module: ServerModule, operation: Operation): string {
  const { typeName } = module.project.names.operation(operation)
  const parameters = parameterTypes(module, operation)
  const request = requestType(module, operation, parameters)
  const type = module.applied(module.runtimeType("Handler"), request, responsesType(module, operation))
  const handler = `${docComment(operation)}export type ${module.generic(typeName)} = ${type}`
  return [...parameters.map((it) => it.declaration), handler].join("\n\n")
}

function requestType(
  module: Module<ServerTemplateOptions>,
  operation: Operation,
  parameters: readonly ParameterType[],
): string {
  const { body } = operation
  const parts = parameters.map(({ part, name }) => member(part, name))
  const bodyPart =
    body && bodyMember(body.content, !body.required, (it) => requestBodyType(module, operation, it))
  const members = [
    ...parts,
    bodyPart && `${docComment(body)}${bodyPart}`,
    member("security", securityType(module, operation)),
  ]
  return inline(members) ?? "{}"
}

function responsesType(module: Module<ServerTemplateOptions>, operation: Operation): string {
  const responses = operation.responses.map(
    (it) => `${responseComment(it)}${statusKey(it.status)}: ${responseType(module, it, operation.method)}`,
  )
  const type = inline(responses) ?? "{ default: { body?: unknown } }"
  const hasValues = operation.responses.some((it) => it.content.length > 0 || it.headers.length > 0)
  return module.project.input.omitsNulls && hasValues ? `${module.runtimeType("OmitsNulls")}<${type}>` : type
}

function responseType(module: Module<ServerTemplateOptions>, response: Response, method: string): string {
  const { headers } = response
  const members = [
    bodyMember(contentOf(response), method === "HEAD", (it) => responseBodyType(module, it)),
    member("headers", headers.length > 0 && module.models.type(parametersSchema(headers), "response")),
  ]
  return inline(members) ?? "{}"
}

/** `body`, or `content` where there are several media types. */
function bodyMember(
  content: readonly Content[],
  isOptional: boolean,
  typeOf: (content: Content) => string,
): Member {
  const [first, second] = content
  if (!first) return undefined
  if (!second) return isOptional ? `body?: ${typeOf(first)} | undefined` : `body: ${typeOf(first)}`
  return `content${isOptional ? "?" : ""}: ${block(content.map((it) => `${literal(it.mediaType)}: ${typeOf(it)}`))}`
}

function requestBodyType(
  module: Module<ServerTemplateOptions>,
  operation: Operation,
  content: Content,
): string {
  const { kind, schema } = content
  if (kind === "bytes") return "Blob"
  const type = module.models.type(schema, viewOf(content, module.project.models.bodySideOf(operation)))
  return kind === "events" || kind === "json-lines" ? `(${type})[]` : type
}

function responseBodyType(module: Module<ServerTemplateOptions>, { kind, schema }: Content): string {
  const target = dereference(schema)
  if (kind === "bytes") return module.runtimeType("BinaryBody")
  const isMapped = module.project.models.mappingOf(schema) !== undefined
  if (kind === "text" && target.kind === "string" && isBareType(target) && !isMapped) {
    return `string | ${module.runtimeType("BinaryBody")}`
  }
  if (kind === "events" && target.kind === "any" && !isMapped) {
    return `${module.runtimeType("Items")}<${module.runtimeType("ServerSentEvent")} | string>`
  }
  const type = module.models.type(schema, "response")
  return kind === "events" || kind === "json-lines" ? `${module.runtimeType("Items")}<${type}>` : type
}
