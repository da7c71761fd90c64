import { type Content, dereference, type Operation, type Response, type Schema } from "@routewright/core"
import {
  block,
  inline,
  literal,
  type Member,
  type Module,
  mediaMembers,
  member,
  parameterStylesMember,
  parametersSchema,
  routeMembers,
  securityMember,
  statusKey,
  stylesOf,
} from "@routewright/typescript-codegen"
import { describesEvent } from "@routewright/typescript-common-runtime/wire"
import { preferredFirst } from "./input-type.ts"
import { methodNameOf } from "./method.ts"
import { isSetCookie, receivedContent } from "./result-type.ts"
import { ownUrlOf } from "./servers.ts"
import { compositeType, formType, propertiesIn, STRING, scalarType } from "./text-types.ts"

/** One member of the `Operations` that the runtime makes methods of. */
export function descriptorOf(module: Module, operation: Operation): Member {
  const name = methodNameOf(module.project, operation)
  const baseUrl = ownUrlOf(operation, module.project.input)
  const responses = operation.responses.map(
    (it) => `${statusKey(it.status)}: ${responseOf(module, operation, it)}`,
  )
  const members = [
    ...routeMembers(operation, name),
    member("baseUrl", baseUrl && literal(baseUrl)),
    securityMember(operation),
    parameterStylesMember(operation),
    member("body", operation.body && listOf(preferredFirst(operation.body).map((it) => mediaOf(it, [])))),
    member("responses", inline(responses)),
  ]
  return member(name, block(members))
}

function responseOf(module: Module, operation: Operation, response: Response): string {
  const { headers } = response
  const content = receivedContent(operation, response).map((it) =>
    mediaOf(it, [
      member("as", readAs(it)),
      member("schema", it.kind !== "bytes" && lazySchema(module, it.schema)),
    ]),
  )
  const checked = headers.filter((header) => !isSetCookie(header))
  const members = [
    member("content", listOf(content)),
    member("headers", inline(headers.map(({ name, schema }) => member(name, compositeType(schema))))),
    member("styles", stylesOf(checked)),
    member("headersSchema", checked.length > 0 && lazySchema(module, parametersSchema(checked))),
  ]
  return inline(members) ?? "{}"
}

function mediaOf(content: Content, reading: readonly Member[]): string {
  const type = literal(content.mediaType)
  const isDataOnly = content.kind === "events" && !isWholeEvent(content.schema)
  const details = [...mediaMembers(content), isDataOnly && "dataOnly: true", ...reading]
  return (details.some(Boolean) && inline([member("type", type), ...details])) || type
}

/** Undefined where the runtime's default is right. */
function readAs(content: Content): string | undefined {
  const { kind, schema } = content
  if (kind === "json") return dereference(schema).kind === "any" ? literal("any") : undefined
  if (kind === "bytes" || kind === "json-lines") return undefined
  const type =
    kind === "events" ? dataTypeOf(schema) : kind === "text" ? scalarType(schema) : formType(content)
  return type === STRING || type === "{}" ? undefined : type
}

function dataTypeOf(item: Schema): string {
  const data = isWholeEvent(item) ? propertiesIn(item).get("data") : item
  return data ? scalarType(data, "any") : STRING
}

function isWholeEvent(item: Schema): boolean {
  return dereference(item).kind === "any" || describesEvent([...propertiesIn(item).keys()])
}

function lazySchema({ project, models }: Module, schema: Schema): string | undefined {
  if (!project.options.enableRuntimeResponseValidation || dereference(schema).kind === "any") return undefined
  return `() => ${models.schema(schema, "response")}`
}

function listOf(items: readonly string[]): string | undefined {
  return items.length > 0 ? `[${items.join(", ")}]` : undefined
}
