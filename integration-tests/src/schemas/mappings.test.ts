import * as joi from "@routewright/typescript-express-runtime/joi"
import * as zod from "@routewright/typescript-express-runtime/zod"
import Joi from "joi"
import { describe, expect, test } from "vitest"
import { z } from "zod"
import { type Mode, outcomeOf } from "./compile.ts"
import { gives, refused } from "./table.ts"

class Cents {
  readonly #count: number
  constructor(count: number) {
    this.#count = count
  }
  get count() {
    return this.#count
  }
  toJSON() {
    return "not for the wire"
  }
}

const money = {
  decode(text: string) {
    if (!/^\d+\.\d\d$/.test(text)) throw new RangeError(`${text} is no amount`)
    return new Cents(Math.round(Number(text) * 100))
  },
  encode: (cents: Cents) => (cents.count / 100).toFixed(2),
}
const span = {
  decode: ({ from }: { from: Date }) => ({ year: from.getUTCFullYear() }),
  encode: ({ year }: { year: number }) => ({ from: new Date(Date.UTC(year)), stray: 1 }),
}

const spellings = {
  zod: {
    ...zod,
    string: z.string(),
    number: z.number(),
    integer: z.int(),
    object: z.object,
    array: z.array,
    optional: (it) => it.optional(),
    nullable: (it) => it.nullable(),
    defaulted: (it, value) => it.prefault(value),
  },
  joi: {
    ...joi,
    string: Joi.string().min(0),
    number: Joi.number().unsafe(),
    integer: Joi.number().integer(),
    object: (shape) => Joi.object(shape),
    array: (items) => Joi.array().items(items),
    optional: (it) => it,
    nullable: (it) => it.allow(null),
    defaulted: (it, value) => it.default(value),
  },
}

const BIG = 2n ** 62n + 1n

