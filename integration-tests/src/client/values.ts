import fc from "fast-check"

/** A schema, and random values of it. */
export interface Kind {
  schema: object
  values: fc.Arbitrary<unknown>
}

const AWKWARD = [..."/?#%&=+,;.|[]{}\"'\\ \t\r\n:@~-_*ab1é日😀", "%2F", "..", "null", "true"]

/** Text that leans towards what means something on the wire, less what `excluded` matches. */
export function text(excluded?: RegExp): Kind {
  const unit = fc.constantFrom(...AWKWARD.filter((it) => !excluded?.test(it)))
  return { schema: { type: "string" }, values: fc.string({ unit, minLength: 1, maxLength: 6 }) }
}

export const integer: Kind = { schema: { type: "integer" }, values: fc.maxSafeInteger() }

export const boolean: Kind = { schema: { type: "boolean" }, values: fc.boolean() }

export const number: Kind = {
  schema: { type: "number" },
  // No text keeps the sign of zero.
  values: fc.double({ noNaN: true, noDefaultInfinity: true }).map((it) => it + 0),
}

/** Never empty, since most styles write an empty list as nothing at all. */
export function listOf({ schema, values }: Kind): Kind {
  return {
    schema: { type: "array", items: schema },
    values: fc.array(values, { minLength: 1, maxLength: 3 }),
  }
}

/** The first property is required, and the others come and go. */
export function objectOf(kinds: Record<string, Kind>): Kind {
  const entries = Object.entries(kinds)
  const required = Object.keys(kinds).slice(0, 1)
  const properties = Object.fromEntries(entries.map(([name, kind]) => [name, kind.schema]))
  const model = Object.fromEntries(entries.map(([name, kind]) => [name, kind.values]))
  return {
    schema: { type: "object", required, properties },
    values: fc.record(model, { requiredKeys: required, noNullPrototype: true }),
  }
}

export const nested: Kind = objectOf({
  name: text(),
  tags: listOf(text()),
  lines: listOf(objectOf({ count: integer, price: number, extra: objectOf({ gift: boolean }) })),
})

/** What turns the kinds below into the values that programs hold. */
export const MAPPINGS = {
  typeMappings: {
    "date-time": "Date",
    date: "Date",
    int64: "bigint",
    word: { module: "./word.ts", export: "word" },
  },
  files: {
    "word.ts": `export const word = {
      decode: (text: string) => ({ letters: [...text] }),
      encode: ({ letters }: { letters: string[] }) => letters.join(""),
    }`,
  },
} as const

const dates = fc.date({ min: new Date("1000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true })

export const dateTime: Kind = { schema: { type: "string", format: "date-time" }, values: dates }

export const day: Kind = {
  schema: { type: "string", format: "date" },
  values: dates.map((it) => new Date(it.toISOString().slice(0, 10))),
}

export const int64: Kind = {
  schema: { type: "integer", format: "int64" },
  values: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
}

/** By a codec of the user's own. */
export const word: Kind = {
  schema: { type: "string", format: "word" },
  values: fc.record(
    { letters: fc.array(fc.constantFrom(..."abc"), { minLength: 1 }) },
    { noNullPrototype: true },
  ),
}

export function oneOf(...kinds: Kind[]): Kind {
  return {
    schema: { oneOf: kinds.map((it) => it.schema) },
    values: fc.oneof(...kinds.map((it) => it.values)),
  }
}

export function withXml(xml: object, kind: Kind): Kind {
  return { ...kind, schema: { ...kind.schema, xml } }
}

export const mapped: Kind = objectOf({ id: int64, at: dateTime, on: day, word, count: integer })

export const deeplyMapped: Kind = objectOf({ all: listOf(mapped), either: oneOf(dateTime, int64) })
