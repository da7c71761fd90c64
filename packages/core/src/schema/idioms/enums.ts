import { type Location, within } from "../../location.ts"
import { lineageOf } from "../discriminators/family.ts"
import type { RawSchema } from "../keywords/raw-schema.ts"
import type { EnumSchema, Json } from "../model.ts"

/** The values of `enum` or `const`, with quotes put in or taken out where the schema's type asks for it. */
export function valuesOf(raw: RawSchema, keyword: "enum" | "const"): readonly Json[] | undefined {
  if (!raw.has(keyword)) return undefined
  const values = (keyword === "enum" ? raw.list(keyword) : [raw.fields.const]) as readonly Json[] | undefined
  const type = soleTypeOf(raw)
  if (!values?.some((value) => asType(value, type) !== value)) return values
  const location = within(raw.location, keyword)
  if (!raw.source.idioms.follows("enum-quotes", location)) return values
  return values.map((value, index) =>
    meant(value, type, keyword === "enum" ? within(location, index) : location, raw),
  )
}

/** A schema's `default`, with quotes added or removed as they are for the values of its `enum`. */
export function defaultOf(raw: RawSchema): Json {
  const value = raw.fields.default as Json
  if (!raw.source.idioms.areFollowed || !lineageOf(raw).some((it) => it.has("enum"))) return value
  return meant(value, soleTypeOf(raw), within(raw.location, "default"), raw)
}

/** Whether an `enum` on an array schema was meant for its items, as in `{ type: array, enum: [a, b] }`. */
export function listsItems(raw: RawSchema, values: readonly Json[]): boolean {
  const isMisplaced = raw.fields.type === "array" && values.every((value) => typeof value !== "object")
  return isMisplaced && raw.source.idioms.follows("enum-of-items", within(raw.location, "enum"))
}

export function extensibilityOf(raw: RawSchema): EnumSchema["extensibility"] {
  const keyword = "x-enum-extensibility"
  const written = raw.fields[keyword]
  if (written !== "open" && written !== "closed") return undefined
  return raw.source.idioms.follows("ignored-enum-extensibility", within(raw.location, keyword))
    ? written
    : undefined
}

/** The one type besides null that a schema has or inherits, or that the rest of its `allOf` gives it. */
function soleTypeOf(raw: RawSchema): unknown {
  if (raw.fields.format === "int-or-string" && raw.source.idioms.isFollowed("int-or-string")) return undefined
  if (typeof raw.fields.type === "string") return raw.fields.type
  const declared = lineageOf(raw.whole ?? raw).find((it) => it.has("type"))?.fields.type
  const types = [declared].flat().filter((type) => type !== "null" && type !== null)
  return types.length === 1 ? types[0] : undefined
}

/**
 * Converts a value to the schema's type. A number becomes the text that the file has, so `1.10` stays
 * `"1.10"`.
 */
function meant(value: Json, type: unknown, location: Location, raw: RawSchema): Json {
  const isNumeral = type === "string" && typeof value === "number"
  return (isNumeral && raw.source.description.numberTextAt(location)) || asType(value, type)
}

function asType(value: Json, type: unknown): Json {
  if (type === "string")
    return typeof value === "number" || typeof value === "boolean" ? String(value) : value
  if (typeof value !== "string") return value
  if (type === "boolean") return value === "true" || value === "false" ? value === "true" : value
  const isNumber = (type === "integer" || type === "number") && /^-?\d{1,15}(\.\d+)?$/.test(value)
  return isNumber ? Number(value) : value
}
