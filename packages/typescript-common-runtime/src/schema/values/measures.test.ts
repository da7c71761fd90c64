import { expect, test } from "vitest"
import { isMultipleOf } from "./measures.ts"

test.each([
  [19.99, 0.01, true],
  [19.991, 0.01, false],
  [-0.3, 0.1, true],
  [0.1 + 0.2, 0.1, false],
  [0, 0.07, true],
  [1500, 500, true],
  [1501, 500, false],
  [1e-8, 1, false],
  [1e-320, 1e20, false],
  [123_456_789_012_345.6, 0.1, true],
  [1e300, 1e-300, true],
  [1e300, 1024, true],
  [1e300, 3, false],
  [2n ** 64n, 2n ** 63n, true],
  [2n ** 64n + 1n, 2, false],
  [2n ** 64n + 1n, 0.5, true],
  [Infinity, 1, false],
])("%s is a multiple of %s: %s", (value, divisor, expected) => {
  expect(isMultipleOf(value, divisor)).toBe(expected)
})

test("every sum of cents is a multiple of a cent, and no half cent is", () => {
  const cents = Array.from({ length: 5000 }, (_, index) => index * 7919)
  expect(cents.filter((it) => !isMultipleOf(Number(`${it}e-2`), 0.01))).toEqual([])
  expect(cents.filter((it) => isMultipleOf(Number(`${it}5e-3`), 0.01))).toEqual([])
})
