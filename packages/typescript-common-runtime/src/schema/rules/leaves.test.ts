import { expect, test } from "vitest"
import { ruleLibrary } from "../validate.ts"
import { EnumRule } from "./leaves.ts"
import { nullable } from "./union.ts"

test("a constant may hold an integer beyond 2^53 at any depth", () => {
  const validate = ruleLibrary.validator(nullable(new EnumRule([{ x: [9007199254740993n] }])), 1)
  expect(validate({ x: [9007199254740993n] }).ok).toBe(true)
  expect(validate({ x: [1] })).toMatchObject({ problems: [{ message: 'must be {"x":[9007199254740993]}' }] })
})
