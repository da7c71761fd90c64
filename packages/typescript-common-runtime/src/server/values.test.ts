import { expect, test } from "vitest"
import { hasMethod } from "./values.ts"

class Handlers {
  list() {}
}

test.each([
  [new Handlers(), "list", true],
  [new Handlers(), "constructor", false],
  [{}, "constructor", false],
  [{}, "toString", false],
  [{ constructor() {} }, "constructor", true],
  [{ list: true }, "list", false],
])("%o has a handler called %s: %s", (owner, name, expected) => {
  expect(hasMethod(owner, name)).toBe(expected)
})
