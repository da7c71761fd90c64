import { expect, test } from "vitest"
import { DEFAULT_LIMITS } from "../limits.ts"
import { Allowance, parseDocument } from "./allowance.ts"

const limits = { ...DEFAULT_LIMITS, depth: 2, containers: 4 }

function statusOf(use) {
  try {
    use(new Allowance(limits))
    return 200
  } catch (error) {
    return error.status
  }
}

test.each([
  ['[{"a":1},{"b":2},[]]', 200],
  ['[{"a":[]}]', 400],
  ["[[]]", 200],
  ["[[[]]]", 400],
  ['["[[[{{{"]', 200],
  ['["\\"[[[{{{"]', 200],
  ['["\\\\",[[]]]', 400],
  ['["]]]",[[]]]', 400],
  ["[{},{},[],[]]", 413],
])("%s gets %d, as text, as a whole body and as a value", (text, status) => {
  expect(statusOf((allowance) => allowance.parse(text, []))).toBe(status)
  expect(statusOf(() => parseDocument(text, [], limits))).toBe(status)
  expect(statusOf((allowance) => allowance.admit(JSON.parse(text)))).toBe(status)
})

test("pieces count together", () => {
  const parseAll = (count) => (allowance) => Array.from({ length: count }, () => allowance.parse("{}", []))
  expect([statusOf(parseAll(4)), statusOf(parseAll(5))]).toEqual([200, 413])
})
