import fc from "fast-check"
import { expect, test } from "vitest"
import { parseExact } from "./json-exact.ts"
import { exactNumber, hidesFraction } from "./json-numbers.ts"

const digits = (maxLength) =>
  fc.string({ unit: fc.constantFrom(..."0000123456789999"), maxLength, size: "max" })
const exponents = fc.oneof(fc.integer({ min: -3, max: 22 }), fc.integer({ min: -420, max: 320 }))
const tokens = fc.oneof(
  fc
    .tuple(
      fc.constantFrom("", "-"),
      fc.oneof(digits(3), digits(13), digits(24)).map((it) => String(BigInt(`0${it}`))),
      fc.oneof(fc.constant(""), digits(4), digits(20)).map((it) => it && `.${it}`),
      fc.option(fc.tuple(fc.constantFrom("e", "E", "e+"), exponents)),
    )
    .map((parts) => parts.flat().join("").replace("+-", "-")),
  // Around the stand-ins, and the steps at which short numbers are rounded.
  fc.integer({ min: -3, max: 60 }).map((it) => String(2n ** 53n + BigInt(it))),
  fc.constantFrom("9007199254741e3", "9999999999999e4", "9999999999999e6", "9999999999999e8", "1e21", "-0"),
)

/** Works on all the digits, with no shortcut. */
function plainly(token) {
  const [mantissa, exponent] = token.split(/e/i)
  const [whole, fraction = ""] = mantissa.split(".")
  const zeros = BigInt(exponent ?? 0) - BigInt(fraction.length)
  const [above, below] = zeros < 0n ? [1n, 10n ** -zeros] : [10n ** zeros, 1n]
  const scaled = BigInt(whole + fraction) * above
  const [rounded, isInteger] = [Number(token), scaled % below === 0n]
  const isBig = isInteger && Math.abs(rounded) >= 2 ** 53 && !(exponent && Math.abs(rounded) >= 1e21)
  return { value: isBig ? scaled / below : rounded, isHidden: !isInteger && Number.isInteger(rounded) }
}

test("a number has the value that all its digits give", () => {
  const agrees = (token) => {
    const { value, isHidden } = plainly(token)
    return Object.is(exactNumber(token), value) && hidesFraction(token) === isHidden
  }
  fc.assert(fc.property(tokens, agrees), { seed: 3, numRuns: 10_000 })
})

test("so has each number of a document", () => {
  const agrees = (all) => {
    const text = `{"list":[${all}],"text":"${all}","members":{${all.map((it, index) => `"${index}": ${it}`)}}}`
    const documentOf = (list) => ({ list, text: String(all), members: { ...list } })
    const numbers = all.map(plainly)
    expect(parseExact(text)).toEqual(documentOf(numbers.map((it) => it.value)))
    expect(parseExact(text, (rounded) => ({ rounded }))).toEqual(
      documentOf(numbers.map(({ value, isHidden }) => (isHidden ? { rounded: value } : value))),
    )
  }
  fc.assert(fc.property(fc.array(tokens), agrees), { seed: 3, numRuns: 1000 })
})

test.each(["1e", "1e18e1", "01e18", "1e-400-", "[1e18 1e18]", "-", "9007199254740993+1"])(
  "refuses %s",
  (text) => expect(() => parseExact(text, () => 0)).toThrow(SyntaxError),
)
