import fc from "fast-check"
import { ref } from "./compile.ts"

// Schemas and values draw on the same few keys and scalars, so that they often meet.
const KEYS = ["a", "b", "ab", "c"]
const key = fc.constantFrom(...KEYS)
const text = fc.constantFrom("", "a", "ab", "abc", "1", "😀", "😀😀")
const number = fc.constantFrom(-1, 0, 1, 2, 3, 6, 0.5, 1.5)
export const scalar = fc.oneof(text, number, fc.constantFrom(true, false, null))
const count = fc.integer({ min: 0, max: 3 })
const pattern = fc.constantFrom("^a", "b$", "^.$", "\\d")
const type = fc.constantFrom("object", "array", "string", "number", "integer", "boolean", "null")

const few = <T>(item: fc.Arbitrary<T>, minLength = 1) => fc.array(item, { minLength, maxLength: 3 })
const distinct = <T>(item: fc.Arbitrary<T>) =>
  fc.uniqueArray(item, { minLength: 1, maxLength: 3, selector: (it) => JSON.stringify(it) })
const byKey = <T>(item: fc.Arbitrary<T>, keys = key) =>
  fc.dictionary(keys, item, { maxKeys: 3, noNullPrototype: true })

export function valueOfDepth(depth: number, leaf: fc.Arbitrary<unknown> = scalar): fc.Arbitrary<unknown> {
  if (depth === 0) return leaf
  const part = valueOfDepth(depth - 1, leaf)
  return fc.oneof(leaf, few(part, 0), byKey(part), byKey(part))
}

export const seed = Number(process.env.SEED ?? 20_260)

/** Schemas by name. Each run of eight may refer to its own earlier members. `extras` are further leaves. */
export function sampleSchemas(count: number, extras: readonly object[] = []): Record<string, unknown> {
  const names = Array.from({ length: count }, (_, index) => `S${index}`)
  return Object.fromEntries(
    names.map((name, index) => {
      const arbitrary = schema(name, names.slice(index - (index % 8), index), extras)
      return [name, fc.sample(arbitrary, { seed: seed + index, numRuns: 1 })[0]]
    }),
  )
}

/** One to three of the keywords, each with a value. */
function someOf(keywords: Record<string, fc.Arbitrary<unknown>>) {
  const entry = fc.oneof(...Object.entries(keywords).map(([name, it]) => it.map((chosen) => [name, chosen])))
  return few(entry).map(Object.fromEntries)
}

const stringKeywords = { minLength: count, maxLength: count, pattern }
const numberKeywords = {
  minimum: number,
  maximum: number,
  exclusiveMinimum: number,
  exclusiveMaximum: number,
  multipleOf: fc.constantFrom(0.5, 2, 3),
}

/** A schema that may refer to `earlier` anywhere, and to `self` inside a property or an item. */
function schema(
  self: string,
  earlier: readonly string[],
  extras: readonly object[],
  depth = 2,
): fc.Arbitrary<unknown> {
  const leaf = fc.oneof(
    ...(extras.length > 0 ? [{ arbitrary: fc.constantFrom(...extras), weight: 5 }] : []),
    fc.boolean(),
    fc.record({ type }),
    fc.record({ type: distinct(type) }),
    fc.record({ enum: distinct(valueOfDepth(1)) }),
    fc.record({ const: scalar }),
    someOf({ type: fc.constant("string"), ...stringKeywords }),
    someOf({ type: fc.constantFrom("number", "integer"), ...numberKeywords }),
    fc.record({ required: distinct(key) }),
    ...(earlier.length > 0 ? [fc.constantFrom(...earlier).map(ref)] : []),
  )
  if (depth === 0) return leaf

  const inner = schema(self, earlier, extras, depth - 1)
  const part = fc.oneof({ arbitrary: inner, weight: 6 }, { arbitrary: fc.constant(ref(self)), weight: 1 })
  const objectKeywords = {
    properties: byKey(part),
    required: distinct(key),
    additionalProperties: part,
    patternProperties: byKey(part, pattern),
    propertyNames: someOf(stringKeywords),
    minProperties: count,
    maxProperties: count,
    dependentRequired: byKey(distinct(key)),
    dependentSchemas: byKey(inner),
  }
  const arrayKeywords = {
    items: part,
    prefixItems: few(part),
    minItems: count,
    maxItems: count,
    uniqueItems: fc.boolean(),
  }
  const logic = { allOf: few(inner), anyOf: few(inner), oneOf: few(inner), not: inner }
  const all = (...parts: fc.Arbitrary<object>[]) =>
    fc.tuple(...parts).map((objects) => Object.assign({}, ...objects))
  const object = fc.record({ type: fc.constant("object"), properties: byKey(part) })

  return fc.oneof(
    leaf,
    object,
    all(object, someOf(objectKeywords)),
    all(object, someOf(logic)),
    all(fc.constant({ type: "array" }), someOf(arrayKeywords)),
    fc.record({ contains: part, minContains: count, maxContains: count }, { requiredKeys: ["contains"] }),
    someOf(logic),
    fc.record({ if: inner, then: inner, else: inner }, { requiredKeys: ["if"] }),
    someOf({ type, ...objectKeywords, ...arrayKeywords, ...stringKeywords, ...logic }),
  )
}
