import { load } from "js-yaml"
import { describe, expect, it } from "vitest"
import { bundleDescription, loadInputs } from "../load-input.ts"
import { api, clean, type Files, loadFiles, operation, writeFiles } from "../testing.ts"

const ref = ($ref: string) => ({ $ref })
const returning = (schema: object, fields = {}) => ({
  responses: { 200: { description: "", content: { "application/json": { schema } } } },
  ...fields,
})

async function bundled(files: Files, format: "json" | "yaml" = "json") {
  const { text, diagnostics } = await bundleDescription(Object.keys(files).slice(0, 1), format, {
    withHints: true,
    cwd: writeFiles(files),
  })
  return { text, document: load(text), codes: diagnostics.map(({ code }) => code) }
}

describe("a bundle", () => {
  it("is the document itself where that refers to no other", async () => {
    const schemas = {
      Tree: { $id: "tree", $recursiveAnchor: true, items: { $recursiveRef: "#" }, default: ref("data.json") },
      Leaf: {
        $anchor: "leaf",
        oneOf: [ref("tree"), ref("#leaf")],
        discriminator: { mapping: { a: "Tree" } },
      },
    }
    const document = api({ components: { schemas }, "x-top": ref("#/info") })
    expect((await bundled({ "api.json": document })).text).toBe(`${JSON.stringify(document, null, 2)}\n`)
  })

  it("has links that lead to the same operations", async () => {
    const links = {
      file: { operationRef: "b.json#/get" },
      own: { operationRef: "#/get" },
      path: { operationRef: "../api.json#/paths/~1b/get" },
      other: { operationRef: "https://example.com/api.json#/paths/~1b/get" },
    }
    const files = {
      "api.json": api({ paths: { "/a": ref("paths/a.json"), "/b": ref("paths/b.json") } }),
      "paths/a.json": { get: { responses: { 204: { description: "", links } } } },
      "paths/b.json": { get: operation() },
    }
    const { text, document, codes } = await bundled(files)
    expect(codes).toEqual([])
    expect(document.paths["/a"].get.responses[204].links).toEqual({
      ...links,
      file: { operationRef: "#/paths/~1b/get" },
      own: { operationRef: "#/paths/~1a/get" },
      path: { operationRef: "#/paths/~1b/get" },
    })
    for (const it of [files, { "api.json": text }]) {
      const [{ responses }] = clean(await loadFiles(it)).operations
      expect(responses[0].links.map(({ target }) => target.path)).toEqual(["/b", "/a", "/b"])
    }
  })

  it("has each file's parts where they belong, under names that are free", async () => {
    const { document, codes } = await bundled({
      "api.json": api({
        paths: { "/a": { ...ref("paths/a.json"), summary: "Mine" } },
        components: { schemas: { Pet: ref("shop/pet.json") } },
        "x-samples": [ref("sample.json"), ref("sample.md")],
      }),
      "paths/a.json": {
        summary: "Theirs",
        parameters: [ref("../common.json#/page size")],
        get: returning({
          anyOf: [ref("../shop/pet.json"), ref("../zoo/Pet.json"), ref("../zoo/Pet.json#/properties/{a}")],
        }),
      },
      "common.json": { "page size": { name: "size", in: "query", schema: {} }, unused: {} },
      "shop/pet.json": { $id: "https://example.com/pet", properties: { mother: ref("#") } },
      "zoo/Pet.json": { properties: { "{a}": true } },
      "sample.json": { lang: "sh" },
    })
    const schema = (name: string) => ref(`#/components/schemas/${name}`)
    expect(document.paths["/a"]).toEqual({
      summary: "Mine",
      parameters: [ref("#/components/parameters/page_size")],
      get: returning({ anyOf: [schema("Pet"), schema("Pet_2"), schema("_a_")] }),
    })
    expect(document.components.schemas).toEqual({
      Pet: { properties: { mother: schema("Pet") } },
      Pet_2: { properties: { "{a}": true } },
      _a_: true,
    })
    expect(document["x-samples"]).toEqual([ref("#/components/x-bundled/sample"), ref("sample.md")])
    expect(codes).toEqual(["unbundled-reference"])
  })

  it.each(["json", "yaml"] as const)("spells numbers in %s as they were written", async (format) => {
    const { text } = await bundled(
      {
        "api.json": api({ components: { schemas: { Id: ref("id.yaml") } } }),
        "id.yaml": "enum: [9007199254740993, 0x7fffffffffffffff, 1.10, '1.10', 2]",
      },
      format,
    )
    expect(text.replace(/[\s,-]+/g, " ")).toMatch(
      /9007199254740993 9223372036854775807 1\.10 ["']1\.10["'] 2 /,
    )
  })
})

describe("the emitted description", () => {
  const withExample = (example: object) => ({ components: { examples: { one: example } } })
  const withLink = (operationRef: string) => ({
    paths: { "/a": { get: { responses: { 204: { description: "", links: { next: { operationRef } } } } } } },
  })
  const schemas = JSON.parse(`{
    "Tree": { "$id": "tree", "$recursiveAnchor": true, "items": { "$recursiveRef": "#" } },
    "Leaf": { "oneOf": [true, { "$ref": "tree" }], "discriminator": { "propertyName": "a", "mapping": { "a": "Tree" } } },
    "Odd": { "properties": { "__proto__": { "$ref": "#/components/schemas/Leaf" } }, "default": { "$ref": "#/a" } }
  }`)

  it.each([
    ["references of every form", { components: { schemas } }],
    [
      "a reference that names its own file",
      { components: { schemas: { A: {}, B: ref("api.json#/components/schemas/A") } } },
    ],
    ["a reference to another file", { components: { schemas: { A: { items: ref("other.json") } } } }],
    ["a `$ref` in an extension", { "x-samples": [ref("#/info"), ref("other.json")] }],
    ["a file name in an example's data", withExample({ value: ref("other.json") })],
    ["an example in another file", withExample({ externalValue: "other.json" })],
    ["a link by pointer", withLink("#/paths/~1a/get")],
    ["a link that names its own file", withLink("api.json#/paths/~1a/get")],
  ])("is the bundle, with %s", async (_, fields) => {
    const files = { "api.json": api(fields), "other.json": { type: "string" } }
    const { input } = await loadFiles(files, { emitDescription: true })
    const { document } = await bundled(files)
    delete document.components?.["x-routewright-sources"]
    expect(JSON.stringify(input.document, null, 2)).toBe(JSON.stringify(document, null, 2))
  })

  it("keeps one target's filter and title out of another's", async () => {
    const tagged = (tag: string) => ({ get: operation({ tags: [tag] }) })
    const description = api({
      "x-tagGroups": [{ name: "All", tags: ["a", "b"] }],
      paths: { "/a": tagged("a"), "/b": tagged("b") },
    })
    const cwd = writeFiles({ "api.json": description })
    const each = [
      { title: "First" },
      { filter: { exclude: { tags: ["a"] } } },
      { filter: { exclude: { tags: ["b"] } } },
      {},
    ]
    const results = await loadInputs(
      ["api.json"],
      each.map((it) => ({ ...it, cwd, emitDescription: true })),
    )
    expect(
      results.map(({ input: { document } }) => [document.info.title, ...document["x-tagGroups"][0].tags]),
    ).toEqual([
      ["First", "a", "b"],
      ["Notes", "b"],
      ["Notes", "a"],
      ["Notes", "a", "b"],
    ])
  })

  it("has no trace of what a filter leaves out", async () => {
    const schema = (name: string) => ref(`#/components/schemas/${name}`)
    const shared = ref("#/paths/~1secret/get/responses/200/content/application~1json/schema/items")
    const links = { next: { operationId: "secretRead" }, other: { operationRef: "#/paths/~1pets/delete" } }
    const files = {
      "api.json": api({
        tags: [{ name: "pets" }, { name: "secret" }],
        "x-tagGroups": [{ name: "All", tags: ["pets", "secret"] }],
        paths: {
          "/secret": {
            get: returning(
              { items: schema("Pet"), not: schema("Secret") },
              { operationId: "secretRead", tags: ["secret"] },
            ),
          },
          "/pets": {
            get: { tags: ["pets"], responses: { 200: { ...returning(shared).responses[200], links } } },
            delete: operation({ tags: ["secret"], security: [{ secretKey: [] }] }),
          },
        },
        components: {
          schemas: {
            Secret: ref("secret.json"),
            Pet: {
              type: "object",
              required: ["kind"],
              properties: { kind: { type: "string" } },
              discriminator: { propertyName: "kind" },
            },
            Cat: { allOf: [schema("Pet")] },
          },
          securitySchemes: { secretKey: { type: "http", scheme: "basic" } },
        },
      }),
      "secret.json": { type: "string" },
    }
    const { document } = clean(
      await loadFiles(files, { emitDescription: true, filter: { exclude: { tags: ["secret"] } } }),
    )
    expect(JSON.stringify(document)).not.toMatch(/secret"|Secret|secret[A-Z]|delete|file:/)
    expect(Object.keys(document.components.schemas).slice(0, 2)).toEqual(["Pet", "Cat"])
    expect(clean(await loadFiles({ "api.json": document })).operations).toMatchObject([
      { method: "GET", path: "/pets" },
    ])
  })
})
