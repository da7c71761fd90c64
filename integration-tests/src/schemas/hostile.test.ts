import { execFileSync } from "node:child_process"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import Joi from "joi"
import { beforeAll, describe, expect, test } from "vitest"
import { ZodError, z } from "zod"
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

const WORDS = "^([a-z0-9]+\\s?)*$"
const CATASTROPHIC = `${"a".repeat(80)}!`
// biome-ignore lint/suspicious/noTemplateCurlyInString: one of the names
const ODD_NAMES = ['"]; throw 1; //', "\\", "\u2028", "${0}`", "*/", "", "\ud800", "constructor"]

const schemas = {
  Words: { ...string, pattern: WORDS },
  Note: object({ code: { ...string, pattern: "^[a-z]+$" }, lines: { type: "array", items: ref("Words") } }),
  Quoted: { ...string, pattern: '["][ -~]{50000}!' },
  // No linear engine can run a back-reference.
  Echo: { ...string, maxLength: 9, pattern: "^(a+)+\\1$" },
  Echoless: { allOf: [{ not: { pattern: "^(a+)+\\1$" } }, { ...string, maxLength: 9 }] },
  Keyed: { type: "object", patternProperties: { [WORDS]: integer }, additionalProperties: false },
  Named: { type: "object", propertyNames: { pattern: WORDS } },
  Evaluated: { anyOf: [{ patternProperties: { [WORDS]: integer } }, string], unevaluatedProperties: false },
  Tree: object(
    { children: { type: "array", items: ref("Tree"), uniqueItems: true } },
    { additionalProperties: true },
  ),
  Maps: { type: ["object", "array"], additionalProperties: ref("Maps"), items: string },
  Odd: object(Object.fromEntries(ODD_NAMES.map((name) => [name, { enum: [name], default: name }]))),
  Prices: { type: "array", items: { type: "number", multipleOf: 0.03 } },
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

  test("an instance of a class that a user passes in gives its getters, and none of its own toJSON", () => {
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

  test.each([
    ["Words", CATASTROPHIC],
    ["Keyed", { [CATASTROPHIC]: 1 }],
    ["Named", { [CATASTROPHIC]: 1 }],
    ["Evaluated", { [CATASTROPHIC]: 1 }],
  ])("the pattern of %s does not backtrack", (name, value) => {
    expect(compiled.validate(name, value).ok).toBe(false)
    expect(compiled.validate(name, value, { outgoing: true, lenient: true }).ok).toBe(false)
  })

  test("nor does it in a direct call, which gives the library's own error", () => {
    const { s_Words, s_Note } = compiled.module
    expect(compiled.direct("Words", "two words")).toEqual({ ok: true, value: "two words" })
    expect(compiled.direct("Note", { lines: [CATASTROPHIC] })).toEqual({ ok: false })
    if (library === "zod") {
      const issue = { code: "invalid_format", format: "regex", pattern: `/${WORDS}/u` }
      expect(s_Words.safeParse(CATASTROPHIC).error.issues).toMatchObject([issue])
      expect(z.toJSONSchema(s_Words).pattern).toBe(WORDS)
    } else {
      const { details } = s_Note.required().validate({ lines: [CATASTROPHIC] }).error
      expect(details).toMatchObject([{ type: "string.pattern.base", path: ["lines", 0] }])
    }
  })

  test("only a pattern that could backtrack is wrapped", () => {
    const source = readFileSync(join(compiled.dir, "generated/schemas.ts"), "utf8")
    expect(source).toContain(`(linear(/${WORDS}/u))`)
    expect(source).toMatch(/\.(regex|pattern)\(\/\^\[a-z\]\+\$\/u\)/)
  })

  test("a long counted repeat does not cost a step for each of its rounds", () => {
    const quotes = Array.from({ length: 500_000 }, (_, index) => (Math.sin(index * index) > 0 ? '"' : "a"))
    const text = quotes.join("")
    expect(compiled.validate("Quoted", text).ok).toBe(false)
    expect(compiled.direct("Quoted", `${text}"${"a".repeat(50_000)}!`).ok).toBe(true)
  })

  test("huge numbers are judged as the decimals that they print as", () => {
    const huge = Array.from({ length: 100_000 }, (_, index) => Number(`3e${index % 300}`))
    expect(compiled.validate("Prices", huge).ok).toBe(true)
    expect(compiled.outcome("Prices", [...huge, 1e300]).problems).toEqual([
      "100000: must be a multiple of 0.03",
    ])
  })

  test.each(["Echo", "Echoless"])("a text that is too long never meets the pattern of %s", (name) => {
    expect(compiled.outcome(name, CATASTROPHIC).problems).toEqual([": must have at most 9 characters"])
  })

  test.each([{}, { outgoing: true }])(
    "uniqueItems at every level reads each part a few times, in %j",
    (mode) => {
      let reads = 0
      const bottom = {
        get name() {
          reads++
          return "leaf"
        },
        filler: Array(100).fill(0),
      }
      const tree = Array.from({ length: 90 }).reduce((child) => ({ children: [{}, child] }), bottom)
      expect(compiled.validate("Tree", tree, mode).ok).toBe(true)
      expect(reads).toBeLessThan(20)
    },
  )

  test.each([
    [[0, -0], false],
    [
      [
        { a: 1, b: [2] },
        { b: [2], a: 1 },
      ],
      false,
    ],
    [[{ a: undefined }, {}], false],
    [[2 ** 60, 2n ** 60n], false],
    [[2n ** 60n + 1n, 2n ** 60n], true],
    [[{ a: 1, b: 2 }, { a: 2, b: 1 }, [1, 2], [2, 1], [[]], [], {}, "", "0", 0, null, false], true],
    [[new Blob(["a"]), new Blob(["a"])], true],
  ])("uniqueItems compares as JSON Schema does (row %#)", (items, isUnique) => {
    expect(compiled.validate("Unique", items).ok).toBe(isUnique)
  })

  test("no item past maxItems is looked at", () => {
    const list = Object.defineProperty(Array(100).fill(1), 9, { get: () => expect.unreachable() })
    expect(compiled.outcome("Positives", { list }).problems).toEqual(["list: must have at most 9 items"])
  })

  test.each([
    ["one long key", { ["k".repeat(1e6)]: Array(50).fill(1) }],
    [
      "keys that JSON escapes",
      Array.from({ length: 190 }).reduce((it) => ({ ["\0".repeat(200)]: it }), Array(50).fill(1)),
    ],
  ])("problems and their cause stay small with %s", (_, value) => {
    const { problems, cause } = compiled.validate("Maps", value)
    expect(problems[0].path[0]).toMatch(/^.{100}…$/s)
    expect(JSON.stringify(problems).length).toBeLessThan(40_000)
    expect(cause.message.length).toBeLessThan(80_000)
  })

  test("names from the description never become code", () => {
    const value = Object.fromEntries(ODD_NAMES.map((name) => [name, name]))
    expect(compiled.outcome("OddInput", { ...value, stray: 1 })).toEqual({ value })
    expect(compiled.outcome("OddInput", {})).toEqual({ value })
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
