const DECIMAL = /^(-?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/

/** Numbers from here on are floats unless they are written out, since five bytes could else ask for 300 digits. */
const ASTRONOMICAL = 1e21

/** A text that does not match has no unsafe number in it, and none that hides a fraction. */
export const MAY_BE_UNSAFE: RegExp = /[\d.]{16}|\d[eE]/

/** Whether a number is too large for every integer near it to have a number of its own. */
export function isUnsafe(value: number): boolean {
  return Math.abs(value) > Number.MAX_SAFE_INTEGER
}

/** The value of a decimal number: a bigint if it is an integer beyond 2^53, and otherwise what `Number` gives. */
export function exactNumber(text: string): number | bigint {
  const rounded = Number(text)
  if (!isUnsafe(rounded) || !Number.isFinite(rounded)) return rounded
  const [, sign, whole, fraction = "", exponent] = DECIMAL.exec(text) ?? []
  if (whole === undefined || (exponent !== undefined && Math.abs(rounded) >= ASTRONOMICAL)) return rounded
  if (hidesFraction(text)) return rounded
  const point = whole.length + Number(exponent ?? 0)
  return BigInt(sign + (whole + fraction).slice(0, point).padEnd(point, "0").replace(/^0+/, ""))
}

/** Whether a decimal number has a fraction that `Number` rounds away, as 4503599627370497.5 does. */
export function hidesFraction(text: string): boolean {
  if (!Number.isInteger(Number(text))) return false
  const [, , whole = "", fraction = "", exponent = 0] = DECIMAL.exec(text) ?? []
  return /[1-9]/.test((whole + fraction).slice(Math.max(whole.length + Number(exponent), 0)))
}
