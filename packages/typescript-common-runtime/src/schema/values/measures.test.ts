import fc from "fast-check"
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

test("the verdict is that of dividing the printed decimals", () => {
  const written = (most, exponents) =>
    fc.tuple(fc.bigInt({ min: 1n, max: most }), exponents).map((it) => Number(it.join("e")))
  const exponents = fc.oneof(fc.integer({ min: -25, max: 25 }), fc.integer({ min: -322, max: 290 }))
  const floats = fc.oneof(written(130n, exponents), written(10n ** 17n, exponents))
  const divisors = fc.oneof(
    floats,
    fc.constantFrom(0.01, 0.25, 0.07, 1, 3, 12, 500, 1024, 1e-20),
    fc.bigInt({ min: 1n, max: 2n ** 64n }),
  )
  const values = fc.oneof(
    floats,
    floats.map((it) => -it),
    fc.constant(0),
    fc.bigInt(-(10n ** 22n), 10n ** 22n),
  )
  const inTinyUnits = (value) => {
    const [, whole, fraction = "", exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(String(value))
    return BigInt(whole + fraction) * 10n ** BigInt(400 + Number(exponent) - fraction.length)
  }
  const verdicts = { true: 0, false: 0 }
  const agrees = (value, divisor) => {
    const verdict = inTinyUnits(value) % inTinyUnits(divisor) === 0n
    verdicts[verdict]++
    return isMultipleOf(value, divisor) === verdict
  }
  fc.assert(fc.property(values, divisors, agrees), { seed: 5, numRuns: 10_000 })
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(2000)
})
