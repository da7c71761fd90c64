import { describe, expect, it } from "vitest"
import { api, clean, loadFiles, loadSchema, operation, ref, sketch } from "../testing.ts"
import { childrenOf } from "./analysis.ts"
import type { Schema } from "./model.ts"

const text = { type: "string" }
const object = (properties: object, rest: object = {}) => ({ type: "object", properties, ...rest })

describe("nested allOfs", () => {
  const sizeOf = (schema: Schema): number => childrenOf(schema).reduce((sum, it) => sum + sizeOf(it), 1)
  const fan = (schema: object) => object({ a: schema, b: schema, c: schema, d: schema })
  const extended = (base: object) => ({ allOf: [base, object({ extra: text })] })
  const nest = (depth: number, wrap: (inner: object) => object): object =>
    depth === 0 ? object({ leaf: text }) : wrap(nest(depth - 1, wrap))

  it.each<[string, (below: object) => object]>([
    ["that extend a schema in each property", (below) => fan(extended(below))],
    ["that make it nullable too", (below) => fan(extended({ anyOf: [below, { type: "null" }] }))],
    ["that share properties", (below) => ({ allOf: [fan(below), fan(extended(below))] })],
    ["that share properties with their base", (below) => ({ allOf: [below, fan(below), fan(fan(text))] })],
    [
      "in lists",
      (below) => fan({ allOf: [below, {}].map((it) => ({ type: "array", items: extended(it) })) }),
    ],
  ])("%s stay small", async (_, level) => {
    const levels = Array.from({ length: 10 }, (_, i) => [`L${i + 1}`, level(ref(`L${i}`))])
    const others = { L0: fan(object({ leaf: text })), ...Object.fromEntries(levels) }
    const { input } = await loadSchema(ref("L10"), { others })
    expect(Math.max(...input.schemas.map((it) => sizeOf(it.schema)))).toBeLessThan(250)
  })

  it("that spread additionalProperties stay small", async () => {
    const spread = (inner: object) => ({ allOf: [object({}, { additionalProperties: inner }), fan({})] })
    expect(sizeOf((await loadSchema(nest(10, spread))).schema)).toBeLessThan(250)
  })

  it("stay small beside unevaluatedProperties, which tests each branch again", async () => {
    const either = (inner: object) => ({
      anyOf: [object({ a: inner }), object({ b: text })],
      unevaluatedProperties: false,
    })
    const { input, admitted } = await loadSchema(nest(16, either))
    expect(input.schemas.reduce((sum, it) => sum + sizeOf(it.schema), 0)).toBeLessThan(2000)
    expect(admitted({ a: { a: { b: "" } } }, { a: { a: { c: "" } } })).toEqual([{ a: { a: { b: "" } } }])
  })

  it("keep their meaning where a reference is kept, and are merged where that is cheap", async () => {
    const others = { Leaf: object({ leaf: text }), Twig: fan(extended(ref("Leaf"))) }
    const { input, schema, admitted } = await loadSchema(fan(extended(ref("Twig"))), { others })
    expect(schema.properties.get("a").kind).toBe("intersection")
    expect(sketch(input.schemas[2].schema.properties.get("a"))).toBe("{ leaf: string, extra: string }")
    const valid = { a: { extra: "", b: { leaf: "", extra: "" } } }
    expect(admitted(valid, { a: { extra: 1 } }, { a: { b: { leaf: 1 } } })).toEqual([valid])
  })
})

