import { relative } from "node:path"
import { describe, expect, it } from "vitest"
import { dereference } from "../schema/analysis.ts"
import { api, clean, loadFiles, operation, sketch, sketches } from "../testing.ts"

const STRING = { type: "string" }
const withSchemas = (schemas: object, version?: string) => api({ components: { schemas } }, version)
const to = ($ref: string) => ({ $ref })

describe("references", () => {
  it.each([
    ["escapes", { $ref: "#/components/schemas/B/$defs/a~1b~0c%20d" }, { $defs: { "a/b~c d": STRING } }, {}],
    ["a bare percent sign", to("#/components/schemas/B/$defs/100%"), { $defs: { "100%": STRING } }, {}],
    ["an index", to("#/components/schemas/B/anyOf/1"), { anyOf: [{}, STRING] }, {}],
    ["an extension", to("#/components/schemas/B/x-y"), { "x-y": to("s.json") }, { "s.json": STRING }],
    ["an anchor", to("#text"), { $defs: { s: { $anchor: "text", ...STRING } } }, {}],
    ["a URN", to("urn:notes:b#/$defs/s"), { $id: "urn:notes:b", $defs: { s: STRING } }, {}],
    [
      "a relative id",
      to("https://n.test/x/s"),
      { $id: "https://n.test/b", items: { $id: "x/s", ...STRING } },
      {},
    ],
    ["a base set by $id", { $id: "sub/", $ref: "s.json" }, {}, { "sub/s.json": STRING, "s.json": false }],
    ["a neighbour under a remote $id", { $id: "https://n.test/a", $ref: "s.json" }, {}, { "s.json": STRING }],
    [
      "an id in a file loaded later",
      to("urn:s"),
      to("b.json"),
      { "b.json": { items: { $id: "urn:s", ...STRING } } },
    ],
    [
      "an anchor in another file",
      to("b.json#s"),
      {},
      { "b.json": { $defs: { s: { $anchor: "s", ...STRING } } } },
    ],
    [
      "a fragment of any file",
      to("b.yaml#/Text"),
      {},
      { "b.yaml": "Text: {type: string}\nBad: {$ref: nowhere}" },
    ],
    ["a name with spaces", to("d%C3%A9j%C3%A0 vu/s.json"), {}, { "déjà vu/s.json": STRING }],
    ["the way back", to("sub/a.json"), STRING, { "sub/a.json": to("../api.json#/components/schemas/B") }],
  ])("follows %s", async (_, A, B, files) => {
    expect(sketches(clean(await loadFiles({ "api.json": withSchemas({ A, B }), ...files }))).A).toBe("string")
  })

  it("lets a $dynamicAnchor in one file override that of another", async () => {
    const item = (schema: object) => ({ item: { $dynamicAnchor: "item", ...schema } })
    const input = clean(
      await loadFiles({
        "api.json": withSchemas({ Texts: to("texts.json") }),
        "texts.json": { $ref: "list.json", $defs: item(to("s.json")) },
        "list.json": { type: "array", items: { $dynamicRef: "#item" }, $defs: item({ type: "number" }) },
        "s.json": STRING,
      }),
    )
    expect(sketch(dereference(input.schemas[0].schema).items)).toBe("string")
  })

  it("knows a document by its $self", async () => {
    const schemas = { A: to("shared.json#/components/schemas/S"), B: STRING }
    const files = {
      "api.json": { ...withSchemas(schemas, "3.2.0"), $self: "https://n.test/v1/api" },
      "shared.json": {
        ...withSchemas({ S: to("api#/components/schemas/B") }, "3.2.0"),
        $self: "https://n.test/v1/shared",
      },
    }
    expect(sketches(clean(await loadFiles(files))).A).toBe("string")
  })

  it("reads a file once, however its name is spelled, and through cycles", async () => {
    const { input, files, folder } = await loadFiles({
      "api.json": withSchemas({
        A: { type: "object", properties: { a: to("a b.json"), b: to("./x/../a%20%62.json") } },
      }),
      "a b.json": { type: "object", properties: { self: to("#"), up: to("api.json#/components/schemas/A") } },
    })
    expect(sketches(input)).toEqual({ A: "{ a: a b, b: a b }", "a b": "{ self: a b, up: A }" })
    expect(files.map((it) => relative(folder, it))).toEqual(["api.json", "a b.json"])
  })

  it("gives a schema in a file the name of the component that stands for it", async () => {
    const pet = {
      type: "object",
      properties: { kind: STRING, friend: to("pet.json") },
      discriminator: { propertyName: "kind" },
    }
    const { input, found } = await loadFiles({
      "api.json": withSchemas({ Pet: to("all.json#/Pet"), Cat: to("cat.json"), Kitten: to("cat.json") }),
      "all.json": { Pet: to("pet.json") },
      "pet.json": pet,
      "cat.json": '{"allOf": [{"$ref": "pet.json"}],\n "minProperties": "2"}',
    })
    expect(sketches(input)).toMatchObject({
      Pet: expect.stringContaining("Cat: Cat"),
      Cat: expect.stringContaining("friend: Pet"),
    })
    expect(input.schemas.map(({ name }) => name)).toEqual(["Pet", "Cat", "Kitten", "PetBase"])
    expect(found).toEqual(["cat.json:2:2 warning invalid-keyword"])
  })

  it("takes $ref for data wherever it is data", async () => {
    const data = { $ref: "nowhere.json", $id: "urn:b" }
    const properties = JSON.parse(
      '{"$ref": {"type": "string"}, "__proto__": {"$ref": "urn:b"}, "enum": {"$ref": "urn:b"}}',
    )
    const A = { type: "object", properties, examples: [data], "x-note": data }
    const schemas = {
      Data: { enum: [data], const: data, default: data },
      A,
      B: { $id: "urn:b", type: "number" },
    }
    const input = clean(
      await loadFiles({ "api.json": api({ components: { schemas, examples: { E: { value: data } } } }) }),
    )
    expect(sketches(input)).toMatchObject({ A: "{ $ref: string, __proto__: B, enum: B }", B: "number" })
    expect(input.schemas[0].schema).toMatchObject({ values: [{ $ref: "nowhere.json" }] })
  })

  it("follows a reference for every object that allows one", async () => {
    const item = { ...to("items.json#/note"), put: operation({ operationId: "put" }) }
    const content = { "application/json": to("#/media") }
    const get = {
      parameters: [{ ...to("#/limit"), description: "Own" }],
      requestBody: to("#/body"),
      responses: { 200: to("#/reply") },
    }
    const input = clean(
      await loadFiles({
        "api.json": api({ paths: { "/note": item } }, "3.2.0"),
        "items.json": {
          note: { get },
          limit: to("#/real"),
          real: { name: "limit", in: "query", description: "Shared", schema: STRING },
          body: { content },
          reply: { content, headers: { ETag: to("#/header") } },
          header: { schema: STRING },
          media: { schema: STRING },
        },
      }),
    )
    expect(input.operations.map(({ method }) => method)).toEqual(["GET", "PUT"])
    const [{ parameters, body, responses }] = input.operations
    expect(parameters).toMatchObject([{ name: "limit", description: "Own" }])
    expect(
      [body.content[0], responses[0].content[0], responses[0].headers[0]].map((it) => sketch(it.schema)),
    ).toEqual(["string", "string", "string"])
  })

  it("follows a misplaced $ref for a whole map or an operation, with a warning", async () => {
    const { input, found } = await loadFiles({
      "api.json": api({ paths: to("paths/all.json"), components: { schemas: to("schemas.json") } }),
      "paths/all.json": { "/a": { get: to("get.json") } },
      "paths/get.json": operation({
        parameters: [{ name: "q", in: "query", schema: to("../api.json#/components/schemas/Q") }],
      }),
      "schemas.json": { Q: STRING },
    })
    expect(sketch(input.operations[0].parameters[0].schema)).toBe("string")
    expect(found).toEqual([
      "api.json:8:5 warning misplaced-reference",
      "api.json:12:7 warning misplaced-reference",
      "paths/all.json:4:7 warning misplaced-reference",
    ])
  })

  it("resolves discriminator mappings by name and by reference, and drops those that lead nowhere", async () => {
    const kind = { type: "object", properties: { kind: STRING } }
    const mapping = { cat: "Cat", dog: "dog.json", cow: "Caat" }
    const Pet = {
      oneOf: [to("#/components/schemas/Cat"), to("dog.json")],
      discriminator: { propertyName: "kind", mapping },
    }
    const { input, diagnostics } = await loadFiles({
      "api.json": withSchemas({ Pet, Cat: kind }),
      "dog.json": kind,
    })
    expect(sketches(input).Pet).toBe("cat: Cat | dog: dog")
    expect(diagnostics).toMatchObject([{ severity: "warning", advice: "Did you mean `Cat`?" }])
  })
})

