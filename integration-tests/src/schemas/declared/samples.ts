// Random schemas that lean on what happens around the verdict: marks, defaults, conditions and discriminators.
import fc from "fast-check"
import { seed } from "../arbitraries.ts"
import { ref } from "../compile.ts"

export { seed }

// Schemas and values draw on the same few keys and scalars, so that they often meet.
const key = fc.constantFrom("a", "b", "ab", "c")
const keys = fc.uniqueArray(key, { minLength: 1, maxLength: 2 })
const scalar = fc.constantFrom("x", "y", "z", 1, 2, null)
const count = fc.integer({ min: 1, max: 2 })

const merged = (...parts) => fc.tuple(...parts).map((objects) => Object.assign({}, ...objects))
const maybe = (arbitrary, weight = 1) =>
  fc.oneof({ arbitrary, weight }, { arbitrary: fc.constant({}), weight: 3 })
const byKey = (item, minKeys = 1, maxKeys = 3) =>
  fc.dictionary(key, item, { minKeys, maxKeys, noNullPrototype: true })
const few = (item) => fc.array(item, { minLength: 2, maxLength: 3 })

const GROUP = 6
const isParent = (index: number) => index % GROUP === 2

const mark = maybe(fc.constantFrom({ readOnly: true }, { writeOnly: true }), 2)

const leaf = fc.constantFrom(
  {},
  { type: "object" },
  { type: "string" },
  { type: "string" },
  { type: "string", default: "x" },
  { type: "integer" },
  { type: "integer", format: "int64" },
  { type: ["string", "null"] },
  { const: "x" },
  { enum: ["x", "y"] },
  { enum: ["y", "z"], "x-enum-extensibility": "open" },
)

/** A schema that may refer to `earlier` anywhere, and to `self` inside a property. */
function schema(self: string, earlier: readonly string[], depth: number) {
  const refs = earlier.length > 0 ? [fc.constantFrom(...earlier).map(ref)] : []
  const inner = depth > 0 ? [schema(self, earlier, depth - 1)] : []
  const itself = fc.constantFrom(ref(self), { ...ref(self), default: {} })
  const unmarked = fc.oneof({ arbitrary: leaf, weight: 8 }, ...inner, ...inner, ...inner, ...refs, itself)
  const part = merged(unmarked, mark)
  const required = fc.record({ required: keys })
  const object = merged(
    fc.record({ type: fc.constant("object"), properties: byKey(part) }),
    maybe(required, 3),
  )
  const piece = fc.oneof(object, object, required, fc.record({ properties: byKey(part) }), ...refs)

  const logic = fc.oneof(
    // To extend a parent is to join its family, which the plain schemas would not know.
    fc.record({ allOf: few(piece.filter((it) => !it.$ref || !isParent(Number(/\d+$/.exec(it.$ref))))) }),
    fc.record({ anyOf: few(piece) }),
    fc.record({ oneOf: few(piece) }),
    fc.record({ oneOf: few(piece) }),
    fc.record({ not: piece }),
    fc.record({ if: piece, then: piece, else: piece }, { requiredKeys: ["if", "then"] }),
    fc.record({ dependentSchemas: byKey(piece, 1, 1) }),
  )
  const keyword = fc.oneof(
    fc.record({ dependentRequired: byKey(keys, 1, 1) }),
    fc.record({ minProperties: count }),
    fc.record({ maxProperties: count }),
    fc.record({ additionalProperties: fc.oneof(part, fc.constant(false)) }),
    fc.record({ patternProperties: fc.record({ "^a": part }) }),
  )
  const list = merged(
    fc.record({ type: fc.constant("array"), items: fc.oneof(object, part) }),
    fc.oneof(
      fc.constant({ uniqueItems: true }),
      fc.record({ prefixItems: few(part), minItems: count }),
      fc.record({ contains: piece, maxContains: count }, { requiredKeys: ["contains"] }),
    ),
  )
  return fc.oneof(
    merged(object, maybe(keyword, 6)),
    { arbitrary: merged(object, logic, maybe(keyword)), weight: 3 },
    merged(fc.constant({ type: "object" }), logic),
    logic,
    list,
    fc.oneof(fc.record({ oneOf: few(unmarked.filter((it) => !it.$ref)) }), fc.record({ not: leaf })),
  )
}

