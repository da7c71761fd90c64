import { parseExact } from "@routewright/typescript-common-runtime/wire"
import { expect, test } from "vitest"
import { parseExactly } from "./exact-json.ts"

const WHOLES = [
  "0",
  "7",
  "9007199254740991",
  "9007199254740992",
  "9007199254740993",
  "9".repeat(22),
  "9".repeat(400),
]
const FRACTIONS = ["", ".0", ".5", ".007199254740993", ".0000000000000000000001"]
const EXPONENTS = ["", "e0", "E+2", "e15", "e16", "e-1", "e-3", "e21", "e400"]

test("every form of number has the value that a server gives it, and a string stays as it is", () => {
  const numbers = ["", "-"].flatMap((sign) =>
    WHOLES.flatMap((whole) =>
      FRACTIONS.flatMap((fraction) => EXPONENTS.map((it) => sign + whole + fraction + it)),
    ),
  )
  for (const number of numbers) {
    const text = `{"\\\\":[${number},"\\"${number}",9007199254740994],"__proto__":${number},"${number}":true}`
    expect(parseExactly(text), text).toEqual(parseExact(text))
  }
})

test.each(["[09007199254740993]", "[9007199254740993.]", '["9007199254740993]'])("%s is no JSON", (text) => {
  expect(() => parseExactly(text)).toThrow(SyntaxError)
})
