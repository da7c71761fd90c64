// Parameters, forms and XML carry values as text, which says less than JSON does.
import type { Json } from "@routewright/core"
import { parseBoolean, parseNumber } from "@routewright/typescript-common-runtime/wire"
import { isStructure } from "./structures.ts"

/**
 * Whether a value survives being sent as text. Null and empty values would arrive as something else, or not
 * at all.
 */
export function canBeText(value: unknown): boolean {
  if (!isStructure(value)) return value !== null && value !== ""
  const parts = Object.values(value)
  return parts.length > 0 && parts.every(canBeText)
}

/** The values that a receiver may decode from this one's text: `"1"` may become `1` or `[1]`. */
export function otherDecodingsOf(value: unknown): unknown[] {
  if (typeof value === "object")
    return Array.isArray(value) ? [value.map(String), value[0], value.join()] : []
  return scalarDecodingsOf(value).flatMap((it) => [it, [it]])
}

/** A scalar's text, followed by the other values that the text can be parsed as. */
export function scalarDecodingsOf(value: unknown): Json[] {
  const text = String(value ?? "")
  const decodings = [text, parseNumber(text), parseBoolean(text), text === "" ? null : undefined]
  return decodings.filter((it) => it !== undefined)
}
