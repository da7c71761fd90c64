import { type Content, dereference, isBareType, type Operation, type Response } from "@routewright/core"
import { parametersSchema } from "../models/reading.ts"
import { block, inline, type Member, member, statusKey } from "../operations/members.ts"
import type { Module } from "../operations/module.ts"
import { contentOf, parameterParts, responseComment } from "../operations/parts.ts"
import { docComment, literal } from "../syntax/literals.ts"
import { securityType } from "./security.ts"

/** The declaration of the type of one operation's handler. */
export function handlerType(module: Module, operation: Operation): string {
  const { typeName } = module.project.names.operation(operation)
  const types = `${requestType(module, operation)}, ${responsesType(module, operation)}`
  return `${docComment(operation)}export type ${typeName} = ${module.runtimeType("Handler")}<${types}>`
}

function requestType(module: Module, operation: Operation): string {
  const { body } = operation
  const parts = parameterParts(operation).map(([part, parameters]) =>
    member(part, module.models.type(parametersSchema(parameters), "request")),
  )
  const bodyPart = body && bodyMember(body.content, !body.required, (it) => requestBodyType(module, it))
  const members = [
    ...parts,
    bodyPart && `${docComment(body)}${bodyPart}`,
    member("security", securityType(module, operation)),
  ]
  return inline(members) ?? "{}"
}

function responsesType(module: Module, operation: Operation): string {
  const responses = operation.responses.map(
    (it) => `${responseComment(it)}${statusKey(it.status)}: ${responseType(module, it, operation.method)}`,
  )
  return inline(responses) ?? "{ default: { body?: unknown } }"
}

function responseType(module: Module, response: Response, method: string): string {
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

function requestBodyType(module: Module, { kind, schema }: Content): string {
  if (kind === "bytes") return "Blob"
  const type = module.models.type(schema, "request")
  return kind === "events" || kind === "json-lines" ? `(${type})[]` : type
}

function responseBodyType(module: Module, { kind, schema }: Content): string {
  const target = dereference(schema)
  if (kind === "bytes") return module.runtimeType("BinaryBody")
  if (kind === "text" && target.kind === "string" && isBareType(target)) {
    return `string | ${module.runtimeType("BinaryBody")}`
  }
  if (kind === "events" && target.kind === "any") {
    return `${module.runtimeType("Items")}<${module.runtimeType("ServerSentEvent")} | string>`
  }
  const type = module.models.type(schema, "response")
  return kind === "events" || kind === "json-lines" ? `${module.runtimeType("Items")}<${type}>` : type
}
