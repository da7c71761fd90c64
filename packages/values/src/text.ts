// Parameters, forms and XML carry values as text, which says less than JSON does.
import { typeOf } from "@routewright/typescript-common-runtime/schema"
import { parseBoolean, parseNumber } from "@routewright/typescript-common-runtime/wire"

export function isStructure(value: unknown): value is object {
  return typeOf(value) === "object" || Array.isArray(value)
}

export function isEmpty(value: unknown): boolean {
  if (value instanceof Blob) return value.size === 0
  return value === "" || (isStructure(value) && Object.keys(value).length === 0)
}

/** Null and whatever is empty would arrive as something else, or not at all. */
export function canBeText(value: unknown): boolean {
  if (!isStructure(value)) return value !== null && value !== ""
  const parts = Object.values(value)
  return parts.length > 0 && parts.every(canBeText)
}

/** What else a receiver may take a value for, once it is text. */
export function otherReadingsOf(value: unknown): unknown[] {
  if (typeof value === "object")
    return Array.isArray(value) ? [value.map(String), value[0], value.join()] : []
  const text = String(value)
  const readings = [text, parseNumber(text), parseBoolean(text), text === "" ? null : undefined]
  return readings.filter((it) => it !== undefined).flatMap((it) => [it, [it]])
}
