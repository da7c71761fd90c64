import { describe, expect, it } from "vitest"
import { api, clean, loadFiles, loadSchema, operation, ref, sketch } from "../testing.ts"

const INTENDED = { reading: "intended" } as const
const text = { type: "string" }
const sized = { required: ["size"], properties: { size: { type: "integer" } } }
const object = (properties: object, rest: object = {}) => ({ type: "object", properties, ...rest })
const closed = (properties: object) => object(properties, { additionalProperties: false })
const others = {
  Sized: sized,
  HasSize: { required: ["size"] },
  Named: object({ name: { type: ["string", "null"] } }),
}

describe("an idiom", () => {
  // The schema, the code that names the switch, what only the letter admits, and what only the intent does.
  it.each<[object, string, unknown[], unknown[], string?]>([
    [sized, "implied-type", [42, null, []], []],
    [{ items: text }, "implied-type", ["a", {}], []],
    [{ minimum: 1 }, "implied-type", ["a"], []],
    [{ format: "int32" }, "implied-type", ["a", 1.5], []],
    [
      { properties: { a: text }, additionalProperties: false, oneOf: [sized, { required: ["b"] }] },
      "closed-part",
      [],
      [{ size: 1 }],
    ],
    [{ allOf: [text, { enum: [1] }] }, "enum-quotes", [], ["1"]],
    [
      { oneOf: [ref("Named"), { type: ["string", "null"] }, { enum: [1, null] }] },
      "null-in-branches",
      [],
      [null],
    ],
    [{ format: "uuid" }, "implied-type", [1], []],
    [object({ inner: sized }), "implied-type", [{ inner: 1 }], []],
    [{ type: "array", items: sized }, "implied-type", [[1]], []],
    [{ allOf: [ref("Sized"), { properties: { a: text } }] }, "implied-type", [42], []],
    [{ anyOf: [text, sized] }, "implied-type", [42], []],
    [{ oneOf: [text, sized] }, "implied-type", [42], ["a"]],
    [{ oneOf: [text, ref("Sized")] }, "implied-type", [42], ["a"]],
    [{ ...sized, anyOf: [{ required: ["a"] }, { required: ["b"] }] }, "implied-type", [42], []],
    [object({}, { oneOf: [{ properties: { a: sized } }, false] }), "implied-type", [{ a: 1 }], []],
    [{ ...sized, unevaluatedProperties: false }, "implied-type", [42], []],
    [{ ...text, enum: ["a"], nullable: true }, "ignored-nullable", [], [null], "3.0.3"],
    [{ ...text, nullable: true }, "ignored-nullable", [], [null]],
    [{ ...ref("Named"), nullable: true }, "ignored-nullable", [], [null]],
    [{ ...text, enum: [1, "a", true] }, "enum-quotes", [], ["1", "true"]],
    [{ type: ["string", "null"], const: 7 }, "enum-quotes", [], ["7"]],
    [{ ...text, "x-nullable": true }, "ignored-nullable", [], [null]],
    [{ allOf: [text, { nullable: true }] }, "ignored-nullable", [], [null], "3.0.3"],
    [{ anyOf: [text, { nullable: true }] }, "ignored-nullable", [1], [], "3.0.3"],
    [{ type: "integer", enum: ["1", "2"], default: "1" }, "enum-quotes", [], [1]],
    [{ type: "array", items: text, enum: ["a"] }, "enum-of-items", [], [["a"]]],
    [{ allOf: [ref("Named")], ...closed({ a: text }) }, "closed-part", [], [{ name: "", a: "" }]],
    [{ allOf: [closed({ a: text }), closed({ b: text })] }, "closed-part", [], [{ a: "", b: "" }]],
    [
      { ...closed({ a: text }), anyOf: [object({ b: text }), sized] },
      "closed-part",
      [],
      [{ a: "", size: 1 }],
    ],
    [{ oneOf: [{ type: "integer" }, { type: "number" }] }, "overlapping-one-of", [], [1]],
    [{ oneOf: [text, { enum: ["a"] }] }, "overlapping-one-of", [], ["a"]],
    [{ oneOf: [object({ a: text }), object({ a: text, b: text })] }, "overlapping-one-of", [], [{ a: "" }]],
    [{ ...text, format: "date-time" }, "strict-format", [], ["2030-01-02T03:04:05"]],
    [{ ...text, format: "time" }, "strict-format", [], ["09:30:00"]],
    [{ ...text, format: "duration" }, "strict-format", [], ["PT1.5S", "PT1H5S"]],
    [{ ...text, format: "uri" }, "strict-format", [], ["https://a.test/?page[size]=1"]],
  ])("in %j is %s", async (schema, code, onlyLiteral, onlyIntended, version) => {
    const literal = await loadSchema(schema, { others: version ? {} : others, version })
    const intended = await loadSchema(schema, { others: version ? {} : others, version, ...INTENDED })
    const values = [...onlyLiteral, ...onlyIntended]
    expect(literal.admitted(...values)).toEqual(onlyLiteral)
    expect(intended.admitted(...values)).toEqual(onlyIntended)
    expect(literal.diagnostics.find((it) => it.code === code)?.advice).toContain("`--reading intended`")
    expect(intended.diagnostics).toEqual([])
  })

  it.each<[object, unknown[], unknown[]]>([
    [{ anyOf: [{ required: ["a"] }, { required: ["b"] }] }, [42, { a: 1 }], [{}]],
    [{ type: ["object", "null"], anyOf: [sized, { required: ["b"] }] }, [null], [{}]],
    [{ type: ["object", "null"], allOf: [ref("Sized")] }, [null], [42]],
    [{ type: ["object", "null"], anyOf: [ref("Sized"), ref("HasSize")] }, [null], [42]],
    [{ type: ["string", "integer"], anyOf: [{ minLength: 3 }, { maxLength: 1 }] }, [12, "a"], ["ab"]],
    [{ not: { required: ["size"] } }, [{}], [42, { size: 1 }]],
    [{ not: ref("HasSize") }, [{}], [42, { size: 1 }]],
    [{ if: { properties: { a: { minimum: 3 } } }, else: false }, [42, { a: "b" }], [{ a: 2 }]],
    [{ if: true, else: true, ...JSON.parse('{"then": {"minimum": 3}}') }, ["a"], [2]],
    [
      { allOf: [ref("Named"), { properties: { name: { maxLength: 1 } } }] },
      [{ name: null }],
      [{ name: "ab" }],
    ],
    [{ ...ref("Named"), anyOf: [{ properties: { name: { maxLength: 1 } } }, sized] }, [{ name: null }], []],
    [{ anyOf: [sized, { type: "null" }], not: { type: "number" } }, [null], [42]],
    [{ oneOf: [object({ a: text }), object({ b: text })] }, [{ a: 1 }], [{}]],
    [{ oneOf: [{ type: "integer" }, { type: "number", minimum: 2 }] }, [1, 2.5], [3]],
    [{ allOf: [closed({ a: text }), closed({ b: text })] }, [{}], [{ c: "" }, { a: 1 }]],
    [{ allOf: [object({ a: text, admin: text }), closed({ a: {} })] }, [{ a: "" }], [{ admin: "" }]],
    [{ allOf: [closed({ a: text }), object({ b: false })] }, [{ a: "" }], [{ b: "" }]],
    [{ ...closed({ a: text }), anyOf: [object({ b: text }), sized] }, [{ a: "" }], [{ c: "" }, { b: 1 }]],
    [{ type: ["string", "integer"], enum: [1] }, [1], ["1"]],
  ])("leaves the meaning of %j", async (schema, valid, invalid) => {
    for (const reading of ["literal", "intended"] as const) {
      const { admitted } = await loadSchema(schema, { others, reading })
      expect(admitted(...valid, ...invalid), reading).toEqual(valid)
    }
  })

  it("keeps a nullable schema without a type nullable, and types one that refuses nothing", async () => {
    const options = { version: "3.0.3", ...INTENDED }
    expect(sketch((await loadSchema({ ...sized, nullable: true }, options)).schema)).toBe(
      "{ size: number } | null",
    )
    expect((await loadSchema({ properties: {} }, options)).schema.kind).toBe("object")
  })

  it("proves inclusion through recursion", async () => {
    const list = (name: string, value: object) => object({ value, next: ref(name) })
    const lists = { Any: list("Any", { type: "number" }), Whole: list("Whole", { type: "integer" }) }
    const { schema } = await loadSchema({ oneOf: [ref("Whole"), ref("Any")] }, { others: lists, ...INTENDED })
    expect(schema).toMatchObject({ exclusive: false })
  })

  it("reads a number in a string's enum as it is spelt", async () => {
    const yaml = `openapi: 3.0.3\ninfo: {title: A, version: "1"}\npaths: {}
components: {schemas: {Version: {type: string, enum: [1.0, 1.10], default: 1.0}}}`
    const [{ schema }] = clean(await loadFiles({ "api.yaml": yaml }, INTENDED)).schemas
    expect(schema).toMatchObject({ values: ["1.0", "1.10"], default: "1.0" })
  })

  it("opens or closes an enum", async () => {
    const schema = { ...text, enum: ["a", "b"], "x-enum-extensibility": "open" }
    const literal = await loadSchema(schema)
    expect([literal.schema.extensibility, literal.hints]).toEqual([undefined, ["ignored-enum-extensibility"]])
    expect((await loadSchema(schema, INTENDED)).schema.extensibility).toBe("open")
  })
})

