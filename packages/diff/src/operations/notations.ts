// How parameters and the fields of forms write their values as text.
import {
  ANY,
  allOf,
  anyOf,
  NEVER,
  type Parameter,
  type Schema,
  SentInclusion,
  type Side,
  typesOf,
  unstated,
} from "@routewright/core"
import { essenceOf } from "@routewright/typescript-common-runtime/wire"
import type { Evidence } from "../change.ts"
import { both, partiesOf, type Versions } from "../versions.ts"
import { quoted } from "../wording.ts"

/** For each type, the values on which notations differ. */
export const SAMPLES: Readonly<Record<ValueType, Schema>> = {
  array: { kind: "array", minItems: 2 },
  object: unstated("object"),
  string: unstated("string"),
  number: unstated("number"),
  boolean: unstated("boolean"),
}

export type ValueType = "array" | "object" | "string" | "number" | "boolean"

/** Each item or property is a `name=value` pair of its own. */
export const EXPLODED = "form, exploded"

/** How a parameter writes values of a type. Two styles that write them alike give the same text. */
export function notationOf(
  { content, style, explode, in: place }: Pick<Parameter, "content" | "style" | "explode" | "in">,
  type: ValueType,
): string {
  const isScalar = type !== "array" && type !== "object"
  if (content)
    return isScalar && (content.kind !== "json" || type !== "string") ? "plain" : essenceOf(content.mediaType)
  if (isScalar) return style === "label" || style === "matrix" ? style : "plain"
  if (style === "deepObject") return style
  const isNamed = place === "query" || place === "cookie"
  if (!explode || (type === "array" && !isNamed && style !== "label" && style !== "matrix")) return style
  return isNamed ? EXPLODED : `${style}, exploded`
}

/** A type that both versions admit, and whose values they write differently. */
export function rewrittenType<Written extends { readonly schema: Schema }>(
  pair: Versions<Written>,
  side: Side,
  notationIn: (written: Written, type: ValueType) => string,
): ValueType | undefined {
  const { sender, receiver } = partiesOf(pair, side)
  return (Object.keys(SAMPLES) as ValueType[]).find((type) => {
    if (![sender, receiver].every(({ schema }) => typesOf(schema).has(type))) return false
    const { before, after } = both(pair, (it) => notationIn(it, type))
    if (before === after) return false
    if (type !== "array" || forOneItem(before) !== forOneItem(after)) return true
    return !new SentInclusion({ side }).admitsAll(NEVER, allOf([SAMPLES.array, sender.schema]))
  })
}

/** A list of one item has no delimiter, and nothing to explode. */
function forOneItem(notation: string): string {
  return notation.replace(", exploded", "").replace(/^(simple|form|cookie|\w+Delimited)$/, "plain")
}

const FILLED_OBJECT: Schema = { kind: "object", properties: new Map(), required: new Set(), minProperties: 1 }
const OTHER_SCALARS = [unstated("number"), unstated("boolean")]
/** A path with an empty segment is another path. */
const SEGMENT = anyOf([
  { kind: "string", minLength: 1 },
  { kind: "array", minItems: 1 },
  FILLED_OBJECT,
  ...OTHER_SCALARS,
])
const HEADER = anyOf([
  { kind: "string", patterns: [/^(?:[!-~](?:[\t -~]*[!-~])?)?$/u] },
  ...(["array", "object", "null"] as const).map(unstated),
  ...OTHER_SCALARS,
])
/** An empty object gives no pairs, which is the same as leaving the parameter out. */
const PAIRS = anyOf([
  FILLED_OBJECT,
  ...(["string", "array", "null"] as const).map(unstated),
  ...OTHER_SCALARS,
])

/** The values that a parameter's place and style can carry at all. */
export function writableBy(parameter: Parameter): Schema {
  if (parameter.content) return ANY
  if (parameter.in === "header") return HEADER
  if (parameter.in === "path") return parameter.style === "simple" ? SEGMENT : ANY
  const isPairs = [EXPLODED, "deepObject"].includes(notationOf(parameter, "object"))
  return isPairs && typesOf(parameter.schema).has("object") ? PAIRS : ANY
}

export function notationChange({ before, after }: Versions<string>): string {
  return `is now written as ${quoted(after)} in place of ${quoted(before)}`
}

export function evidenceOf(
  found: { readonly ok: boolean; readonly value?: unknown },
  of: string,
  side: Side,
): Evidence | undefined {
  return found.ok ? { value: found.value, of, refusedBy: side === "request" ? "new" : "old" } : undefined
}
