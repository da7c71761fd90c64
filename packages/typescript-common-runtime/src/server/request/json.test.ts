import { expect, test } from "vitest"
import { nestsDeeper } from "./json.ts"

test.each([
  ['[{"a":1},{"b":2},[]]', false],
  ['[{"a":[]}]', true],
  ['["[[[{{{"]', false],
  ['["\\"[[[{{{"]', false],
  ['["\\\\",[[]]]', true],
  ['["]]]",[[]]]', true],
  ['["[[[', false],
])("%s is deeper than two levels: %s", (text, expected) => {
  expect(nestsDeeper(text, 2)).toBe(expected)
})