describe("a keyword that is not enforced", () => {
  const foreign = { ...text, pattern: "(?i)^a" }
  const code = (schema: object) => object({ code: schema }, { required: ["code"] })
  const when = (condition: object) => ({
    if: condition,
    ...JSON.parse('{"then": {"maxLength": 2}}'),
    else: { minLength: 4 },
  })

  it.each<[object, unknown[], unknown[]]>([
    [{ not: foreign }, ["b", 1], []],
    [{ ...text, not: { pattern: "(?i)^a" } }, ["b"], [1]],
    [{ ...text, not: { format: "iri" } }, ["b"], [1]],
    [{ not: { maxLenght: 1 } }, ["abc"], []],
    [{ not: ref("Foreign") }, ["b"], []],
    [{ not: { not: foreign } }, ["a"], []],
    [{ not: { anyOf: [foreign, { const: "x" }] } }, ["b"], ["x"]],
    [{ not: object({ a: foreign }, { required: ["b"] }) }, [{ a: "b", b: 1 }], [{ b: 1 }]],
    [{ oneOf: [foreign, { ...text, pattern: "^b" }] }, ["a", "b"], [1]],
    [
      {
        oneOf: [
          { ...text, format: "iri" },
          { ...text, format: "uuid" },
          { ...text, format: "isbn" },
        ],
      },
      ["a"],
      [1],
    ],
    [{ oneOf: [code(ref("Foreign")), code({ ...text, pattern: "^b" })] }, [{ code: "b" }], [{}]],
    [{ oneOf: [{ minimum: "1" }, text] }, ["a"], []],
    [{ ...text, ...when(foreign) }, ["ab", "bcde"], ["abc"]],
    [{ type: "array", contains: foreign, maxContains: 1 }, [["a", "b"]], [[1]]],
    [{ oneOf: [code(foreign), object({}, { required: ["b"] })] }, [{ code: "b", b: 1 }], [{}]],
    // Where it cannot be what tells the branches apart, they stay exclusive.
    [{ oneOf: [code({ ...text, format: "url" }), { required: ["b"] }] }, [{ b: 1 }], [{ code: "", b: 1 }]],
    [{ oneOf: [object({ a: foreign }), object({ b: text })] }, [{ a: 1 }], [{}]],
    [
      {
        oneOf: [
          { ...foreign, minLength: 2 },
          { ...foreign, maxLength: 3 },
        ],
      },
      ["a"],
      ["ab"],
    ],
    [
      {
        oneOf: [
          { ...text, format: "password" },
          { ...text, maxLength: 1 },
        ],
      },
      ["ab"],
      ["a"],
    ],
  ])("in %j refuses nothing that it might admit", async (schema, valid, invalid) => {
    const { admitted } = await loadSchema(schema, { others: { Foreign: foreign } })
    expect(admitted(...valid, ...invalid)).toEqual(valid)
  })
})

describe("hints", () => {
  it.each<[object, string?, string?, string?]>([
    [object({ name: text }, { required: ["nmae"] }), "unknown-required-name", "Did you mean `name`?"],
    [object({ email: text }, { anyOf: [{ required: ["emial"] }] }), "unknown-required-name", "`email`"],
    [{ allOf: [ref("Named"), { required: ["Name"] }] }, "unknown-required-name", "`name`"],
    [{ allOf: [ref("Named"), object({ names: text }, { required: ["name"] })] }],
    [object({ name: text }, { required: ["other"] })],
    [{ ...text, format: "datetime" }, "unknown-format", "Did you mean `date-time`?"],
    [{ type: "integer", format: "Int64" }, "unknown-format", "`int64`"],
    [{ ...text, format: "iri" }],
    [{ ...text, format: "money" }],
    [{ ...text, format: "dates" }],
    [{ type: "array" }, "array-without-items", undefined, "3.0.3"],
    [{ type: "array" }],
    [{ ...text, "x-internal-preprocess": { deserialize: {} } }, "ignored-preprocess", "`typeMappings`"],
    [{ ...text, pattern: "^(a+)+\\1$" }, "unbounded-pattern"],
    [{ ...text, pattern: "^(a+)+$" }],
  ])("for %j: %s", async (schema, code, advice, version) => {
    const options = { others: { Named: object({ name: text }) }, version, mappedFormats: ["dates"] }
    const { hints, codes, diagnostics } = await loadSchema(schema, options)
    expect([hints, codes]).toEqual([code ? [code] : [], []])
    if (advice) expect(diagnostics[0].advice).toContain(advice)
  })
})

