import { beforeAll, describe, expect, test } from "vitest"
import { LIBRARIES } from "../support/index.ts"
import { compileSchemas, type Mode, ref } from "./compile.ts"
import { gives, integer, object, refused, string } from "./table.ts"

const secret = { ...string, writeOnly: true }
const day = { ...string, format: "date" }
const moment = { ...string, format: "date-time" }
const array = (items: object, more: object = {}) => ({ type: "array", items, ...more })
const required = (...names: string[]) => ({ required: names })

const schemas = {
  User: object({ id: integer, name: string, pin: secret }, required("id")),
  Open: object({ id: integer }, { additionalProperties: true }),
  Closed: object({ id: integer }, { additionalProperties: false }),
  Times: object({
    day,
    moment,
    either: { anyOf: [day, moment] },
    maybe: { ...day, type: ["string", "null"] },
  }),
  Listing: array({ ...string, enum: ["2024-03-01T01:30:00Z", "1970-01-01"] }),
  Count: { ...integer, maximum: 2 ** 62 },
  Names: array({ type: ["string", "null"] }),
  Days: array(day, { uniqueItems: true }),
  Patterned: object({ secretKnown: string }, { patternProperties: { "^secret": secret } }),
  Extra: object({ id: integer }, { additionalProperties: secret }),
  Listed: object({ pins: array(secret, { minItems: 1 }) }),
  Pair: { type: "array", prefixItems: [secret, string, secret], minItems: 3, items: false },
  Sealed: { anyOf: [ref("User"), string], unevaluatedProperties: secret },
  Row: object(
    { id: integer, note: string, tag: { type: ["string", "null"] }, owner: ref("User") },
    required("id"),
  ),
  Contact: object({ mail: string, phone: string }, { oneOf: [required("mail"), required("phone")] }),
  Either: { oneOf: [object({ a: string }), object({ a: { type: "null" } }, required("a"))] },
  Cat: object({ kind: { const: "cat" }, chip: secret, lives: integer }, required("kind", "lives")),
  Dog: object({ kind: { const: "dog" }, barks: integer }, required("kind")),
  Pet: { oneOf: [ref("Cat"), ref("Dog")] },
  Loose: { anyOf: [ref("User"), ref("Closed")] },
}

const json = (view: unknown, fields: object = {}) =>
  Object.assign(Object.create({ toJSON: () => view }), fields)
const date = new Date("2024-02-29T23:30:00-02:00")
const iso = "2024-03-01T01:30:00.000Z"

class WithGetter {
  id = 1
  get name() {
    return "hidden"
  }
}

type Row = [name: string, value: unknown, expected: object]

const replies: Row[] = [
  ["User", json({ id: 1 }, { id: 1, name: "hidden" }), gives({ id: 1 })],
  ["User", { id: json(1), name: { toJSON: (key: string) => key } }, gives({ id: 1, name: "name" })],
  ["User", { id: 1, name: json(undefined) }, gives({ id: 1 })],
  ["User", new WithGetter(), gives({ id: 1 })],
  ["User", Object.defineProperty({ id: 1, stray: 1 }, "name", { value: "hidden" }), gives({ id: 1 })],
  ["User", Object.create({ id: 1 }), refused("id: is required")],
  ["User", { id: 1, pin: 7, stray: { toJSON: () => expect.unreachable() } }, gives({ id: 1 })],
  [
    "User",
    { id: date, name: null },
    refused("id: must be an integer, got a Date", "name: must be a string, got null"),
  ],
  ["User", { id: Number.NaN }, refused("id: must be an integer, got a number that is not finite")],
  ["User", [], refused(": must be an object, got an array")],
  ["Open", json({ id: 1, toJSON: () => "again" }), gives({ id: 1 })],
  [
    "Open",
    { a: [{ b: json(1, { hash: "hidden" }), c: date, d: () => 1 }] },
    gives({ a: [{ b: 1, c: iso }] }),
  ],
  ["Open", { toJSON: "only data" }, gives({ toJSON: "only data" })],
  ["Closed", { id: 1, a: undefined, b: () => 1 }, gives({ id: 1 })],
  [
    "Times",
    { day: date, moment: date, either: date, maybe: date },
    gives({ day: "2024-03-01", moment: iso, either: iso, maybe: "2024-03-01" }),
  ],
  ["Times", { maybe: new Date("never") }, refused("maybe: must be a string or null, got an invalid Date")],
  ["Listing", [date, new Date(0)], gives(["2024-03-01T01:30:00Z", "1970-01-01"])],
  ["Count", 5n, gives(5)],
  ["Count", 2n ** 62n, gives(2n ** 62n)],
  ["Count", 2n ** 62n + 1n, refused(": must be at most 4611686018427388000")],
  ["Count", 2 ** 60, refused(": is an integer beyond 2^53, which JavaScript cannot hold exactly")],
  ["Names", [undefined, json("a")], gives([null, "a"])],
  ["Days", [date, new Date("2024-03-01")], refused(": must have unique items, but items 0 and 1 are equal")],
  ["Patterned", { secretOne: 1, secretKnown: 1 }, gives({})],
  ["Extra", { id: 1, other: 1 }, gives({ id: 1 })],
  ["Listed", { pins: ["a", 1] }, gives({ pins: [] })],
  ["Pair", ["a", "b", "c"], gives([null, "b"])],
  ["Sealed", { id: 1, other: 1 }, gives({ id: 1 })],
]

