import { essenceOf, isXml, matchMediaType, mediaKindOf } from "@routewright/typescript-common-runtime/wire"
import { type Located, pointerTo, within } from "../../location.ts"
import {
  entriesOf,
  type Fields,
  field,
  fieldsOf,
  hasAny,
  isExtension,
  isObject,
  textOf,
} from "../../values.ts"
import type { Upgrade } from "./context.ts"
import { prepareValue, traceValue } from "./values.ts"

/**
 * `content` is hidden under this key while the upgrader runs. Otherwise, once one media type has an example,
 * it would drop others whose schema is loose.
 */
const CONTENT = "x-routewright-content"

const STRUCTURE = new Set(["properties", "additionalProperties", "allOf", "items"])

/**
 * Builds each response's `content` here, and leaves only its headers to the upgrader, which would treat the
 * media type of any example as a declared one. `pointer` is where the responses will be in the upgraded
 * document.
 */
export async function upgradeResponses(
  responses: Located,
  produces: readonly string[],
  pointer: string,
  upgrade: Upgrade,
): Promise<Fields> {
  const upgraded: [string, unknown][] = []
  const entries = entriesOf(responses)
  const hasSuccess = entries.some(([status]) => /^[23]/.test(status))
  for (const [status, entry] of entries) {
    if (isExtension(status) && entry.value !== null) upgraded.push([status, entry.value])
    const node = isExtension(status) ? undefined : await responseAt(entry, upgrade)
    if (!node) continue
    const at = pointer + pointerTo(status)
    const isError = /^[45]/.test(status) || (status === "default" && hasSuccess)
    const types = isError ? await errorTypesOf(node, produces, upgrade) : produces
    upgrade.trace(at, node.location)
    for (const type of types) upgrade.trace(at + pointerTo("content", type), node.location)
    const headers = await prepareHeaders(node, at, upgrade)
    upgraded.push([status, { ...withContent(fieldsOf(node.value), types), ...headers }])
  }
  return Object.fromEntries(upgraded)
}

export function finishResponses(responses: unknown): void {
  for (const response of Object.values(fieldsOf(responses)).filter(isObject)) {
    if (CONTENT in response) response.content = response[CONTENT]
    delete response[CONTENT]
  }
}

/** A `$ref` that leads straight to a schema means a response with that body. */
async function responseAt(entry: Located, upgrade: Upgrade): Promise<Located | undefined> {
  const node = await upgrade.follow(entry)
  if (!node || node === entry) return node
  const fields = fieldsOf(node.value)
  const isSchema = "type" in fields || "enum" in fields || hasAny(fields, STRUCTURE)
  if (!isSchema || "schema" in fields) return node
  upgrade.report(
    "hint",
    within(entry.location, "$ref"),
    "wrong-reference-target",
    "This refers to a schema, where a response is expected.",
    "It is taken for the body. Move the `$ref` under `schema`, and add a `description`.",
  )
  const { uri, pointer } = node.location
  const schema = { $ref: `${uri}#${pointer.replaceAll("%", "%25")}` }
  return { value: { description: textOf(fields.description) ?? "", schema }, location: entry.location }
}

/**
 * The media types of an error response. Swagger has one `produces` for all statuses, so a download's
 * `application/pdf` also applies to its errors, which are really JSON.
 */
async function errorTypesOf(
  response: Located,
  produces: readonly string[],
  upgrade: Upgrade,
): Promise<readonly string[]> {
  const fitting = produces.filter(canHoldObjects)
  if (fitting.length === produces.length) return produces
  const written = field(response, "schema")
  const schema = fieldsOf((await upgrade.resolve(written)).node.value)
  const isStructured = schema.type === "object" || hasAny(schema, STRUCTURE)
  if (!isStructured || !upgrade.follows("download-error", written.location)) return produces
  return fitting.length > 0 ? fitting : ["application/json"]
}

function canHoldObjects(mediaType: string): boolean {
  const essence = essenceOf(mediaType)
  if (["json", "form", "multipart"].includes(mediaKindOf(essence))) return true
  return (
    (isXml(essence) && !essence.startsWith("image/")) ||
    /^\*|[/+.-](yaml|cbor|msgpack|protobuf)$/.test(essence)
  )
}

/**
 * Turns `schema` and `examples` into `content`. An example whose media type is not among `types` is kept in
 * `x-examples`. An example without a schema still declares a body.
 */
function withContent({ schema, examples, ...fields }: Fields, types: readonly string[]): Fields {
  const content = new Map<string, Fields>(schema ? types.map((type) => [type, { schema }]) : [])
  const others: [string, unknown][] = []
  for (const [key, example] of Object.entries(fieldsOf(examples))) {
    const type = key.includes("/") ? matchMediaType(types, key) : undefined
    if (type === undefined || "example" in (content.get(type) ?? {})) others.push([key, example])
    else content.set(type, { ...content.get(type), example })
  }
  return {
    ...fields,
    ...(content.size > 0 && { [CONTENT]: Object.fromEntries(content) }),
    ...(others.length > 0 && { "x-examples": Object.fromEntries(others) }),
  }
}

async function prepareHeaders(response: Located, pointer: string, upgrade: Upgrade): Promise<Fields> {
  const headers: [string, Fields][] = []
  for (const [name, written] of entriesOf(field(response, "headers"))) {
    const header = await upgrade.follow(written)
    if (!header) continue
    traceValue(pointer + pointerTo("headers", name), header, upgrade)
    headers.push([name, prepareValue(header, upgrade)])
  }
  return headers.length > 0 ? { headers: Object.fromEntries(headers) } : {}
}
