// Both libraries copy a schema on every change, but never its functions, so the helpers' checks are known by theirs.

import type { NumberKeywords, StringKeywords } from "./rules/scalars.ts"

export type ScalarKeywords = StringKeywords & NumberKeywords

/** Says which keywords a check stands for, so that the runtime need not run it in its library. */
export function marked<Check extends object>(check: Check, keywords: ScalarKeywords): Check {
  return Object.assign(check, { keywords })
}

export function keywordsOf(check: object | undefined): ScalarKeywords | undefined {
  return check && "keywords" in check ? (check.keywords as ScalarKeywords) : undefined
}

/** Both libraries bound a list as they do a string. */
export function countsOf(keywords: readonly ScalarKeywords[]): { minItems?: number; maxItems?: number } {
  const [mins, maxes] = [
    keywords.flatMap((it) => it.minLength ?? []),
    keywords.flatMap((it) => it.maxLength ?? []),
  ]
  return {
    ...(mins.length > 0 && { minItems: Math.max(...mins) }),
    ...(maxes.length > 0 && { maxItems: Math.min(...maxes) }),
  }
}
