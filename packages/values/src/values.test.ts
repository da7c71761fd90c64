import type { Schema } from "@routewright/core"
import { api, loadFiles } from "@routewright/core/testing"
import { describe, expect, test } from "vitest"
import { Values, type ValuesOptions, type Wish } from "./values.ts"

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const object = (properties: object, required = Object.keys(properties)) => ({
  type: "object",
  properties,
  required,
})
const text = { type: "string" }

async function schemaOf(It: object, others: object = {}): Promise<Schema> {
  const { input } = await loadFiles({ "api.json": api({ components: { schemas: { It, ...others } } }) })
  return input?.schemas[0]?.schema ?? expect.unreachable()
}

function fitting(schema: Schema, options: Partial<ValuesOptions> = {}, wish?: Wish): unknown {
  const found = new Values({ side: "response", ...options }).fitting(schema, wish)
  return found.ok ? found.value : expect.unreachable(found.reason)
}

describe("values that fit", () => {
  const like = (pattern: RegExp) => expect.stringMatching(pattern)
  test.each<[string, object, unknown]>([
    ["an example", { type: "integer", examples: [7], default: 8 }, 7],
    ["the first valid example", { type: "integer", minimum: 5, examples: [1, "6", 7] }, 7],
    ["a default", { type: "integer", examples: ["seven"], default: 8 }, 8],
    [
      "an example without what it does not declare",
      { ...object({ a: text }), examples: [{ a: "a", b: 1 }] },
      { a: "a" },
    ],
    ["exclusive bounds", { type: "integer", exclusiveMinimum: 1000, exclusiveMaximum: 1002 }, 1001],
    ["a fraction's multiples", { type: "number", multipleOf: 0.1, minimum: 0.25, maximum: 0.35 }, 0.3],
    [
      "two divisors",
      { type: "integer", allOf: [{ multipleOf: 6 }, { multipleOf: 10 }], minimum: 1, maximum: 59 },
      30,
    ],
    ["a pattern", { ...text, pattern: "^[A-Z]{2}-\\d{3}$" }, like(/^[A-Z]{2}-\d{3}$/)],
    [
      "a pattern with a length",
      { ...text, pattern: "^(ab)+\\d$", minLength: 61, maxLength: 61 },
      like(/^(ab){30}\d$/),
    ],
    [
      "look-aheads",
      { ...text, pattern: "^(?=.*\\d)(?=.*[A-Z])(?=.*\\W).{12,}$" },
      like(/^(?=.*\d)(?=.*[A-Z])(?=.*\W).{12}/),
    ],
    ["another script", { ...text, pattern: "^\\p{Script=Greek}+$" }, like(/^\p{Script=Greek}+$/u)],
    ["a format that is not checked", { ...text, format: "json-pointer" }, like(/^\/\w+$/)],
    [
      "names",
      object({ contactEmail: text, created_at: text, homepage: text }),
      { contactEmail: like(/@example\.com$/), created_at: like(/^2024-.*Z$/), homepage: like(/^https:/) },
    ],
    ["not", { enum: ["a", "b"], not: { const: "a" } }, "b"],
    ["a tuple", { type: "array", prefixItems: [{ const: 1 }, { const: 2 }] }, [1, 2]],
    ["contains", { type: "array", items: { type: "integer" }, contains: { const: 500 } }, [500]],
    [
      "unique items",
      { type: "array", items: { enum: [1, 2, 3] }, minItems: 3, uniqueItems: true },
      expect.arrayContaining([1, 2, 3]),
    ],
    [
      "a oneOf of objects that overlap",
      { oneOf: [object({ a: { const: 1 } }, []), object({ b: text }, [])] },
      { a: 1, b: null },
    ],
    [
      "a oneOf of objects that differ deep inside",
      { oneOf: [object({ a: object({}) }), object({ a: object({ b: text }, []) })] },
      { a: { b: null } },
    ],
    ["a short email", { ...text, format: "email", maxLength: 9 }, "a@b.test"],
    ["a long email", { ...text, format: "email", minLength: 40 }, like(/^x+.*@example\.com$/)],
    ["an HTTP date", { ...text, format: "http-date" }, like(/^\w{3}, \d\d \w{3} 2024 [\d:]{8} GMT$/)],
    ["milliseconds", { ...text, format: "date-time", minLength: 24, maxLength: 24 }, like(/\.000Z$/)],
    ["a format that begins so", { ...text, format: "date-time", pattern: "^1999" }, like(/^1999-.*Z$/)],
    [
      "a format that ends so",
      { ...text, format: "email", pattern: "@corp\\.com$" },
      like(/^[\w.]+@corp\.com$/),
    ],
    ["two patterns", { ...text, allOf: [{ pattern: "^ab" }, { pattern: "yz$" }] }, "abyz"],
    ["a schema without a type", { properties: { a: { const: 1 } } }, { a: 1 }],
    ["keys by pattern", { type: "object", patternProperties: { "^x-a$": { const: 1 } } }, { "x-a": 1 }],
    [
      "exactly one of two optional properties",
      {
        ...object({ a: { const: 1 }, b: { const: 2 } }, []),
        oneOf: [{ required: ["a"] }, { required: ["b"] }],
      },
      { a: 1 },
    ],
    ["a property called __proto__", object({ ["__proto__"]: { const: 1 } }), JSON.parse('{"__proto__":1}')],
  ])("honour %s", async (_, written, expected) => {
    const schema = await schemaOf(written)
    for (const seed of [1, 2, 3]) expect(fitting(schema, { seed })).toEqual(expected)
  })

  test("are the same for one seed, and differ for another", async () => {
    const schema = await schemaOf(object({ id: { ...text, format: "uuid" }, n: { type: "integer" } }))
    expect(fitting(schema, { seed: 5 })).toEqual(fitting(schema, { seed: 5 }))
    expect(fitting(schema, { seed: 5 })).not.toEqual(fitting(schema, { seed: 6 }))
  })

  test("leave out readOnly in requests and writeOnly in responses, also from examples", async () => {
    const user = object({ id: { const: 1, readOnly: true }, password: { const: "p", writeOnly: true } })
    for (const schema of [
      await schemaOf(user),
      await schemaOf({ ...user, examples: [{ id: 1, password: "p" }] }),
    ]) {
      expect(fitting(schema, { side: "request" })).toEqual({ password: "p" })
      expect(fitting(schema, { side: "response" })).toEqual({ id: 1 })
    }
  })

  test("meet the one of many conditions that applies", async () => {
    const kinds = Array.from({ length: 20 }, (_, index) => `k${index}`)
    const allOf = kinds.map((kind) => ({
      if: object({ kind: { const: kind } }),
      // biome-ignore lint/suspicious/noThenProperty: it is the keyword
      then: object({ [kind]: text }),
    }))
    const schema = await schemaOf({ ...object({ kind: { enum: kinds } }), allOf })
    for (const seed of [1, 2, 3]) {
      const value = Object(fitting(schema, { seed }))
      expect(Object.keys(value)).toEqual(["kind", value.kind])
    }
  })

  test("carry a discriminator's tag", async () => {
    const discriminator = { propertyName: "kind", mapping: { cat: ref("Cat").$ref } }
    const schema = await schemaOf({ oneOf: [ref("Cat")], discriminator }, { Cat: object({ kind: text }) })
    expect(fitting(schema)).toEqual({ kind: "cat" })
  })

  test("end a recursion, also one that is required", async () => {
    const Tree = object({
      children: { type: "array", items: ref("Tree") },
      next: { oneOf: [ref("Tree"), { type: "null" }] },
    })
    expect(JSON.stringify(fitting(await schemaOf(ref("Tree"), { Tree }))).length).toBeLessThan(200)
  })

  test("hold nothing optional where they are minimal, and nothing empty where they are text", async () => {
    const schema = await schemaOf(
      object({ a: { type: "array", items: { const: 1 }, default: [] }, b: text }, ["a"]),
    )
    expect(fitting(schema, {}, { isMinimal: true })).toEqual({ a: [] })
    expect(fitting(schema, {}, { isMinimal: true, isText: true })).toEqual({ a: [1] })
  })

  test.each<[string, object]>([
    ["bounds that cross", { ...text, minLength: 3, pattern: "^a$" }],
    ["an endless value", object({ next: ref("Hard") })],
    ["a text of a gigabyte", { ...text, pattern: "^(a{1000}){1000000}$" }],
    ["a million items", { type: "array", minItems: 1e6 }],
  ])("are not made up for %s, and the schema is named", async (_, Hard) => {
    const found = new Values({ side: "response" }).fitting(
      await schemaOf(object({ hard: ref("Hard") }), { Hard }),
    )
    expect(found).toMatchObject({ ok: false, reason: expect.stringContaining("#/components/schemas/Hard") })
  })
})

