// The wording of every problem, so that zod and joi report alike. None quotes the value, which may be secret.

import { declaredNameOf } from "./values/formats.ts"

const MOST_CHOICES = 12

export const REQUIRED = "is required"
export const FORBIDDEN = "is not allowed"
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

export function mustBeWithin(
  relation: "at least" | "at most" | "more than" | "less than",
  limit: unknown,
): string {
  return `must be ${relation} ${limit}`
}

export function mustHave(
  relation: "at least" | "at most",
  count: number,
  unit: "byte" | "character" | "item" | "matching item" | "property",
): string {
  const units = unit === "property" ? "properties" : `${unit}s`
  return `must have ${relation} ${count} ${count === 1 ? unit : units}`
}

export function mustMatch(pattern: unknown): string {
  return `must match the pattern ${pattern}`
}

export function mustBeMultipleOf(divisor: unknown): string {
  return `must be a multiple of ${divisor}`
}

export function mustHaveFormat(format: string): string {
  return format === "byte" ? "must be base64" : `must be a valid ${declaredNameOf(format)}`
}