describe.each(Object.entries(spellings))("with %s", (_, s) => {
  const outcome = (schema: object, value: unknown, mode?: Mode) =>
    outcomeOf(s.schemaLibrary.validator(schema, 50, mode)(value))
  const moment = s.asDate(s.formatted("iso-date-time"))
  const price = s.withCodec(s.string, money)

  test.each([
    [moment, "2024-02-29T12:00:00.123456+02:00", gives(new Date("2024-02-29T10:00:00.123Z"))],
    [moment, "0099-01-01t00:00:00", gives(new Date("0099-01-01T00:00:00Z"))],
    [moment, "2016-12-31T23:59:60Z", gives(new Date("2016-12-31T23:59:59.999Z"))],
    [moment, "2023-02-29T12:00:00Z", refused(": must be a valid date-time")],
    [s.asDate(s.formatted("date")), "2024-02-29", gives(new Date("2024-02-29T00:00:00Z"))],
    [s.anyOf([s.string, moment]), "2024-02-29T00:00:00Z", gives(new Date("2024-02-29T00:00:00Z"))],
    [s.anyOf([s.string, moment]), "soon", gives("soon")],
    [s.int64(), 5, gives(5n)],
    [s.int64(), 2n ** 63n, refused(": must be at most 9223372036854775807")],
    [s.int64(), 2 ** 60, refused(": must be an integer, written with all its digits")],
    [s.int64({ exclusiveMinimum: BIG }), BIG, refused(`: must be more than ${BIG}`)],
    [s.int64({ multipleOf: [2] }), BIG, refused(": must be a multiple of 2")],
    [s.int64({ values: [1, BIG] }), BIG - 1n, refused(`: must be 1 or ${BIG}`)],
    [s.bigInteger({ values: [1n] }), 1, gives(1n)],
    [s.asBigInt(s.string), String(BIG), gives(BIG)],
    [s.asBigInt(s.string), "0x10", refused(": must be the digits of an integer")],
    [s.number, BIG, gives(2 ** 62)],
    [s.integer, BIG, refused(": is an integer beyond 2^53, which JavaScript cannot hold exactly")],
    [s.anyOf([s.number, s.int64()]), BIG, gives(BIG)],
    [s.array(price), ["1.50", "secret"], refused("1: is not valid for its type")],
    [s.oneOf([price, s.formatted("date")]), "2024-02-29", gives("2024-02-29")],
    [s.withCodec(s.object({ from: moment }), span), { from: "2024-02-29T00:00:00Z" }, gives({ year: 2024 })],
    [
      s.object({ id: s.defaulted(s.int64(), BIG), at: s.defaulted(moment, "1970-01-01T00:00:00") }),
      {},
      gives({ id: BIG, at: new Date(0) }),
    ],
    [s.binary({ maxLength: 1 }), new Blob(["é"]), refused(": must have at most 1 byte")],
  ])("a received value is judged, then converted (row %#)", (schema, value, expected) => {
    expect(outcome(schema, value)).toStrictEqual(expected)
  })

  test.each([
    [moment, new Date("9999-12-31T23:59:59-05:00"), gives("9999-12-31T05:00:59.000-23:59")],
    [moment, new Date("0000-01-01T00:00:00+01:00"), gives("0000-01-01T22:59:00.000+23:59")],
    [moment, new Date(0), gives("1970-01-01T00:00:00.000Z")],
    [s.asDate(s.formatted("date")), new Date(0), gives("1970-01-01")],
    [s.array(s.int64()), [5n, BIG, 6], gives([5, BIG, 6])],
    [s.asBigInt(s.string), BIG, gives(String(BIG))],
    [s.array(s.nullable(price)), [new Cents(150), null], gives(["1.50", null])],
    [
      s.array(s.anyOf([s.object({}), s.string, price])),
      [new Cents(150), "free", {}],
      gives(["1.50", "free", {}]),
    ],
    [s.object({ price: s.optional(price) }), { price: undefined }, gives({})],
    [s.array(price), [null], refused("0: must be a string, got null")],
    [
      s.withCodec(s.string, { ...money, encode: () => expect.unreachable() }),
      1,
      refused(": could not be encoded, got a number"),
    ],
    [s.withCodec(s.formatted("uuid"), money), new Cents(1), refused(": must be a valid uuid")],
    [
      s.withCodec(s.object({ from: moment }), span),
      { year: 1970 },
      gives({ from: "1970-01-01T00:00:00.000Z" }),
    ],
    [
      s.withKeywords(s.array(price), { uniqueItems: true }),
      [new Cents(1), new Cents(2)],
      gives(["0.01", "0.02"]),
    ],
  ])("an outgoing value is converted, then judged (row %#)", (schema, value, expected) => {
    expect(outcome(schema, value, { outgoing: true })).toStrictEqual(expected)
  })

  test("null is omitted for a codec, which never sees it", () => {
    const encode = () => expect.unreachable()
    const seen: unknown[] = []
    const codec = { decode: encode, encode: (it: unknown) => String(seen.push(it)) }
    const schema = s.object({ price: s.optional(s.withCodec(s.string, codec)) })
    expect(outcome(schema, { price: null }, { outgoing: true, omitsNulls: true })).toStrictEqual(gives({}))
    expect(seen).toEqual([])
  })

  test("what decode throws is the cause", () => {
    expect(s.schemaLibrary.validator(price, 1)("free").cause).toEqual(new RangeError("free is no amount"))
  })

  test("a codec without its functions is refused", () => {
    expect(() => outcome(s.withCodec(s.string, {}), "")).toThrow(
      "must be an object with the functions decode and encode",
    )
  })

  test("a trusted value is converted where it fits, and loses nothing", () => {
    const schema = s.object({ id: s.int64(), at: moment, count: s.integer, prices: s.array(price) })
    const value = { id: 1, at: "soon", count: BIG, stray: [1] }
    expect(outcome(schema, value, { trusting: true })).toStrictEqual(
      gives({ ...value, id: 1n, count: 2 ** 62 }),
    )
    expect(outcome(schema, { prices: ["free"] }, { trusting: true })).toEqual(
      refused("prices.0: is not valid for its type"),
    )
    expect(outcome(schema, { at: new Date(Number.NaN) }, { trusting: true, outgoing: true })).toEqual(
      refused("at: could not be encoded"),
    )
    expect(
      outcome(schema, { prices: [new Cents(1)], stray: 1 }, { trusting: true, outgoing: true }),
    ).toStrictEqual(gives({ prices: ["0.01"], stray: 1 }))
  })
})