/**
 * A parent with a discriminator and two children that inherit it. `plain` says the same to a validator that knows
 * no discriminator.
 */
function family(name: string, index: number, earlier: readonly string[]) {
  const part = merged(fc.oneof(leaf, fc.constantFrom(...earlier).map(ref)), mark)
  const own = merged(fc.record({ properties: byKey(part) }), maybe(fc.record({ required: keys }), 3))
  const [tagMark, shared, ...extras] = sample(fc.tuple(maybe(mark, 3), own, own, own), index)
  const base = {
    type: "object",
    properties: { kind: { type: "string", ...tagMark }, ...shared.properties },
    required: ["kind", ...(shared.required ?? [])],
  }
  const children = (parent) => extras.map((extra, at) => [`${name}Child${at}`, { allOf: [parent, extra] }])
  const tagged = ([tag, it]) => ({ allOf: [it, { properties: { kind: { const: tag } } }] })
  return {
    described: [[name, { ...base, discriminator: { propertyName: "kind" } }], ...children(ref(name))],
    plain: [[name, { oneOf: [[name, base], ...children(base)].map(tagged) }], ...children(base)],
  }
}

const sample = (arbitrary, index: number) =>
  fc.sample(arbitrary, { seed: seed * 1000 + index, numRuns: 1 })[0]

/** Schemas by name, as a description has them and as plain JSON Schema. Each group refers to its own members. */
export function sampleComponents(count: number) {
  const names = Array.from({ length: count }, (_, index) => `S${index}`)
  const entries = names.map((name, index) => {
    const earlier = names.slice(index - (index % GROUP), index)
    if (isParent(index)) return family(name, index, earlier)
    const entry = [name, sample(schema(name, earlier, 1), index)]
    return { described: [entry], plain: [entry] }
  })
  return {
    described: Object.fromEntries(entries.flatMap((it) => it.described)),
    plain: Object.fromEntries(entries.flatMap((it) => it.plain)),
  }
}

function valueOfDepth(depth: number) {
  if (depth === 0) return scalar
  const part = fc.oneof(scalar, valueOfDepth(depth - 1))
  const object = merged(byKey(part, 0), maybe(fc.constant({ other: "x" }), 2))
  return fc.oneof(
    { arbitrary: object, weight: 4 },
    fc.array(fc.oneof(object, scalar), { maxLength: 3 }),
    scalar,
  )
}

/** Values for any schema. They are JSON, so no two share a part. */
export function sampleValues(count: number): unknown[] {
  return JSON.parse(JSON.stringify(fc.sample(valueOfDepth(2), { seed, numRuns: count })))
}

/** A value, and others like it: without one key, or with one more, at the top or in a part. */
export function variationsOf(value: unknown): unknown[] {
  if (typeof value !== "object" || value === null) return [value]
  if (Array.isArray(value))
    return [
      value,
      ...value
        .slice(0, 1)
        .flatMap(variationsOf)
        .map((it) => [...value, it]),
    ]
  const entries = Object.entries(value)
  return [
    value,
    ...["a", "b", "c", "other"].filter((it) => !(it in value)).map((it) => ({ ...value, [it]: "x" })),
    ...entries.map(([omitted]) => Object.fromEntries(entries.filter(([it]) => it !== omitted))),
    ...entries.flatMap(([name, part]) =>
      variationsOf(part)
        .slice(1, 4)
        .map((it) => ({ ...value, [name]: it })),
    ),
  ]
}
