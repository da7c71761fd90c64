// Reads JSON without rounding any integer. The native parser still does the work: each number that it would round
// beyond repair is first replaced in the text by a stand-in, which says where the true value is kept.
import {
  exactNumber,
  exactShortNumber,
  hidesFraction,
  isUnsafe,
  LONGEST_SHORT_NUMBER,
  mayBeUnsafe,
} from "./json-numbers.ts"
import { endOfString, QUOTE } from "./json-text.ts"

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/
const [PLUS, MINUS, POINT, ZERO, NINE, CAPITAL_E, SMALL_E] = [0x2b, 0x2d, 0x2e, 0x30, 0x39, 0x45, 0x65]

// Stand-ins are unsafe and end in 2. The only other unsafe numbers left in the text are short, and those end in 0.
const FIRST_STAND_IN = 9_007_199_254_740_992 // 2^53
const STAND_IN_STEP = 10

/**
 * As `JSON.parse`, but an integer beyond 2^53 is a bigint. `onFraction` gives the value of a number that would be
 * rounded to an integer though it is none.
 */
export function parseExact(text: string, onFraction?: (rounded: number) => unknown): unknown {
  if (!mayBeUnsafe(text)) return JSON.parse(text)
  const kept: unknown[] = []
  const keep = (value: unknown) => String(FIRST_STAND_IN + STAND_IN_STEP * (kept.push(value) - 1))
  // A fraction such as 1e-400 is short enough to come by the million, so those share the stand-ins for 0 and -0.
  const zeros: string[] = []
  function keepFraction(rounded: number): string {
    if (rounded !== 0) return keep(onFraction?.(rounded))
    const sign = Object.is(rounded, 0) ? 0 : 1
    zeros[sign] ??= keep(onFraction?.(rounded))
    return zeros[sign]
  }

  let rewritten = ""
  let copied = 0
  let hasExponents = false
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at)
    if (code === QUOTE) at = endOfString(text, at)
    if (code !== MINUS && (code < ZERO || code > NINE)) continue

    const start = at
    let exponentSign = text.length
    for (; at + 1 < text.length; at++) {
      code = text.charCodeAt(at + 1)
      if (code >= ZERO && code <= NINE) continue
      if (code === SMALL_E || code === CAPITAL_E) hasExponents = true
      else if (code === MINUS) exponentSign = at + 1
      else if (code !== POINT && code !== PLUS) break
    }
    // A short number can hide a fraction only by a negative exponent of three digits, as 1e-400 does.
    if (at - start < LONGEST_SHORT_NUMBER && at - exponentSign < 3) continue

    const token = text.slice(start, at + 1)
    const rounded = Number(token)
    const isFraction = onFraction && hidesFraction(token, rounded)
    if (!(isFraction || isUnsafe(rounded)) || !NUMBER.test(token)) continue
    rewritten += text.slice(copied, start) + (isFraction ? keepFraction(rounded) : keep(exactNumber(token)))
    copied = at + 1
  }
  const value: unknown = JSON.parse(rewritten + text.slice(copied))
  return kept.length > 0 || hasExponents ? restore(value, kept) : value
}

/** Gives each unsafe number in the value its exact value, in place. */
function restore(value: unknown, kept: readonly unknown[]): unknown {
  const root = [value]
  const pending: object[] = [root]

  /** Undefined for a member that stays. */
  function replacementOf(member: unknown): unknown {
    if (typeof member === "object" && member !== null) pending.push(member)
    if (typeof member !== "number" || !isUnsafe(member)) return undefined
    const index = (member - FIRST_STAND_IN) / STAND_IN_STEP
    return index >= 0 && index < kept.length && Number.isInteger(index)
      ? kept[index]
      : exactShortNumber(member)
  }

  for (let container = pending.pop(); container !== undefined; container = pending.pop()) {
    if (Array.isArray(container)) {
      for (let index = 0; index < container.length; index++) {
        const replacement = replacementOf(container[index])
        if (replacement !== undefined) container[index] = replacement
      }
    } else {
      const members = container as Record<string, unknown>
      for (const key of Object.keys(members)) {
        const replacement = replacementOf(members[key])
        if (replacement !== undefined) members[key] = replacement
      }
    }
  }
  return root[0]
}
