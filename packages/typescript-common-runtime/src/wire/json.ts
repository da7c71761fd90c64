// JSON in which no integer is rounded. The native writer still does the work.
import { randomDigits } from "./random.ts"

export { parseExact } from "./json-exact.ts"

/** As `JSON.stringify`, but a bigint is written as a number, with all its digits. */
export function stringify(value: unknown): string {
  // Programs often give bigints a `toJSON`, with which they would pass as strings or be rounded.
  if ("toJSON" in BigInt.prototype) return stringifyBigInts(value)
  try {
    return JSON.stringify(value)
  } catch (error) {
    if (error instanceof TypeError) return stringifyBigInts(value)
    throw error
  }
}

function stringifyBigInts(value: unknown): string {
  // It is random, so that no string in the value can pose as a bigint.
  let mark: string | undefined
  const text = JSON.stringify(value, function (this: Record<string, unknown>, key, converted: unknown) {
    const original = typeof converted === "object" ? converted : this[key]
    const member = typeof original === "bigint" ? original : converted
    if (typeof member !== "bigint") return member
    mark ??= `${randomDigits()}:`
    return mark + member
  })
  if (mark === undefined) return text
  return text
    .split(`"${mark}`)
    .map((piece, index) => (index === 0 ? piece : piece.replace('"', "")))
    .join("")
}
