import { isDeepStrictEqual } from "node:util"
import fc from "fast-check"
import { beforeAll, describe, expect, test, vi } from "vitest"
import { z } from "zod"
import { sampleSchemas, scalar, seed, valueOfDepth } from "./arbitraries.ts"
import { compileSchemas, type Mode, outcomeOf, RUNTIMES } from "./compile.ts"
import { integer, object, string } from "./table.ts"

const schemas = sampleSchemas(160, [
  { ...integer, default: 1 },
  { ...integer, format: "int64" },
  { ...string, format: "date" },
  { ...string, format: "date-time" },
  { ...string, writeOnly: true },
  { readOnly: true },
  // Many properties are told apart in another way than few.
  object({ ...Object.fromEntries([..."defghijklm"].map((key) => [key, integer])), a: string, b: integer }),
  object({ a: { ...string, default: "a" }, b: integer }, { default: {} }),
  object({ a: { const: "a" }, b: string }, { required: ["a"] }),
])

class Row {
  readonly #json: unknown
  hidden = "secret"
  constructor(json: unknown) {
    this.#json = json
  }
  toJSON() {
    return this.#json
  }
}

class Instance {
  get c() {
    return "not sent"
  }
}

const onWire = fc.oneof(scalar, fc.constantFrom("2024-02-29", "2024-02-29T10:00:00Z", 2n ** 60n))
const inDisguise = fc.oneof(
  scalar,
  scalar,
  valueOfDepth(1).map((it) => new Row(it)),
  valueOfDepth(1).map((it) => Object.assign(new Instance(), typeof it === "object" && { a: it })),
  fc.constantFrom(
    undefined,
    () => 1,
    new Row(undefined),
    Object("a"),
    Object.defineProperty({ b: 1 }, "a", { value: 1 }),
  ),
)
const inProgram = fc.oneof(
  inDisguise,
  fc.constantFrom(new Date(0), new Date(Number.NaN), 1n, 2n ** 60n, null),
)
const sample = (leaf: fc.Arbitrary<unknown>) => fc.sample(valueOfDepth(2, leaf), { seed, numRuns: 120 })

const dateTime = { ...string, format: "date-time" }
const int64 = { ...integer, format: "int64" }
const columns = [
  dateTime,
  { ...dateTime, type: ["string", "null"] },
  { ...dateTime, pattern: ":00Z$" },
  { ...dateTime, maxLength: 20 },
  { ...dateTime, writeOnly: true },
  { ...dateTime, default: "2000-01-01T00:00:00Z" },
  int64,
  { ...int64, type: ["integer", "null"] },
  { ...int64, minimum: 0, multipleOf: 2 },
  { ...int64, enum: [1, 2] },
  { anyOf: [int64, dateTime] },
]

let module: Record<string, z.ZodType>
let rows: Record<string, z.ZodType>
beforeAll(async () => {
  const typeMappings = { "date-time": "Date", int64: "bigint" } as const
  module = (await compileSchemas(schemas, "zod", { typeMappings })).module
  const rowOf = (a: object) => object({ a, list: { type: "array", items: a } })
  const named = Object.fromEntries(columns.map((column, index) => [`Row${index}`, rowOf(column)]))
  rows = (await compileSchemas(named, "zod", { typeMappings })).module
})

function validatorOf(schema: z.ZodType, mode: Mode) {
  const validate = RUNTIMES.zod.validator(schema, 50, mode)
  return (value: unknown) => outcomeOf(validate(value))
}

