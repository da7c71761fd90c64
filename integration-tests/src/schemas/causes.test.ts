import { beforeAll, describe, expect, test } from "vitest"
import { LIBRARIES } from "../support/index.ts"
import { compileSchemas } from "./compile.ts"
import { integer, object, string } from "./table.ts"

const pet = (kind: string) => object({ kind: { const: kind } }, { required: ["kind"] })
const properties = {
  text: { ...string, minLength: 2, maxLength: 3 },
  filled: { ...string, minLength: 1 },
  code: { ...string, pattern: "^a" },
  id: { ...string, format: "uuid" },
  count: { ...integer, minimum: 1, maximum: 9 },
  plain: integer,
  share: { type: "number", exclusiveMinimum: 0, exclusiveMaximum: 1 },
  flag: { type: ["boolean", "null"] },
  nothing: { type: "null" },
  state: { enum: ["a", "b"] },
  maybe: { enum: ["a", "b", null] },
  either: { type: ["string", "boolean"] },
  list: { type: "array", items: integer, minItems: 1, maxItems: 2 },
  map: { type: "object", additionalProperties: integer },
  closed: object({ a: integer }, { additionalProperties: false }),
  needs: object({ a: string, b: { enum: [1, 2] }, c: { not: string } }, { required: ["a", "b", "c"] }),
  pet: { oneOf: [pet("cat"), pet("dog")] },
  helped: object({ a: integer }, { minProperties: 1 }),
}

const wrong: Record<keyof typeof properties, unknown[]> = {
  text: [1, "a", "abcd"],
  filled: [""],
  code: ["b"],
  id: ["b"],
  count: ["1", 1.5, 0, 10],
  plain: [2 ** 60],
  share: [null, 0, 1],
  flag: [1],
  nothing: [1],
  state: ["c"],
  maybe: [1],
  either: [1],
  list: [{}, [], [1, 2, 3], ["a"]],
  map: [[], { a: "a" }],
  closed: [1, { b: 1, c: 1 }],
  needs: [{}],
  pet: [1, {}, { kind: "cow" }],
  helped: [{ a: "a" }],
}

const FIELDS = [
  "code",
  "type",
  "path",
  "expected",
  "origin",
  "minimum",
  "maximum",
  "inclusive",
  "pattern",
  "values",
  "keys",
  "limit",
  "regex",
  "valids",
]

function summaryOf(error) {
  return (error.issues ?? error.details).map((issue) => {
    const all = { ...issue.context, ...issue }
    return Object.fromEntries(FIELDS.map((field) => [field, all[field]]))
  })
}

describe.each(LIBRARIES)("with %s", (library) => {
  let compiled: Awaited<ReturnType<typeof compileSchemas>>
  beforeAll(async () => {
    compiled = await compileSchemas({ All: object(properties) }, library)
  })

  test.each(Object.entries(wrong).flatMap(([key, values]) => values.map((it) => ({ [key]: it }))))(
    "the cause for %j has the codes and fields of the library's own error",
    (value) => {
      const { s_All } = compiled.module
      const { error } =
        library === "zod" ? s_All.safeParse(value) : s_All.validate(value, { abortEarly: false })
      const { cause, problems } = compiled.validate("All", value)
      expect(summaryOf(cause)).toEqual(summaryOf(error))
      expect(Object.keys(problems[0])).toEqual(["path", "message"])
    },
  )
})
