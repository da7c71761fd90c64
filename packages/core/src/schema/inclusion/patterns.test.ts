import { expect, test } from "vitest"
import { comparePatterns } from "./patterns.ts"

test("lengths alone compare as they do beside a pattern that admits every text", () => {
  const bounds = [undefined, 0, 1, 2, 4]
  const ranges = bounds.flatMap((minLength) => bounds.map((maxLength) => ({ minLength, maxLength })))
  const pairs = ranges.flatMap((wide) => ranges.map((narrow) => [wide, narrow]))
  const verdicts = pairs.map(([wide, narrow]) => comparePatterns(wide, narrow))
  expect(verdicts).toEqual(
    pairs.map(([wide, narrow]) => comparePatterns({ ...wide, patterns: [/^/u] }, narrow)),
  )
  expect(new Set(verdicts)).toEqual(new Set([true, "", "a", "aa", "aaa", "aaaa", "aaaaa"]))
})
