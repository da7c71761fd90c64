import { runInNewContext } from "node:vm"
import fc from "fast-check"
import { expect, test } from "vitest"
import { docComment, literal, regExpLiteral } from "./literals.ts"

const options = { seed: 7, numRuns: 300 }
const awkward = fc.string({
  unit: fc.constantFrom(
    "*/",
    "/*",
    "*",
    "/",
    "\n",
    "\r",
    "\u2028",
    "\u0000",
    "\\",
    '"',
    "`",
    "${",
    "@ts-ignore",
    "@deprecated",
    "a",
  ),
})

test("a literal evaluates to its value", () => {
  const values = fc.oneof(
    fc.jsonValue(),
    awkward,
    fc.dictionary(fc.oneof(awkward, fc.constant("__proto__")), awkward),
  )
  fc.assert(
    fc.property(values, (value) => {
      expect(JSON.stringify(runInNewContext(`(${literal(value)})`))).toBe(JSON.stringify(value))
    }),
    options,
  )
})

test("a comment holds any text, and passes no directive to a tool", () => {
  fc.assert(
    fc.property(awkward, (description) => {
      const comment = docComment({ description })
      expect(runInNewContext(`${comment}1`)).toBe(1)
      expect(comment).not.toMatch(/(?<!\\)@/)
    }),
    options,
  )
})

test.each([/^a\/b$/u, /\p{L}/u, /[\w-.]\n/, /(?<x>a)\k<x>/u])("%s stays the same pattern", (pattern) => {
  expect(String(runInNewContext(regExpLiteral(pattern)))).toBe(String(pattern))
})