describe("an idiom of operations", () => {
  const body = (schema: object, type = "application/json") => ({
    requestBody: { content: { [type]: { schema } } },
  })
  const both = (fields: object, version?: string) =>
    Promise.all([{}, INTENDED].map((options) => loadFiles({ "api.json": api(fields, version) }, options)))

  it("gives a PATCH body no defaults, and a merge patch none under either reading", async () => {
    const lamp = object({ inner: object({ lit: { type: "boolean", default: false } }) })
    const shared = { requestBody: { $ref: "#/components/requestBodies/Lamp" } }
    const paths = {
      "/a": { patch: operation(shared), put: operation(shared) },
      "/b": { post: operation(body(lamp, "application/merge-patch+json")), patch: operation(body(text)) },
    }
    const results = await both({ paths, components: { requestBodies: { Lamp: body(lamp).requestBody } } })
    expect(
      results.map(({ input }) => input.operations.map((it) => it.body.content[0].withoutDefaults)),
    ).toEqual([
      [false, false, true, false],
      [true, false, true, true],
    ])
    expect(results.map((it) => it.hints)).toEqual([["default-in-patch"], []])
  })

  it("takes reserved headers for parameters", async () => {
    const parameters = ["Authorization", "Accept", "Content-Type"].map((name) => ({
      name,
      in: "header",
      schema: text,
    }))
    const [literal, intended] = await both({ paths: { "/a": { get: operation({ parameters }) } } })
    expect(literal.input.operations[0].parameters).toEqual([])
    expect(literal.diagnostics.map((it) => `${it.severity} ${it.advice.includes("--reading")}`)).toEqual([
      "warning true",
      "hint true",
      "hint true",
    ])
    expect(clean(intended).operations[0].parameters).toHaveLength(3)
  })

  it("reads x-webhooks, and marks what only they use", async () => {
    const [literal, intended] = await both(
      {
        paths: { "/a": { post: operation(body(ref("Shared"))) } },
        "x-webhooks": { ping: { post: operation(body(ref("Ping"))) } },
        components: { schemas: { Ping: object({ shared: ref("Shared") }), Shared: text } },
      },
      "3.0.3",
    )
    expect([literal.codes, literal.input.webhooks]).toEqual([["ignored-x-webhooks"], []])
    const { webhooks, schemas } = clean(intended)
    expect(webhooks).toMatchObject([{ path: "/ping", fromExtension: true }])
    expect(schemas.map((it) => [it.name, it.fromExtension])).toEqual([
      ["Ping", true],
      ["Shared", undefined],
    ])
  })

  it("chooses a body's kind by its implied type", async () => {
    const [, intended] = await both({
      paths: { "/a": { post: operation(body({ maxLength: 3 }, "text/plain")) } },
    })
    expect(clean(intended).operations[0].body.content).toMatchObject([
      { kind: "text", schema: { kind: "string", maxLength: 3 } },
    ])
  })
})
