import { type Content, dereference, type Operation, type Response, type Schema } from "@routewright/core"
import {
  block,
  inline,
  literal,
  type Member,
  mediaMembers,
  member,
  parameterParts,
  parameterStylesMember,
  parametersSchema,
  routeMembers,
  securityMember,
  statusKey,
  stylesOf,
  type View,
  xmlCodecMember,
} from "@routewright/typescript-codegen"
import { describesEvent } from "@routewright/typescript-common-runtime/wire"
import type { Tables } from "./conversions/tables.ts"
import { preferredFirst } from "./input-type.ts"
import { methodNameOf } from "./method.ts"
import type { ClientModule, ClientProject } from "./project.ts"
import { isSetCookie, receivedContent } from "./result-type.ts"
import { ownUrlOf } from "./servers.ts"
import { compositeType, formType, propertiesIn, STRING, scalarType } from "./text-types.ts"

export interface DescriptorOptions {
  /** With `false`, input goes on the wire as it is given, whatever the type mappings. */
  readonly convertsRequests?: boolean
  /** For webhook senders: all input is validated, by the rules of responses. */
  readonly isSender?: boolean
  /** Convert the values that no schema validates. Without tables, schemas do that. */
  readonly tables?: Tables
}

/** One member of the `Operations` that the runtime makes methods of. */
export function descriptorOf(
  module: ClientModule,
  operation: Operation,
  options: DescriptorOptions = {},
): Member {
  const name = methodNameOf(module.project, operation)
  const { tables, convertsRequests = true } = options
  const baseUrl = ownUrlOf(operation, module.project.input)
  const responses = operation.responses.map(
    (it) => `${statusKey(it.status)}: ${responseOf(module, operation, it, tables)}`,
  )
  const body = operation.body ? preferredFirst(module.project, operation.body) : []
  const members = [
    ...routeMembers(operation, name),
    member("baseUrl", baseUrl && literal(baseUrl)),
    securityMember(operation),
    parameterStylesMember(operation),
    member(
      "body",
      listOf(
        body.map((it) => mediaOf(module, it, [member("convert", tables?.of(module, it.schema, "request"))])),
      ),
    ),
    tables
      ? member("convert", parameterTables(module, operation, tables))
      : member("input", convertsRequests && inputOf(module, operation, options)),
    member("responses", inline(responses)),
  ]
  return member(name, block(members))
}

function parameterTables(module: ClientModule, operation: Operation, tables: Tables): string | undefined {
  return inline(
    parameterParts(operation).map(([part, all]) =>
      member(part, tables.of(module, parametersSchema(all), "request")),
    ),
  )
}

function inputOf(
  module: ClientModule,
  operation: Operation,
  { isSender = false }: DescriptorOptions,
): string | undefined {
  const { body } = operation
  const content = (body?.content ?? []).filter((it) => it.kind !== "bytes")
  const view = isSender ? "response" : "request"
  return inline([
    ...parameterParts(operation).map(([part, parameters]) =>
      member(part, lazySchema(module, parametersSchema(parameters), "request", isSender)),
    ),
    member(
      "body",
      inline(content.map((it) => member(it.mediaType, lazySchema(module, it.schema, view, isSender)))),
    ),
    isSender && body?.required && "needsBody: true",
  ])
}

function responseOf(
  module: ClientModule,
  operation: Operation,
  response: Response,
  tables: Tables | undefined,
): string {
  const { headers } = response
  const validates = module.project.options.enableRuntimeResponseValidation
  const usesTables = tables !== undefined && !validates
  const schemaOf = (schema: Schema) => !usesTables && lazySchema(module, schema, "response", validates)
  const tableOf = (schema: Schema) => usesTables && tables.of(module, schema, "response")
  const exactOf = (schema: Schema) => isExact(module.project, schema, tables) && "exact: true"
  const content = receivedContent(operation, response).map((it) =>
    mediaOf(module, it, [
      member("as", readAs(it)),
      member("schema", it.kind !== "bytes" && schemaOf(it.schema)),
      member("convert", tableOf(it.schema)),
      it.kind !== "xml" && exactOf(it.schema),
    ]),
  )
  const checked = headers.filter((header) => !isSetCookie(header))
  const members = [
    member("content", listOf(content)),
    member("headers", inline(headers.map(({ name, schema }) => member(name, compositeType(schema))))),
    member("styles", stylesOf(checked)),
    member("headersSchema", checked.length > 0 && schemaOf(parametersSchema(checked))),
    member("convertHeaders", tableOf(parametersSchema(checked))),
    exactOf(parametersSchema(checked)),
  ]
  return inline(members) ?? "{}"
}

function mediaOf(module: ClientModule, content: Content, decoding: readonly Member[]): string {
  const type = literal(content.mediaType)
  const isDataOnly = content.kind === "events" && !isWholeEvent(content.schema)
  const details = [
    ...mediaMembers(content),
    isDataOnly && "dataOnly: true",
    xmlCodecMember(module, content),
    ...decoding,
  ]
  return (details.some(Boolean) && inline([member("type", type), ...details])) || type
}

/** Undefined where the runtime's default is right. */
function readAs(content: Content): string | undefined {
  const { kind, schema } = content
  if (kind === "json") return dereference(schema).kind === "any" ? literal("any") : undefined
  if (kind === "bytes" || kind === "json-lines" || kind === "xml") return undefined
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

/** A value that is not validated needs its schema only for the type mappings in it. */
function lazySchema(
  { project, models }: ClientModule,
  schema: Schema,
  view: View,
  isJudged: boolean,
): string | undefined {
  const isNeeded = project.models.holdsMapping(schema) || (isJudged && dereference(schema).kind !== "any")
  return isNeeded ? `() => ${models.schema(schema, view)}` : undefined
}

/** Whether any of its JSON responses is parsed so that no integer is rounded. */
export function readsExactly(project: ClientProject, { responses }: Operation, tables: Tables): boolean {
  return responses.some(({ content }) =>
    content.some((it) => it.kind === "json" && isExact(project, it.schema, tables)),
  )
}

/** Whether a response is parsed exactly. That is slower, so it is not done if only dates are mapped. */
function isExact({ models, options }: ClientProject, schema: Schema, tables: Tables | undefined): boolean {
  if (tables && !options.enableRuntimeResponseValidation) return tables.isExact(schema)
  const mayMapIntegers = Object.values(options.typeMappings ?? {}).some((mapping) => mapping !== "Date")
  return (mayMapIntegers && models.holdsMapping(schema)) || tables?.isExact(schema) === true
}

function listOf(items: readonly string[]): string | undefined {
  return items.length > 0 ? `[${items.join(", ")}]` : undefined
}