describe("values that break one rule", () => {
  async function violations(written: object, wish: Wish = {}, others?: object) {
    const schema = await schemaOf(written, others)
    const value = fitting(schema, { side: "request" }, { ...wish, isMinimal: true })
    const all = [...new Values({ side: "request" }).breaking(schema, value, wish)].filter(
      (it) => it.keyword !== "null",
    )
    return all.map((it) => [[...it.within, ...it.path, it.keyword].join(" "), it.ok ? it.value : it.reason])
  }

  test("stand just past each bound", async () => {
    expect(await violations({ type: "integer", minimum: 1, exclusiveMaximum: 9, default: 4 })).toEqual([
      ["type", "text"],
      ["minimum", 0],
      ["exclusiveMaximum", 9],
      ["type", 4.5],
    ])
  })

  test("keep a text's other rules", async () => {
    expect(await violations({ ...text, pattern: "^\\d+$", minLength: 3, maxLength: 5 })).toEqual([
      ["type", 42],
      ["minLength", expect.stringMatching(/^\d{1,2}$/)],
      ["maxLength", expect.stringMatching(/^\d{6,}$/)],
      ["pattern", expect.stringMatching(/^(?!\d+$).{3,5}$/)],
    ])
  })

  test("reach optional properties and items, but not readOnly ones", async () => {
    const tags = { type: "array", items: { enum: ["a"] }, uniqueItems: true }
    const pet = object({ id: { ...text, readOnly: true }, n: { const: 1 }, tags }, ["id", "n"])
    expect(await violations({ ...pet, additionalProperties: false })).toEqual([
      ["type", "text"],
      ["n required", {}],
      ["undeclared additionalProperties", { n: 1, undeclared: "text" }],
      ["n type", { n: "text" }],
      ["n enum", { n: 2 }],
      ["tags type", { n: 1, tags: "text" }],
      ["tags uniqueItems", { n: 1, tags: ["a", "a"] }],
      ["tags 0 type", { n: 1, tags: [42] }],
      ["tags 0 enum", { n: 1, tags: ["unlisted"] }],
    ])
  })

  test("reach each branch of a union, and never fit another one", async () => {
    const others = {
      Small: { type: "integer", minimum: 0, maximum: 5 },
      Large: { type: "integer", minimum: 6, maximum: 9 },
    }
    const found = await violations({ oneOf: [ref("Small"), ref("Large")] }, {}, others)
    expect(found.filter(([name]) => !String(name).endsWith("type"))).toEqual([
      ["minimum", -1],
      ["Large maximum", 10],
    ])
  })

  test("reach each place of a shared object, but not a schema inside itself", async () => {
    const Node = object({ n: { const: 1 }, next: ref("Node") }, ["n"])
    const found = await violations(object({ a: ref("Node"), b: ref("Node") }), {}, { Node })
    expect(found.map(([name]) => name).filter((it) => String(it).endsWith("enum"))).toEqual([
      "a n enum",
      "b n enum",
    ])
  })

  test("leave out what would be valid once it is text", async () => {
    expect(await violations(text, { isText: true })).toEqual([])
    expect(await violations({ anyOf: [{ type: "number", maximum: 5 }, text] }, { isText: true })).toEqual([])
  })

  test("say so where a rule cannot be broken alone", async () => {
    expect(await violations({ ...text, pattern: "^a{3}$", maxLength: 3 })).toContainEqual([
      "maxLength",
      "no value was found that breaks this rule alone",
    ])
  })
})
