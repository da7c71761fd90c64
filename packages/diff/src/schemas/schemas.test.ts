import { describe, expect, test } from "vitest"
import { ref } from "../../../core/src/testing.ts"
import { changesOf, giving, taking } from "../testing/compare.ts"

const string = { type: "string" }
const integer = { type: "integer" }
const object = (properties: object, required: string[] = [], more = {}) => ({
  type: "object",
  properties,
  required,
  ...more,
})
const list = (items: object, more = {}) => ({ type: "array", items, ...more })
const cat = object({ kind: { const: "cat" }, lives: integer }, ["kind"])
const dog = object({ kind: { const: "dog" }, tricks: integer }, ["kind"])
const bird = object({ kind: { const: "bird" } }, ["kind"])
const tagged = (...oneOf: object[]) => ({ oneOf, discriminator: { propertyName: "kind" } })

async function verdict(operation: (schema: unknown) => object, before: unknown, after: unknown) {
  const at = (schema: unknown) => ({ paths: { "/": { post: operation(schema) } } })
  return (await changesOf(at(before), at(after))).map((it) => `${it.severity} ${it.code}`).join(", ")
}

describe("a change to a schema, in a request and in a reply", () => {
  // biome-ignore format: one row for each change.
  test.each([
    ["a tighter bound", { ...string, maxLength: 9 }, { ...string, maxLength: 5 }, "breaking limits-changed", "compatible limits-changed"],
    ["a wider pattern", { ...string, pattern: "^[a-z]+$" }, { ...string, pattern: "^[a-z0-9]*$" }, "compatible limits-changed", "breaking limits-changed"],
    ["a pattern that differs in one text", { ...string, pattern: "^[a-z]{3}$" }, { ...string, pattern: "^([a-y][a-z]{2}|z[a-y][a-z]|zz[a-y])$" }, "breaking limits-changed", "compatible limits-changed"],
    ["a pattern too rich to compare", { ...string, pattern: "^(?=a)[a-z]+$" }, { ...string, pattern: "^(?=[ab])[a-z]+$" }, "possible limits-changed", "breaking limits-changed"],
    ["a format", string, { ...string, format: "uuid" }, "breaking limits-changed", "compatible limits-changed"],
    ["a format that is not checked", string, { ...string, format: "isbn" }, "possible unchecked-keyword-changed", "compatible unchecked-keyword-changed"],
    ["int32 to int64", { ...integer, format: "int32" }, { ...integer, format: "int64" }, "compatible limits-changed", "breaking limits-changed"],
    ["integer to number", integer, { type: "number" }, "compatible limits-changed", "breaking limits-changed"],
    ["the type of a titled schema", { ...string, title: "Id" }, { ...integer, title: "Id" }, "breaking type-changed", "breaking type-changed"],
    ["null", string, { type: ["string", "null"] }, "compatible type-changed", "breaking type-changed"],
    ["null in an enum", { enum: ["a"] }, { enum: ["a", null] }, "compatible type-changed", "breaking type-changed"],
    ["a further enum value", { enum: ["a"] }, { enum: ["a", "b"] }, "compatible enum-value-added", "possible enum-value-added"],
    ["another constant", { const: "a" }, { const: "b" }, "breaking enum-value-removed, compatible enum-value-added", "breaking enum-value-added, compatible enum-value-removed"],
    ["an enum that becomes any text", { enum: ["a", "b"] }, string, "compatible limits-changed", "breaking limits-changed"],
    ["a default", { ...integer, default: 1 }, { ...integer, default: 2 }, "possible default-changed", "possible default-changed"],
    ["an optional property", object({ a: string }), object({ a: string, b: integer }), "compatible property-added", "compatible property-added"],
    ["a first optional property", { type: "object" }, object({ b: integer }), "compatible property-added", "compatible property-added"],
    ["a property in a closed object", object({ a: string }, [], { additionalProperties: false }), object({ a: string, b: string }, [], { additionalProperties: false }), "compatible property-added", "breaking property-added"],
    ["a property of another type than its map", { type: "object", additionalProperties: string }, object({ b: integer }, [], { additionalProperties: string }), "breaking property-added", "breaking property-added"],
    ["a renamed optional property", object({ a: string }), object({ b: string }), "possible property-removed, compatible property-added", "possible property-removed, compatible property-added"],
    ["a required property", object({ a: string }), object({ a: string }, ["a"]), "breaking property-required", "compatible property-required"],
    ["a required readOnly property", object({ a: string }), object({ a: string, id: { ...string, readOnly: true } }, ["id"]), "", "compatible property-added"],
    ["a property that becomes writeOnly", object({ a: string }, ["a"]), object({ a: { ...string, writeOnly: true } }, ["a"]), "", "breaking property-removed"],
    ["a closed object", object({ a: string }), object({ a: string }, [], { additionalProperties: false }), "compatible limits-changed", "compatible limits-changed"],
    ["the length of a long list", list(cat), list(cat, { maxItems: 1000 }), "breaking limits-changed", "compatible limits-changed"],
    ["unique items", list(string), list(string, { uniqueItems: true }), "breaking limits-changed", "compatible limits-changed"],
    ["a branch", { oneOf: [cat, dog] }, { oneOf: [bird, cat, dog] }, "compatible branch-added", "breaking branch-added"],
    ["a tagged branch", tagged(cat, dog), tagged(cat, dog, bird), "compatible branch-added", "breaking branch-added"],
    ["a branch that overlaps", { oneOf: [string, integer] }, { oneOf: [string, integer, { type: "number" }] }, "breaking branch-added", "breaking branch-added"],
    ["two changes", object({ a: string, b: string }), object({ a: integer, b: integer }), "breaking type-changed, breaking type-changed", "breaking type-changed, breaking type-changed"],
  ])("%s", async (_, before, after, request, reply) => {
    expect([await verdict(taking, before, after), await verdict(giving, before, after)]).toEqual([request, reply])
  })

  // biome-ignore format: one row for each spelling.
  test.each([
    ["allOf", object({ a: string, b: string }, ["a"]), { allOf: [object({ b: string }), object({ a: string }, ["a"])] }],
    ["an exclusive bound", { ...integer, minimum: 1 }, { ...integer, exclusiveMinimum: 0 }],
    ["the length of a format", { ...string, format: "uuid" }, { ...string, format: "uuid", minLength: 36, maxLength: 36 }],
    ["a list of types", { type: ["string", "null"] }, { oneOf: [{ type: "null" }, string] }],
    ["constants", { enum: ["a", "b", null] }, { anyOf: [{ const: "b" }, { const: "a" }, { type: "null" }] }],
    ["the order of branches", { oneOf: [cat, dog] }, { oneOf: [dog, cat] }],
    ["a discriminator for distinct branches", { anyOf: [cat, dog] }, tagged(cat, dog)],
    ["branches for the values of an enum", object({ kind: { enum: ["a", "b"] } }, ["kind"]), { oneOf: ["a", "b"].map((it) => object({ kind: { const: it } }, ["kind"])) }],
    ["a whole number", { type: "number", multipleOf: 1 }, integer],
    ["branches for the types of a property", object({ a: { type: ["string", "integer"] } }, ["a"]), { anyOf: [string, integer].map((a) => object({ a }, ["a"])) }],
    ["a pattern", { ...string, pattern: "^[0-9]+$" }, { ...string, pattern: "^\\d\\d*$" }],
    ["defaults of keywords", list(object({ a: string })), list(object({ a: string }, [], { additionalProperties: true }), { minItems: 0 })],
    ["prose", string, { ...string, title: "Name", description: "A name", examples: ["Ada"] }],
  ])("spelling %s another way is no change", async (_, before, after) => {
    for (const operation of [taking, giving])
      expect([await verdict(operation, before, after), await verdict(operation, after, before)]).toEqual(["", ""])
  })
})