describe("what a template learns", () => {
  it.each<[object, object]>([
    [{ allOf: [text, { format: "money" }] }, { kind: "string", declaredFormat: "money" }],
    [
      { type: ["string", "null"], format: "date", enum: ["2030-01-02"] },
      { kind: "enum", declaredFormat: "date" },
    ],
    [{ allOf: [ref("Id"), { minimum: 1 }] }, { kind: "number", declaredFormat: "int64", isMapped: true }],
    [{ allOf: [{ type: ["integer", "null"] }, { format: "int64" }] }, { branches: [{ isMapped: true }, {}] }],
    [{ allOf: [{ ...text, format: "binary" }, { maxLength: 3 }] }, { kind: "binary", maxLength: 3 }],
    [
      { ...text, example: "a", examples: ["b"], "x-a": 1 },
      { examples: ["a", "b"], extensions: { "x-a": 1 } },
    ],
    [{ type: "array", xml: { wrapped: true, name: "a" } }, { xml: { nodeType: "element", name: "a" } }],
    [
      { allOf: [ref("Id")], xml: { attribute: true } },
      { kind: "ref", xml: { nodeType: "attribute" } },
    ],
  ])("of %j", async (schema, expected) => {
    const options = { others: { Id: { type: "integer", format: "int64" } }, mappedFormats: ["int64"] }
    expect((await loadSchema(schema, options)).schema).toMatchObject(expected)
  })

  it("has integers beyond 2^53 exactly, where they are mapped", async () => {
    const yaml = `openapi: 3.1.0\ninfo: {title: A, version: "1"}
components:
  schemas:
    Bounded:
      allOf:
        - {type: integer, format: int64, maximum: 9007199254740993}
        - {maximum: 9007199254740992, exclusiveMinimum: -9223372036854775807}
    Listed: {type: integer, format: int64, maximum: 9007199254740993, default: 9007199254740993,
      enum: [1, 9007199254740992, 9007199254740993, 9007199254740994]}`
    const { schemas } = clean(await loadFiles({ "api.yaml": yaml }, { mappedFormats: ["int64"] }))
    expect(schemas.map((it) => it.schema)).toMatchObject([
      { exactBounds: { maximum: 9007199254740992n, exclusiveMinimum: -9223372036854775807n } },
      { exactValues: [1, 9007199254740992n, 9007199254740993n], exactDefault: 9007199254740993n },
    ])
    const unmapped = await loadFiles({ "api.yaml": yaml })
    expect(unmapped.input.schemas[1].schema.exactValues).toEqual([1, 9007199254740992n])
    expect(unmapped.hints).toContain("unsafe-integer")
  })

  it("names XML nodes as 3.2 does", async () => {
    const subject = object({ a: ref("Id"), b: { ...ref("Id"), xml: { nodeType: "attribute" } } })
    const namesIn = async (version: string) => {
      const { input, schema } = await loadSchema(subject, {
        others: { Id: text },
        version,
        xmlBodies: "objects",
      })
      return [input.schemas[1].schema.xml?.name, schema.properties.get("b").xml.name]
    }
    expect(await namesIn("3.2.0")).toEqual(["Id", "b"])
    expect(await namesIn("3.1.0")).toEqual([undefined, undefined])
  })

  it.each<[string, object, object]>([
    ["image/png", { ...text, format: "binary", minLength: 1, maxLength: 9 }, { minLength: 1, maxLength: 9 }],
    ["image/png", { maxLength: 9 }, { kind: "binary", maxLength: 9 }],
    ["application/jwt", { ...text, maxLength: 9 }, { kind: "binary", maxLength: 9 }],
    [
      "multipart/form-data",
      object({ a: { contentMediaType: "image/png", maxLength: 9 } }),
      {
        properties: new Map([["a", expect.objectContaining({ kind: "binary", maxLength: 9, isPart: true })]]),
      },
    ],
  ])("of the lengths of %s", async (type, schema, expected) => {
    const paths = { "/a": { post: operation({ requestBody: { content: { [type]: { schema } } } }) } }
    const { operations } = clean(await loadFiles({ "api.json": api({ paths }) }))
    expect(operations[0].body.content[0].schema).toMatchObject(expected)
  })
})
