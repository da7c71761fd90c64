// JSON in which no integer is rounded. The native parser and writer still do the work.
import { exactNumber, hidesFraction, isUnsafe, MAY_BE_UNSAFE } from "./json-numbers.ts"
import { endOfString, QUOTE } from "./json-text.ts"
import { randomDigits } from "./random.ts"

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/
const NUMBER_CHARACTERS = /[\d.eE+-]*/y
const [MINUS, ZERO, NINE] = [0x2d, 0x30, 0x39]

/** From here on, numbers are two apart. */
const FIRST_STAND_IN = 2 ** 53

/**
 * As `JSON.parse`, but an integer beyond 2^53 is a bigint. `onFraction` gives the value of a number that would be
 * rounded to an integer though it is none.
 */
export function parseExact(text: string, onFraction?: (rounded: number) => unknown): unknown {
  if (!MAY_BE_UNSAFE.test(text)) return JSON.parse(text)
  // Every unsafe number gives way to one that says where its value is kept, so none can be mistaken for another.
  const kept: unknown[] = []
  let rewritten = ""
  let copied = 0
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) at = endOfString(text, at)
    else if (code === MINUS || (code >= ZERO && code <= NINE)) {
      NUMBER_CHARACTERS.lastIndex = at
      NUMBER_CHARACTERS.test(text)
      const token = text.slice(at, NUMBER_CHARACTERS.lastIndex)
      const isFraction = onFraction && MAY_BE_UNSAFE.test(token) && hidesFraction(token)
      if ((isFraction || isUnsafe(Number(token))) && NUMBER.test(token)) {
        rewritten += text.slice(copied, at) + (FIRST_STAND_IN + 2 * kept.length)
        kept.push(isFraction ? onFraction(Number(token)) : exactNumber(token))
        copied = at + token.length
      }
      at += token.length - 1
    }
  }
  return kept.length === 0 ? JSON.parse(text) : restore(JSON.parse(rewritten + text.slice(copied)), kept)
}

function restore(value: unknown, kept: readonly unknown[]): unknown {
  const root = [value]
  const pending: object[] = [root]
  for (let container = pending.pop(); container !== undefined; container = pending.pop()) {
    for (const key of Array.isArray(container) ? container.keys() : Object.keys(container)) {
      const member: unknown = Reflect.get(container, key)
      if (typeof member === "object" && member !== null) pending.push(member)
      else if (typeof member === "number" && isUnsafe(member))
        Reflect.set(container, key, kept[(member - FIRST_STAND_IN) / 2])
    }
  }
  return root[0]
}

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
