import { valueAt } from "../../values.ts"
import type { SourceDocument } from "../document.ts"

/**
 * The exponent is at most 39. A larger one is the limit of a floating-point type, whose exact digits do not
 * matter.
 */
const DECIMAL = /^([-+]?\d+)(?:\.(\d*))?(?:e\+?([0-3]?\d))?$/i

/** The number at a pointer as it was written, such as `1.10`. */
export function numberTextAt(document: SourceDocument, pointer: string): string | undefined {
  const value = valueAt(document.value, pointer)
  const text = typeof value === "number" ? document.numeralAt(pointer) : undefined
  // A transform may have put another number in its place.
  return text && Number(text) === value ? text : undefined
}

/** The integer at a pointer with all its digits, where parsing may have rounded it. */
export function exactIntegerAt(document: SourceDocument, pointer: string): bigint | undefined {
  const value = valueAt(document.value, pointer)
  if (!Number.isInteger(value) || Number.isSafeInteger(value)) return undefined
  return integerOf(numberTextAt(document, pointer) ?? "")
}

function integerOf(numeral: string): bigint | undefined {
  if (/^0(x[\da-fA-F]+|o[0-7]+)$/.test(numeral)) return BigInt(numeral)
  const [, whole, fraction = "", exponent = "0"] = DECIMAL.exec(numeral) ?? []
  const shift = Number(exponent)
  if (whole === undefined || /[1-9]/.test(fraction.slice(shift))) return undefined
  return BigInt(whole + fraction.slice(0, shift).padEnd(shift, "0"))
}
