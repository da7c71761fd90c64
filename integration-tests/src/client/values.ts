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
