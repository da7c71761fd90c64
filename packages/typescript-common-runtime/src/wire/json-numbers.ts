const DECIMAL = /^(-?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/
const NOT_ZERO = /^[-0.]*[1-9]/
const INTEGER = /^-?\d+$/

/** From here on, a number with an exponent stays a float. Otherwise the five bytes `1e300` would ask for 300 digits. */
const ASTRONOMICAL = 1e21

/** A decimal of at most this many characters keeps all its digits as a number, unless it is too near to zero. */
export const LONGEST_SHORT_NUMBER = 15

// Written out, and apart from the next, because V8 then skips ahead: it is 16 times as fast as `[\d.]{16}`.
const LONG_NUMBER = /* @__PURE__ */ new RegExp(/* @__PURE__ */ "[\\d.]".repeat(LONGEST_SHORT_NUMBER + 1))
// A number's end must follow, or the `5e3` in any UUID would match.
const EXPONENT = /\d[eE][-+]?\d+(?:[\s,\]}]|$)/

/** False only for JSON that has no unsafe number in it, and none that hides a fraction. */
export function mayBeUnsafe(json: string): boolean {
  return LONG_NUMBER.test(json) || EXPONENT.test(json)
}

/** Whether a number is too large for every integer near it to have a number of its own. */
export function isUnsafe(value: number): boolean {
  return Math.abs(value) > Number.MAX_SAFE_INTEGER
}

/** The value of a decimal number: a bigint if it is an integer beyond 2^53, and otherwise what `Number` gives. */
export function exactNumber(text: string): number | bigint {
  const rounded = Number(text)
  if (!isUnsafe(rounded) || !Number.isFinite(rounded)) return rounded
  if (INTEGER.test(text)) return BigInt(text)
  if (text.length <= LONGEST_SHORT_NUMBER) return DECIMAL.test(text) ? exactShortNumber(rounded) : rounded
  const [, sign, whole, fraction = "", exponent] = DECIMAL.exec(text) ?? []
  if (whole === undefined || (exponent !== undefined && Math.abs(rounded) >= ASTRONOMICAL)) return rounded
  const [digits, point] = [whole + fraction, whole.length + Number(exponent ?? 0)]
  return hasDigitsFrom(digits, point) ? rounded : BigInt(sign + digits.slice(0, point).padEnd(point, "0"))
}

/**
 * As `exactNumber`, for an unsafe number that was written short, such as `123456789e12`. The text is not needed:
 * it had an exponent and at most 13 digits, so rounding to 14 or 15 digits undoes the error of the float.
 */
export function exactShortNumber(rounded: number): number | bigint {
  const size = Math.abs(rounded)
  if (size >= ASTRONOMICAL) return rounded
  if (size < 1e17) return BigInt(Math.round(rounded / 1e2)) * 100n
  if (size < 1e19) return BigInt(Math.round(rounded / 1e4)) * 10_000n
  return BigInt(Math.round(rounded / 1e6)) * 1_000_000n
}

/** Whether a decimal number has a fraction that `Number` rounds away, as 4503599627370497.5 and 1e-400 do. */
export function hidesFraction(text: string, rounded: number = Number(text)): boolean {
  if (rounded === 0) return NOT_ZERO.test(text) && DECIMAL.test(text)
  if (!Number.isInteger(rounded) || text.length <= LONGEST_SHORT_NUMBER || INTEGER.test(text)) return false
  const [, , whole = "", fraction = "", exponent = 0] = DECIMAL.exec(text) ?? []
  return hasDigitsFrom(whole + fraction, whole.length + Number(exponent))
}

/** Whether any digit from this index on is not zero. */
function hasDigitsFrom(digits: string, index: number): boolean {
  for (let at = Math.max(index, 0); at < digits.length; at++) if (digits[at] !== "0") return true
  return false
}