describe.each(["table", "compiled"] as const)("the %s pass", (engine) => {
  test.each([
    [{}, onWire],
    [{ omitsNulls: true }, onWire],
    [{ outgoing: true }, inProgram],
    [{ outgoing: true, omitsNulls: true }, inProgram],
  ])("it gives what the walk gives, in the mode %j", (mode, leaf) => {
    const values = sample(leaf)
    let [valid, changed] = [0, 0]
    for (const [name, schema] of Object.entries(module)) {
      const [quick, walked] = [
        validatorOf(schema, { ...mode, engine }),
        validatorOf(schema, { ...mode, engine: "walk" }),
      ]
      const differences = values.flatMap((value) => {
        const [a, b] = [quick(value), walked(value)]
        if (!a.problems) valid++
        if (!a.problems && a.value !== value) changed++
        // That problem means that the quick verdict refused what the search for faults did not.
        return isDeepStrictEqual(a, b) && !a.problems?.includes(": is not valid") ? [] : [{ value, a, b }]
      })
      expect
        .soft(
          differences.slice(0, 1),
          `${name} = ${JSON.stringify(schemas[name.replace(/^s_|Input$/g, "")])}`,
        )
        .toEqual([])
    }
    expect(Math.min(valid - changed, changed)).toBeGreaterThan(200)
  })

  test.each([{}, { omitsNulls: true }, { outgoing: true }, { outgoing: true, omitsNulls: true }])(
    "it converts and omits the columns of a row as the walk does, in the mode %j",
    (mode) => {
      const date = fc.date({ min: new Date("-000100-01-01"), max: new Date("+010100-01-01") })
      const whole = fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(2n ** 53n - 3n, 2n ** 53n + 3n), fc.bigInt())
      const column = fc.oneof(
        date,
        date.map((it) => it.toJSON()),
        whole,
        whole.map(Number),
        fc.constantFrom(null, 0.5, -0, new Date(0), "1970-01-01T00:00:00Z", "2024-02-29T10:00:00+01:00"),
      )
      const cells = fc.sample(column, { seed, numRuns: 300 })
      for (const [name, schema] of Object.entries(rows)) {
        const [quick, walked] = [
          validatorOf(schema, { ...mode, engine }),
          validatorOf(schema, { ...mode, engine: "walk" }),
        ]
        const values = cells.flatMap((a) => [{ a }, { hidden: 1, list: [a], a }])
        const differences = values.filter((value) => !isDeepStrictEqual(quick(value), walked(value)))
        expect.soft(differences.slice(0, 1), name).toEqual([])
        const valid = values.filter((value) => !quick(value).problems)
        expect(valid.length, name).toBeGreaterThan(0)
      }
    },
  )

  test("an outgoing value is judged and sent as its JSON would be", () => {
    const values = sample(inDisguise).filter((value) => JSON.stringify(value) !== undefined)
    for (const [name, schema] of Object.entries(module)) {
      const send = validatorOf(schema, { outgoing: true, engine })
      const differences = values.filter(
        (value) =>
          JSON.stringify(send(value).value) !== JSON.stringify(send(JSON.parse(JSON.stringify(value))).value),
      )
      expect.soft(differences.slice(0, 1), name).toEqual([])
    }
  })

  test("unique items are compared as they are sent, though dropping from them again would make them equal", async () => {
    // Only a value with the write-only `a` matches the branch that declares `b`.
    const item = {
      anyOf: [object({ b: integer }, { required: ["a"] }), object({ a: { ...string, writeOnly: true } })],
    }
    const { module } = await compileSchemas(
      { List: { type: "array", items: item, uniqueItems: true } },
      "zod",
    )
    const send = validatorOf(module.s_List, { outgoing: true, engine })
    expect(send([{ b: 1 }, { b: 1, a: "a" }])).toEqual({ value: [{}, { b: 1 }] })
  })

  test("what needs no change is not copied, and what does is left as it was", () => {
    const validate = validatorOf(z.array(z.object({ a: z.object({ b: z.int() }) })), {
      outgoing: true,
      engine,
    })
    const kept = Object.freeze({ a: Object.freeze({ b: 1 }) })
    const clean = Object.freeze([kept])
    expect(validate(clean).value).toBe(clean)

    const { value } = validate(Object.freeze([kept, Object.freeze({ a: kept.a, stray: 1 })]))
    expect(value).toEqual([kept, kept])
    expect(value[0]).toBe(kept)
    expect(value[1].a).toBe(kept.a)
  })
})

test.each([false, true])(
  "a schema is compiled when it is busy, if zod allows it (jitless: %s)",
  (jitless) => {
    z.config({ jitless })
    const validate = validatorOf(z.array(z.object({ a: z.int() })), {})
    const validateSmall = validatorOf(z.object({ a: z.int() }), {})
    z.config({ jitless: false })
    const compile = vi.spyOn(globalThis, "Function")
    try {
      expect(validate([{ a: 1, stray: 1 }])).toEqual({ value: [{ a: 1 }] })
      expect(compile).not.toHaveBeenCalled()
      const { value } = validate(Array(600_000).fill({ a: 1, stray: 1 }))
      expect([value.length, value[0], value.at(-1)]).toEqual([600_000, { a: 1 }, { a: 1 }])
      expect(compile.mock.calls.length > 0).toBe(!jitless)

      compile.mockClear()
      for (let use = 0; use < 1000; use++)
        expect(validateSmall({ a: 1, stray: 1 })).toEqual({ value: { a: 1 } })
      expect(compile.mock.calls.length > 0).toBe(!jitless)
    } finally {
      compile.mockRestore()
    }
  },
)