const withNulls: Row[] = [
  [
    "Row",
    { id: 1, note: null, tag: null, owner: { id: 2, name: null } },
    gives({ id: 1, tag: null, owner: { id: 2 } }),
  ],
  ["Row", { id: 1, owner: json(null) }, gives({ id: 1 })],
  ["Row", { id: null }, refused("id: must be an integer, got null")],
  ["Contact", { mail: null, phone: "1" }, gives({ phone: "1" })],
  ["Either", { a: null }, gives({ a: null })],
]

const user = { id: "1", pin: "hidden", hash: "hidden" }
const wrong: [name: string, value: unknown, sent: unknown][] = [
  ["User", user, { id: "1" }],
  ["User", [user], [{ id: "1" }]],
  ["User", json(user), { id: "1" }],
  ["Row", { id: 1, note: user }, { id: 1, note: {} }],
  ["Closed", user, { id: "1" }],
  ["Loose", { ...user, name: "a" }, { id: "1", name: "a" }],
  ["Pet", { kind: "cat", chip: "hidden", hash: "hidden" }, { kind: "cat" }],
  ["Pet", { kind: "cow", chip: "hidden", barks: 1, hash: "hidden" }, { kind: "cow", barks: 1 }],
]

describe.each(LIBRARIES)("with %s", (library) => {
  let compiled: Awaited<ReturnType<typeof compileSchemas>>
  beforeAll(async () => {
    compiled = await compileSchemas(schemas, library)
  })
  const send = (name: string, value: unknown, mode?: Mode) =>
    compiled.outcome(name, value, { outgoing: true, ...mode })

  test.each(replies)("%s is sent as JSON sees it (row %#)", (name, value, expected) => {
    expect(send(name, value)).toStrictEqual(expected)
  })

  test.each(withNulls)("%s omits the nulls that it cannot have (row %#)", (name, value, expected) => {
    expect(send(name, value, { omitsNulls: true })).toStrictEqual(expected)
  })

  test.each(wrong)("a wrong %s still loses what is undeclared or writeOnly (row %#)", (name, value, sent) => {
    expect(send(name, value, { lenient: true })).toStrictEqual({ problems: expect.any(Array), value: sent })
  })

  test.each([
    ["Listed", { pins: [] }],
    ["Pair", [null, "b"]],
  ])("a client takes %s without its writeOnly items", (name, value) => {
    expect(compiled.outcome(name, value)).toEqual({ value })
  })

  test("a circular value or a toJSON that throws is a problem, with the error as its cause", () => {
    const circle: Record<string, unknown> = {}
    circle.self = circle
    const error = new Error("not loaded")
    const toJSON = () => {
      throw error
    }
    expect(compiled.validate("Open", circle, { outgoing: true }).cause).toBeInstanceOf(TypeError)
    expect(compiled.validate("User", { id: { toJSON } }, { outgoing: true }).cause).toBe(error)
  })

  test.each([
    [{ id: 5n, at: date }, false],
    [{ id: 2n ** 60n }, true],
    [{ deep: [json(2n ** 60n)] }, true],
  ])("a verdict says whether a bigint is left in the value (row %#)", (value, expected) => {
    expect(compiled.validate("Open", value, { outgoing: true }).hasBigInteger).toBe(expected)
  })

  test("toJSON is asked once, however many branches look", () => {
    let calls = 0
    const id = { toJSON: () => ++calls }
    expect(send("Loose", { id })).toEqual(gives({ id: 1 }))
  })
})
