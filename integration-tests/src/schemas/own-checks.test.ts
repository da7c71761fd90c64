import * as joi from "@routewright/typescript-express-runtime/joi"
import * as zod from "@routewright/typescript-express-runtime/zod"
import Joi from "joi"
import { expect, test } from "vitest"
import { z } from "zod"

// Inside a helper, each schema must give what it gives in its library alone.

const node: z.ZodType = z.object({
  id: z.email(),
  get next() {
    return node.optional()
  },
})

test.each([
  [z.string().refine((it) => it !== "b"), "a", "b"],
  [z.email(), "a@example.com", "a"],
  [z.string().trim().min(1), " a ", " "],
  [z.string().length(1), "a", "ab"],
  [z.string().startsWith("a"), "ab", "ba"],
  [z.iso.date(), "2024-02-29", "2023-02-29"],
  [z.number().multipleOf(2), 2, 3],
  [z.number().int(), 2, 2.5],
  [z.uint32(), 1, -1],
  [z.float32(), 1.5, 1e300],
  [z.coerce.number(), "1", "a"],
  [z.string().transform((it) => it.length), "ab", 1],
  [z.boolean().refine(Boolean), true, false],
  [z.unknown().refine(Boolean), 1, 0],
  [z.enum(["a", "b"]).refine((it) => it === "a"), "a", "b"],
  [z.string().nullable().refine(Boolean), "a", null],
  [z.array(z.int()).length(1), [1], []],
  [z.array(z.int()).min(2).min(1), [1, 2], [1]],
  [z.tuple([z.int()], z.string()), [1, "a"], [1, 2]],
  [z.tuple([z.int(), z.int().optional()]), [1], []],
  [z.record(z.enum(["a"]), z.int()), { a: 1 }, { b: 1 }],
  [z.record(z.string().min(2), z.int()), { ab: 1 }, { a: 1 }],
  [z.xor([z.int(), z.number()]), 0.5, 1],
  [z.intersection(z.object({ a: z.int() }), z.object({ b: z.int() })), { a: 1, b: 1, c: 1 }, { a: 1 }],
  [z.object({ a: z.int(), b: z.int() }).refine((it) => it.a < it.b), { a: 1, b: 2, c: 3 }, { a: 2, b: 1 }],
  [z.object({ a: z.int().optional().refine(Boolean) }), { a: 1 }, { a: 0 }],
  [z.object({ a: z.int().default(1).transform(String) }), {}, { a: "" }],
  [zod.oneOf([z.int()]).refine((it) => it !== 2), 1, 2],
  [zod.formatted("uuid").refine((it) => it.startsWith("0")), "00000000-0000-0000-0000-000000000000", "f"],
  [node, { id: "a@example.com" }, { id: "a@example.com", next: { id: "a" } }],
])("zod runs what the runtime does not know (row %#)", (schema, valid, invalid) => {
  for (const helper of [zod.oneOf([schema]), zod.allOf([schema, z.unknown()]), zod.lazy(() => schema)]) {
    expect(helper.parse(valid)).toEqual(schema.parse(valid))
    expect([schema, helper].map((it) => it.safeParse(invalid).success)).toEqual([false, false])
  }
})

const refuseB = (value: unknown, helpers: Joi.CustomHelpers) =>
  value === "b" ? helpers.error("any.invalid") : value
const extended = Joi.extend({
  type: "string",
  base: Joi.string(),
  validate: (value, helpers) => (value === "b" ? { value, errors: helpers.error("any.invalid") } : undefined),
})
const pair = Joi.object({ a: Joi.number(), b: Joi.number() })

test.each([
  [Joi.string().custom(refuseB), "a", "b"],
  [Joi.any().custom(refuseB), "a", "b"],
  [
    Joi.string()
      .custom((it) => it.toUpperCase())
      .pattern(/A/),
    "a",
    "b",
  ],
  [extended.string(), "a", "b"],
  [Joi.string().email(), "a@example.com", "a"],
  [Joi.string().min(2), "ab", "a"],
  [Joi.string().pattern(/b/, { invert: true }), "a", "b"],
  [Joi.string().invalid("b"), "a", "b"],
  [Joi.string().allow(1), 1, 2],
  [Joi.string().valid("a").insensitive(), "A", "b"],
  [Joi.number().positive(), 1, -1],
  [Joi.number(), 1, 1e300],
  [Joi.date(), new Date(0), "a"],
  [Joi.array().items(Joi.number()).unique(), [1, 2], [1, 1]],
  [Joi.array().items(Joi.number(), Joi.string()), [1, "a"], [true]],
  [Joi.array().items(Joi.valid(1).required()), [1], []],
  [Joi.array().ordered(Joi.number(), Joi.string()), [1], ["a"]],
  [Joi.alternatives(Joi.number(), Joi.number().integer()).match("one"), 0.5, 1],
  [pair.xor("a", "b"), { a: 1, c: 1 }, { a: 1, b: 1 }],
  [pair.with("a", "b"), { a: 1, b: 1 }, { a: 1 }],
  [pair.min(1), { a: 1 }, {}],
  [pair.rename("c", "a"), { c: 1 }, { c: "a" }],
  [pair.prefs({ presence: "required" }), { a: 1, b: 1 }, { a: 1 }],
  [pair.keys({ b: Joi.forbidden() }), { a: 1 }, { b: 1 }],
  [pair.keys({ b: Joi.number().greater(Joi.ref("a")) }), { a: 1, b: 2 }, { a: 1, b: 1 }],
  [pair.keys({ b: Joi.when("a", { is: 1, then: Joi.required() }) }), { a: 2 }, { a: 1 }],
  [Joi.object().pattern(/^a/, Joi.number()), { a: 1, b: "" }, { a: "" }],
  [joi.oneOf([Joi.string()]).custom(refuseB), "a", "b"],
])("joi runs what the runtime does not know (row %#)", (schema, valid, invalid) => {
  for (const helper of [joi.oneOf([schema]), joi.allOf([schema, Joi.any()]), joi.lazy(() => schema)]) {
    expect(helper.validate(valid)).toEqual({ value: schema.validate(valid, joi.asJson).value })
    expect([schema, helper].map((it) => Boolean(it.validate(invalid, joi.asJson).error))).toEqual([
      true,
      true,
    ])
  }
})

test("a user's problem keeps its path and its words", () => {
  const schema = z.object({ a: z.int() }).refine(() => false, { path: ["a"], error: "is taken" })
  const { problems } = zod.schemaLibrary.validator(z.array(schema), 50)([{ a: 1 }])
  expect(problems).toEqual([{ path: [0, "a"], message: "is taken" }])
})

test("the keywords beside a user's check still hold, and its pattern still cannot backtrack", () => {
  const words = z
    .string()
    .regex(/^(a+)+$/)
    .refine(Boolean)
  const schema = zod.withKeywords(
    z.array(words).refine((it) => it.length > 0),
    { uniqueItems: true },
  )
  const verdicts = [["a"], [], ["a", "a"], [`${"a".repeat(80)}!`]].map((it) => schema.safeParse(it).success)
  expect(verdicts).toEqual([true, false, false, false])
})

test("what can be neither read nor run is refused", () => {
  expect(() => zod.oneOf([z.string().refine(async () => true)]).parse("a")).toThrow(/Promise/)
  expect(joi.oneOf([Joi.valid(Joi.ref("a"))]).validate(1).error?.message).toMatch(
    /cannot refer to a value outside/,
  )
  expect(joi.oneOf([Joi.string().external(async () => {})]).validate("a").error?.message).toMatch(/external/)
})
