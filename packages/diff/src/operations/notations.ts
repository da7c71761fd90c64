// How parameters and the fields of forms write their values as text.
import { type Parameter, type Schema, type Side, typesOf, unstated } from "@routewright/core"
import { essenceOf } from "@routewright/typescript-common-runtime/wire"
import type { Evidence } from "../change.ts"
import type { Versions } from "../versions.ts"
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

/** The types that both versions admit. */
export function sharedTypes({ before, after }: Versions<{ readonly schema: Schema }>): ValueType[] {
  return (Object.keys(SAMPLES) as ValueType[]).filter((type) =>
    [before, after].every(({ schema }) => typesOf(schema).has(type)),
  )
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
