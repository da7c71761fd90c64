import { execFileSync } from "node:child_process"
import Joi from "joi"
import { beforeAll, describe, expect, test } from "vitest"
import { ZodError } from "zod"
import { LIBRARIES } from "../support/index.ts"
import { compileSchemas, ref } from "./compile.ts"
import { integer, object, string } from "./table.ts"

// Nothing here is timed: with quadratic or exponential work, these inputs would never finish.

const link = (name: string, extra: object) => object({ next: ref(name), ...extra })
const layers = Array.from({ length: 60 }, (_, index) => [
  `Layer${index + 1}`,
  {
    anyOf: [
      { ...ref(`Layer${index}`), not: { required: ["x"] } },
      { ...ref(`Layer${index}`), not: { required: ["y"] } },
    ],
  },
])
const doubles = Array.from({ length: 40 }, (_, index) => [
  `Double${index + 1}`,
  object({ left: ref(`Double${index}`), right: ref(`Double${index}`) }),
])

const schemas = {
  Unique: { type: "array", uniqueItems: true },
  Positives: object({ list: { type: "array", items: { ...integer, minimum: 1 }, maxItems: 9 } }),
  Closed: object({}, { additionalProperties: false }),
  Any: { anyOf: [link("Any", { a: integer }), link("Any", { b: integer })] },
  One: { oneOf: [link("One", { a: integer }), { ...link("One", {}), required: ["z"] }] },
  All: {
    ...link("All", {}),
    not: { ...link("All", {}), required: ["z"] },
    patternProperties: { "^n": ref("All") },
  },
  Sealed: {
    anyOf: [link("Sealed", { a: integer }), link("Sealed", { b: integer })],
    unevaluatedProperties: false,
  },
  Layer0: object({ a: integer }),
  ...Object.fromEntries(layers),
  Double0: integer,
  ...Object.fromEntries(doubles),
  Account: object({ name: string, tags: { type: "array", items: string, default: [] } }),
}

const nested = (innermost: unknown) => Array.from({ length: 190 }).reduce((next) => ({ next }), innermost)

describe.each(LIBRARIES)("with %s", (library) => {
  let compiled: Awaited<ReturnType<typeof compileSchemas>>
  beforeAll(async () => {
    compiled = await compileSchemas(schemas, library)
  })

  test("uniqueItems takes 100,000 objects", () => {
    const items = Array.from({ length: 100_000 }, (_, id) => ({ id }))
    expect(compiled.validate("Unique", items).ok).toBe(true)
    expect(compiled.validate("Unique", [...items, { id: 7 }]).ok).toBe(false)
  })

  test.each(["Any", "One", "All", "Sealed"])("%s recurses 190 deep", (name) => {
    expect(compiled.outcome(name, nested({}))).toEqual({ value: nested({}) })
    expect(compiled.validate(name, nested(1)).ok).toBe(false)
  })

  test("schemas that each use the one before twice do not double the work", () => {
    expect(compiled.outcome("Layer60", { a: 1, stray: 1 })).toEqual({ value: { a: 1 } })
    expect(compiled.validate("Layer60", { a: "1" }).ok).toBe(false)
    expect(compiled.outcome("Double40", { left: { right: {} } })).toEqual({ value: { left: { right: {} } } })
  })

  test.each([
    ["Positives", { list: Array(500_000).fill(0) }, 10],
    ["Closed", Object.fromEntries(Array.from({ length: 200_000 }, (_, index) => [`k${index}`, 0])), 50],
    ["Positives", { list: [0] }, 1],
  ])("the faults of %s are counted off, and the cause is the library's error", (name, value, count) => {
    const { problems, cause } = compiled.validate(name, value)
    expect(problems).toHaveLength(count)
    expect(cause).toBeInstanceOf(library === "zod" ? ZodError : Joi.ValidationError)
  })

  test("a default is never shared between requests", () => {
    compiled.validate("AccountInput", {}).value.tags.push("left over")
    expect(compiled.outcome("AccountInput", {})).toEqual({ value: { tags: [] } })
  })

  test("an instance of a class gives its getters, and none of its own toJSON", () => {
    class Account {
      password = "secret"
      get name() {
        return "Ada"
      }
      toJSON() {
        return { password: this.password }
      }
    }
    expect(JSON.stringify(compiled.validate("Account", new Account()).value)).toBe('{"name":"Ada"}')
  })

  test("it works where code cannot be made from strings", () => {
    const script = `
      import { schemaLibrary } from "@routewright/typescript-express-runtime/${library}"
      import { s_Positives } from "./generated-schemas-ts.bundle.mjs"
      const validate = schemaLibrary.validator(s_Positives, 1)
      console.log(JSON.stringify([validate({ list: [1], stray: 1 }).value, validate({ list: [0] }).problems]))`
    const flags = ["--disallow-code-generation-from-strings", "--input-type=module", "--eval", script]
    const printed = execFileSync(process.execPath, flags, { cwd: compiled.dir, encoding: "utf8" })
    expect(JSON.parse(printed)).toEqual([
      { list: [1] },
      [{ path: ["list", 0], message: "must be at least 1" }],
    ])
  })
})
