// The wording of every problem, so that zod and joi report alike. None quotes the value, which may be secret.

import type { Complaint } from "./contract.ts"
import { declaredNameOf } from "./values/formats.ts"

const MOST_CHOICES = 12

export const REQUIRED = "is required"
export const FORBIDDEN = "is not allowed"
export const NOT_UNIQUE = "must have unique items"
export const UNENCODABLE = "could not be encoded"
export const INEXACT_INTEGER = "must be an integer, written with all its digits"
export const UNSAFE_INTEGER = "is an integer beyond 2^53, which JavaScript cannot hold exactly"

export function mustBe(choices: readonly string[]): string {
  const distinct = [...new Set(choices)]
  if (distinct.length > MOST_CHOICES) {
    distinct.splice(MOST_CHOICES - 1, distinct.length, `one of ${distinct.length - MOST_CHOICES + 1} others`)
  }
  const last = distinct.pop()
  if (last === undefined) return FORBIDDEN
  return distinct.length === 0 ? `must be ${last}` : `must be ${distinct.join(", ")} or ${last}`
}

export function matchesSeveral(names: readonly string[]): string {
  const shown = names.slice(0, MOST_CHOICES)
  const last = names.length > shown.length ? `${names.length - shown.length} more` : shown.pop()
  return `must match exactly one alternative, but matches several: ${shown.join(", ")} and ${last}`
}

export function mustHave(
  relation: "at least" | "at most",
  count: number,
  unit: "byte" | "character" | "item" | "matching item" | "property",
): string {
  const units = unit === "property" ? "properties" : `${unit}s`
  return `must have ${relation} ${count} ${count === 1 ? unit : units}`
}

export function mustMatch(pattern: RegExp): Complaint {
  return { message: `must match the pattern ${pattern}`, fault: { keyword: "pattern", pattern } }
}

export function mustBeMultipleOf(divisor: unknown): string {
  return `must be a multiple of ${divisor}`
}

export function mustHaveFormat(format: string): string {
  if (format.endsWith("-digits"))
    return `must be the digits of an integer in the range of ${declaredNameOf(format)}`
  return format === "byte" ? "must be base64" : `must be a valid ${declaredNameOf(format)}`
}

/** For a bound on a number, or on the length of a text or a list. */
export function outOfBounds(
  keyword: "minimum" | "maximum",
  of: "number" | "string" | "array",
  limit: number | bigint,
  isExclusive = false,
): Complaint {
  const [within, beyond] =
    keyword === "minimum" ? (["at least", "more than"] as const) : (["at most", "less than"] as const)
  const message =
    of === "number"
      ? `must be ${isExclusive ? beyond : within} ${limit}`
      : mustHave(within, Number(limit), of === "string" ? "character" : "item")
  return { message, fault: { keyword, of, limit, isExclusive } }
}
