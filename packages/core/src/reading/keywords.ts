// The idioms that one schema shows by itself.
import { ISO_FORMAT } from "../loaders/typespec/formats.ts"
import { within } from "../location.ts"
import { lineageOf } from "../schema/discriminators/family.ts"
import { NUMBER_FORMATS } from "../schema/formats.ts"
import type { RawSchema } from "../schema/keywords/raw-schema.ts"
import type { EnumSchema, Json, JsonType } from "../schema/model.ts"

/** For a format, the one that takes what programs really send, and what that is. */
const LENIENT_FORMATS = new Map<string, readonly [name: string, refused: string]>([
  ["date-time", ["iso-date-time", "times without a zone"]],
  ["time", ["iso-time", "times without a zone"]],
  ["duration", ["iso-duration", "some durations of ISO 8601, such as `PT1.5S`"]],
  ["uri", ["loose-uri", "brackets in the query"]],
  ["uri-reference", ["loose-uri-reference", "brackets in the query"]],
])

/** The format that a declared one is checked as. */
export function formatMeant(format: string, raw: RawSchema): string {
  const [lenient, refused] = LENIENT_FORMATS.get(format) ?? []
  if (lenient === undefined) return format
  if (raw.fields[ISO_FORMAT] === true) return lenient
  const message = `Here and elsewhere, the format \`${format}\` follows its RFC, which refuses ${refused}.`
  const remark = { message, once: format }
  return raw.source.idioms.follows("strict-format", within(raw.location, "format"), remark) ? lenient : format
}

/** Whether a schema without `type` speaks of one by a keyword that refuses nothing, such as `items: {}`. */
export function suggestsType(raw: RawSchema, type: JsonType): boolean {
  if (!raw.source.idioms.areFollowed) return false
  if (type === "number") return NUMBER_FORMATS.has(String(raw.fields.format))
  return type === "array" ? raw.has("items") : type === "object" && raw.has("properties")
}

/** Whether `nullable` adds null to what the rest of a schema admits. */
export function isNullable(raw: RawSchema): boolean {
  const { description, idioms } = raw.source
  const isOldDialect = description.version === "3.0"
  if (!(isOldDialect ? raw.flag("nullable") : raw.fields.nullable === true)) return false
  if (isOldDialect && (raw.has("$ref") || (raw.list("enum")?.includes(null) ?? true))) return true
  const [message, advice] = isOldDialect
    ? ["Null is refused in spite of `nullable`, because `enum` does not list it.", "Add null to `enum`."]
    : ["`nullable` has no effect from OpenAPI 3.1 on.", 'Add "null" to `type`.']
  return idioms.follows("ignored-nullable", within(raw.location, "nullable"), {
    level: "warn",
    message,
    advice,
  })
}

/** The values of `enum` or `const`. Those of a string may lack their quotes. */
export function valuesOf(raw: RawSchema, keyword: "enum" | "const"): readonly Json[] | undefined {
  const values = (
    keyword === "enum" ? raw.list(keyword) : raw.has(keyword) ? [raw.fields.const] : undefined
  ) as readonly Json[] | undefined
  if (!values?.some(lacksQuotes) || !isText(raw)) return values
  const location = within(raw.location, keyword)
  if (!raw.source.idioms.follows("enum-of-text", location)) return values
  return values.map((value, index) =>
    lacksQuotes(value) ? textAt(raw, value, keyword, ...(keyword === "enum" ? [index] : [])) : value,
  )
}

/** `default`, as text where it is one of the values that `valuesOf` made text. */
export function defaultOf(raw: RawSchema): Json {
  const value = raw.fields.default as Json
  const isListed = lacksQuotes(value) && raw.source.idioms.areFollowed && isText(raw)
  return isListed && lineageOf(raw).some((it) => it.has("enum")) ? textAt(raw, value, "default") : value
}

export function extensibilityOf(raw: RawSchema): EnumSchema["extensibility"] {
  const keyword = "x-enum-extensibility"
  const written = raw.fields[keyword]
  if (written !== "open" && written !== "closed") return undefined
  return raw.source.idioms.follows("ignored-enum-extensibility", within(raw.location, keyword))
    ? written
    : undefined
}

function lacksQuotes(value: Json): value is number | boolean {
  return typeof value === "number" || typeof value === "boolean"
}

function isText(raw: RawSchema): boolean {
  return lineageOf(raw).some(({ fields }) => {
    const types = [fields.type].flat().filter((type) => type !== "null" && type !== null)
    return types.length === 1 && types[0] === "string"
  })
}

/** As the file has it, since `1.10` is another text than `1.1`. */
function textAt(raw: RawSchema, value: number | boolean, ...keys: (string | number)[]): string {
  const written =
    typeof value === "number" && raw.source.description.numberTextAt(within(raw.location, ...keys))
  return written || String(value)
}
