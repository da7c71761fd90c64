// The servers' `parseExact` is written for speed. This one gives the same values, and is written for size.

/** An escape, a quote or a number. */
const TOKEN = /\\.|"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?/gi

/** From 2^53 on, only every second integer is a JavaScript number. */
const FIRST_STAND_IN = 2 ** 53

/** As `JSON.parse`, but an integer beyond 2^53 is a bigint. */
export function parseExactly(text: string): unknown {
  const parsed: unknown = JSON.parse(text)
  if (!/\d{16}|\d[eE][+\d]/.test(text)) return parsed
  // Each unsafe number is replaced by a stand-in that encodes the index of its exact value in `kept`.
  const kept: unknown[] = []
  let isInString = false
  const rewritten = text.replace(TOKEN, (token) => {
    if (token === '"') isInString = !isInString
    const isUnsafe = !isInString && Math.abs(Number(token)) >= FIRST_STAND_IN
    return isUnsafe ? String(FIRST_STAND_IN + 2 * kept.push(exactNumber(token))) : token
  })
  if (kept.length === 0) return parsed
  return JSON.parse(rewritten, (_key, value) =>
    typeof value === "number" && value > FIRST_STAND_IN ? kept[(value - FIRST_STAND_IN) / 2 - 1] : value,
  )
}

/** The value of a decimal number: a bigint if it is an integer beyond 2^53, and otherwise what `Number` gives. */
export function exactNumber(text: string): number | bigint {
  const rounded = Number(text)
  const [, whole = "", fraction = "", exponent] = /(-?\d+)\.?(\d*)e?(.+)?/i.exec(text) ?? []
  // From 1e21 on, a number with an exponent stays a float.
  if (Math.abs(rounded) < FIRST_STAND_IN || Math.abs(rounded) >= (exponent ? 1e21 : Infinity)) return rounded
  const digits = whole + fraction
  const point = whole.length + Number(exponent ?? 0)
  return /[1-9]/.test(digits.slice(point)) ? rounded : BigInt(digits.slice(0, point).padEnd(point, "0"))
}
