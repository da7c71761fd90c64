import fc from "fast-check"
import { expect, onTestFinished, test } from "vitest"
import { stringify } from "./json.ts"
import { parseExact } from "./json-exact.ts"

test.each([
  ["9007199254740991", 9007199254740991],
  ["9007199254740992", 9007199254740992n],
  ["[-9223372036854775808, 1]", [-9223372036854775808n, 1]],
  ["[9007199254740993.000, 9.007199254740993e15, 90071992547409930E-1]", Array(3).fill(9007199254740993n)],
  ["[1e18, 0.001e21]", [10n ** 18n, 10n ** 18n]],
  ["[9007199254740992.5, 1e300, 1e999, 0.12345678901234568]", [2 ** 53, 1e300, 1 / 0, 0.12345678901234568]],
  ['{"9007199254740993":"\\"9007199254740993"}', { "9007199254740993": '"9007199254740993' }],
  ['{"a":9007199254740993,"a":{"b":9007199254740995}}', { a: { b: 9007199254740995n } }],
])("parses %s", (text, expected) => {
  expect(parseExact(text)).toEqual(expected)
})

test("keeps a key named __proto__ as data", () => {
  expect(Object.entries(parseExact('{"__proto__":9007199254740993}'))).toEqual([
    ["__proto__", 9007199254740993n],
  ])
})

test.each(["09007199254740993", "9007199254740993.", "{9007199254740993:1}", "[9007199254740993"])(
  "refuses %s",
  (text) => expect(() => parseExact(text)).toThrow(SyntaxError),
)

test("writes bigints as numbers, even where they have a toJSON", () => {
  const value = { a: [1n, -(2n ** 63n)], b: { toJSON: () => 5n }, c: "1", d: new Date(0) }
  const text = '{"a":[1,-9223372036854775808],"b":5,"c":"1","d":"1970-01-01T00:00:00.000Z"}'
  expect(stringify(value)).toBe(text)
  BigInt.prototype.toJSON = () => "text"
  onTestFinished(() => delete BigInt.prototype.toJSON)
  expect(stringify(value)).toBe(text)
})

test("still refuses a cycle", () => {
  const cycle = [1n]
  cycle.push(cycle)
  expect(() => stringify(cycle)).toThrow(/circular/)
})

test("what is written is read back", () => {
  const big = fc.bigInt({ min: 2n ** 53n, max: 2n ** 70n }).chain((it) => fc.constantFrom(it, -it))
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(big, big.map(String), fc.integer(), fc.string()),
      fc.array(tie("value")),
      fc.dictionary(fc.string(), tie("value"), { noNullPrototype: true }),
    ),
  }))
  const property = fc.property(value, (it) => void expect(parseExact(stringify(it))).toEqual(it))
  fc.assert(property, { seed: 1, numRuns: 300 })
})
