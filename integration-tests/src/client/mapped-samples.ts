// Schemas with mapped values in every kind of place, each with values that are meant for it.
import fc from "fast-check"

export interface Sample {
  schema: object
  values: fc.Arbitrary<unknown>
}

const leaf = (schema: object, ...values: unknown[]): Sample => ({
  schema,
  values: fc.constantFrom(...values),
})
const MOMENT = "2024-02-29T12:00:00+02:00"
const HUGE = 2n ** 60n + 1n

const LEAVES = [
  leaf(
    { type: "string", format: "date-time" },
    MOMENT,
    "1999-12-31T23:59:60Z",
    "2020-01-01T00:00:00.123456Z",
  ),
  leaf({ type: ["string", "null"], format: "date-time" }, MOMENT, null),
  leaf({ type: "string", format: "date-time", pattern: ":\\d\\dZ$" }, "2024-02-29T12:00:00Z"),
  leaf({ type: "string", format: "date" }, "2024-02-29"),
  leaf({ type: "integer", format: "int64" }, 1, HUGE, -HUGE),
  leaf({ type: "integer", format: "int64", maximum: 0 }, 0, -HUGE),
  leaf({ type: "string", format: "int64" }, "7", String(HUGE)),
  leaf({ $ref: "#/components/schemas/Money" }, "5c"),
  leaf({ $ref: "#/components/schemas/Span" }, { from: MOMENT }),
  leaf({ type: "string", format: "uuid" }, "0b0e3b8e-6f0a-4c55-9d3b-0123456789ab"),
  leaf({ type: "number" }, 1, 0.5, HUGE),
  leaf({ type: "string" }, "soon", "7", "2023-02-30T00:00:00Z", "2024-02-29T12:00:00"),
  leaf({ const: "x" }, "x"),
  leaf({ const: "y" }, "y"),
  leaf({ type: "boolean" }, true),
  leaf({}, "free", [HUGE]),
]

/** The schemas that have codecs. */
export const CODED = {
  Money: { type: "string", pattern: "^\\d+c$" },
  Span: { type: "object", required: ["from"], properties: { from: { type: "string", format: "date-time" } } },
}

export const CODECS = `
  class Boxed<Value> {
    kind: string
    value: Value
    constructor(kind: string, value: Value) { this.kind = kind; this.value = value }
  }
  const boxing = <Value>(kind: string) => ({
    decode: (value: Value) => new Boxed(kind, value),
    encode(box: Boxed<Value>) {
      if (box.kind !== kind) throw new TypeError("another kind")
      return box.value
    },
  })
  export const money = boxing<string>("money")
  export const span = boxing<{ from: Date }>("span")
  export const uuid = boxing<string>("uuid")`

function objectOf(parts: Record<string, Sample>, required: string[], others?: Sample): Sample {
  const each = <Value>(pick: (part: Sample) => Value) =>
    Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, pick(part)]))
  const requiredKeys = required.filter((name) => name in parts)
  return {
    schema: {
      type: "object",
      required: requiredKeys,
      properties: each((it) => it.schema),
      additionalProperties: others?.schema,
    },
    values: fc.record<Record<string, unknown>, string>(
      { ...each((it) => it.values), ...(others && { z: others.values }) },
      { requiredKeys, noNullPrototype: true },
    ),
  }
}

function unionOf(keyword: string, branches: Sample[]): Sample {
  return {
    schema: { [keyword]: branches.map((it) => it.schema) },
    values: fc.oneof(...branches.map((it) => it.values)),
  }
}

function conditionalOf(one: Sample, other: Sample): Sample {
  const branch = (kind: string, a: Sample) => objectOf({ kind: leaf({ type: "string" }, kind), a }, ["kind"])
  const [first, second] = [branch("x", one), branch("y", other)]
  const schema = {
    type: "object",
    if: { properties: { kind: { const: "x" } } },
    // biome-ignore lint/suspicious/noThenProperty: it is the keyword of JSON Schema
    then: first.schema,
    else: second.schema,
  }
  return { schema, values: fc.oneof(first.values, second.values) }
}

/** `earlier` are references to the samples that exist already. */
export function sample(depth: number, earlier: readonly Sample[]): fc.Arbitrary<Sample> {
  if (depth === 0) return fc.constantFrom(...LEAVES, ...earlier)
  const inner = fc.oneof(sample(0, earlier), sample(depth - 1, earlier))
  const key = fc.constantFrom("a", "b", "c")
  const parts = fc.dictionary(key, inner, { minKeys: 1, maxKeys: 3 })
  const objects = (all: typeof parts) => fc.tuple(all, fc.uniqueArray(key)).map((it) => objectOf(...it))
  const branches = <Item>(item: fc.Arbitrary<Item>) => fc.array(item, { minLength: 2, maxLength: 3 })
  const keyword = fc.constantFrom("anyOf", "oneOf")
  return fc.oneof(
    objects(parts),
    fc.tuple(parts, inner).map(([it, others]) => objectOf(it, [], others)),
    inner.map(({ schema, values }) => ({
      schema: { type: "array", items: schema },
      values: fc.array(values, { maxLength: 2 }),
    })),
    fc.tuple(inner, inner).map(([first, rest]) => ({
      schema: { type: "array", prefixItems: [first.schema], items: rest.schema },
      values: fc.tuple(first.values, rest.values),
    })),
    inner.map(({ schema, values }) => ({
      schema: { type: "object", patternProperties: { "^x": schema } },
      values: values.map((xy) => ({ xy, other: MOMENT })),
    })),
    fc.tuple(keyword, branches(sample(0, []))).map((it) => unionOf(...it)),
    fc.tuple(keyword, branches(objects(parts))).map((it) => unionOf(...it)),
    fc.tuple(keyword, branches(parts)).map(([word, all]) =>
      unionOf(
        word,
        all.map((it, tag) => objectOf({ ...it, tag: leaf({ const: `t${tag}` }, `t${tag}`) }, ["tag"])),
      ),
    ),
    fc.tuple(inner, inner).map((it) => conditionalOf(...it)),
  )
}
