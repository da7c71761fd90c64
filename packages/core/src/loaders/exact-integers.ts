import { valueAt } from "../values.ts"
import type { SourceDocument } from "./document.ts"

/** A larger exponent is the limit of a floating-point type, whose digits nobody counts. */
const DECIMAL = /^([-+]?\d+)(?:\.(\d*))?(?:e\+?([0-3]?\d))?$/i

/** The integer at a pointer with all its digits, where parsing may have rounded it. */
export function exactIntegerAt(document: SourceDocument, pointer: string): bigint | undefined {
  const value = valueAt(document.value, pointer)
  if (!Number.isInteger(value) || Number.isSafeInteger(value)) return undefined
  const exact = integerOf(document.numeralAt(pointer) ?? "")
  // A transform may have put another number in its place.
  return exact !== undefined && Number(exact) === value ? exact : undefined
}

function integerOf(numeral: string): bigint | undefined {
  if (/^0(x[\da-fA-F]+|o[0-7]+)$/.test(numeral)) return BigInt(numeral)
  const [, whole, fraction = "", exponent = "0"] = DECIMAL.exec(numeral) ?? []
  const shift = Number(exponent)
  if (whole === undefined || /[1-9]/.test(fraction.slice(shift))) return undefined
  return BigInt(whole + fraction.slice(0, shift).padEnd(shift, "0"))
}