describe("faulty references", () => {
  it.each([
    ["#/components/schemas/Nte", "dangling-reference", "Did you mean `Note`?"],
    ["#/component/schemas/Note", "dangling-reference", "Did you mean `components`?"],
    ["#components/schemas/Note", "dangling-reference", "Did you mean `#/components/schemas/Note`?"],
    ["#/definitions/Note", "dangling-reference", "Did you mean `#/components/schemas/Note`?"],
    [
      "#/components/schemas/constructor",
      "dangling-reference",
      "`#/components/schemas` has no `constructor`.",
    ],
    ["Note", "missing-file", "Did you mean `#/components/schemas/Note`?"],
    ["other.jsn", "missing-file", "Did you mean `other.json`?"],
    ["urn:absent", "dangling-reference", undefined],
    ["http://[", "dangling-reference", undefined],
    ["file://host/share/a.json", "refused-reference", undefined],
    ["#/components/schemas/A", "circular-reference", "Recursion has to pass through a property or an item."],
    ["other.json", "circular-reference", "Recursion has to pass through a property or an item."],
  ])("stops at %s", async ($ref, code, advice) => {
    const files = {
      "api.json": withSchemas({ A: { $ref }, Note: STRING }),
      "other.json": to("api.json#/components/schemas/A"),
    }
    const { input, codes, diagnostics } = await loadFiles(files)
    expect([input, codes, diagnostics[0].advice]).toEqual([undefined, [code], advice])
  })

  it("reports all faults together, and a broken file once", async () => {
    const schemas = { A: to("broken.yaml"), B: to("broken.yaml#/b"), C: to("#/c"), D: { type: "strnig" } }
    const { found } = await loadFiles({ "api.json": withSchemas(schemas), "broken.yaml": "a:\n\tb: 1" })
    expect(found).toEqual([
      "api.json:17:9 error dangling-reference",
      "api.json:20:9 warning invalid-keyword",
      "broken.yaml:2:1 error syntax-error",
    ])
  })

  it.each([
    ["references", (next: object) => next],
    ["compositions", (next: object) => ({ allOf: [next, { minLength: 1 }] })],
  ])("refuses an absurd chain of %s", async (_, link) => {
    const links = Array.from({ length: 5000 }, (_, i) => [
      `S${i}`,
      link(to(`#/components/schemas/S${i + 1}`)),
    ])
    const { codes } = await loadFiles({
      "api.json": withSchemas({ ...Object.fromEntries(links), S5000: STRING }),
    })
    expect(codes).toEqual(["too-deep"])
  })

  it.each([
    ["an example", { examples: { E: to("absent.json") } }, "missing-file"],
    [
      "the wrong kind",
      { schemas: { A: {} }, responses: { R: to("#/components/schemas/A") } },
      "wrong-reference-target",
    ],
    [
      "a pointer under $id",
      { schemas: { A: {}, B: { $id: "urn:b", $ref: "#/components/schemas/A" } } },
      "reference-under-id",
    ],
  ])("goes on after a faulty reference to %s", async (_, components, code) => {
    const { input, codes } = await loadFiles({ "api.json": api({ components }) })
    expect([input?.title, codes]).toEqual(["Notes", [code]])
  })
})