test("going from 3.0 to 3.1, and renaming a component, is no change", async () => {
  const description = (openapi: string, name: string, properties: object) => ({
    openapi,
    paths: { "/": { post: { ...taking(ref(name)), ...giving(ref(name)) } } },
    components: { schemas: { [name]: object({ ...properties, next: ref(name) }) } },
  })
  const before = description("3.0.3", "Pet", {
    name: { ...string, nullable: true },
    age: { ...integer, minimum: 0, exclusiveMinimum: true },
    photo: { ...string, format: "byte" },
  })
  const after = description("3.1.0", "Animal", {
    name: { type: ["string", "null"] },
    age: { ...integer, exclusiveMinimum: 0 },
    photo: { ...string, contentEncoding: "base64" },
  })
  expect(await changesOf(before, after, { checksBase64: true })).toEqual([])
})

test("a change to a shared schema is told once, with a whole body of its first operation", async () => {
  const description = (name: object) => ({
    paths: {
      "/cats": { get: giving(list(ref("Cat"))), post: taking(object({ cat: ref("Cat") }, ["cat"])) },
      "/dogs": { post: taking(ref("Dog")) },
      "/health": { get: giving(string) },
    },
    components: {
      schemas: {
        Pet: object({ name }),
        Cat: { allOf: [ref("Pet"), cat] },
        Dog: { allOf: [ref("Pet"), dog] },
      },
    },
  })
  const location = { pointer: "/components/schemas/Pet/properties/name" }
  expect(await changesOf(description(string), description({ ...string, maxLength: 2 }))).toMatchObject([
    {
      severity: "breaking",
      message: "`Pet.name` now has `maxLength: 2`.",
      operations: ["POST /cats", "POST /dogs", "GET /cats"],
      milderFor: ["GET /cats"],
      evidence: { value: { cat: { kind: "cat", name: expect.stringMatching(/.../) } } },
      before: location,
      after: location,
    },
  ])
})

test("many conditions do not multiply into more cases than can be proved", async () => {
  const conditions = Array.from({ length: 20 }, (_, at) => ({
    dependentSchemas: { [`p${at}`]: { required: [`q${at}`] } },
  }))
  const withConditions = (properties: object) => object(properties, [], { allOf: conditions })
  const old = withConditions({ a: string })
  expect(await verdict(taking, old, withConditions({ a: string, b: string }))).toBe(
    "compatible property-added",
  )
  expect(await verdict(taking, old, withConditions({ a: integer }))).toBe("breaking type-changed")
})

test.each([
  [{ ...string, maxLength: 1 }, "compatible"],
  [{ ...string, maxLength: 3 }, "breaking"],
])("a change at the end of a long cycle of references is settled: %j", async (last, severity) => {
  const description = (end: object) => {
    const edges = Array.from({ length: 90 }, (_, at) => [`S${at}`, object({ next: ref(`S${at + 1}`) })])
    const schemas = { ...Object.fromEntries(edges), S90: object({ end, first: ref("S0") }) }
    return { paths: { "/": { get: giving(ref("S0")) } }, components: { schemas } }
  }
  const changes = await changesOf(description({ ...string, maxLength: 2 }), description(last))
  expect(changes.map((it) => it.severity)).toEqual([severity])
})
