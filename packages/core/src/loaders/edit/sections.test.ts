import { basename } from "node:path"
import { describe, expect, it } from "vitest"
import { api, clean, type Files, loadFiles, operation, sketch, sketches } from "../../testing.ts"

const STRING = { type: "string" }
const GET = { get: operation() }
const schemas = (entries: object) => ({ components: { schemas: entries } })
const merge = (sections: Files, others: Files = {}) =>
  loadFiles({ ...sections, ...others }, { sources: Object.keys(sections) })

describe("section files", () => {
  it("merges paths and components, and resolves each reference from its own file", async () => {
    const Shared = (up: string) => ({ $ref: `${up}shared.json` })
    const properties = {
      a: { $ref: "#/components/schemas/A" },
      b: { $ref: "../a.json#/components/schemas/A" },
      c: { $ref: "c.json" },
    }
    const input = clean(
      await merge(
        {
          "a.json": api({
            paths: { "/a": GET },
            servers: [{ url: "/1" }],
            ...schemas({ A: STRING, Shared: Shared("") }),
          }),
          "sub/b.json": {
            info: { title: "Other", version: "2" },
            paths: { "/a": { put: operation() }, "/b": GET },
            servers: [{ url: "/1" }, { url: "/2" }],
            ...schemas({ B: { type: "object", properties }, Shared: Shared("../") }),
          },
        },
        { "shared.json": STRING, "sub/c.json": { type: "integer" } },
      ),
    )
    expect(input.operations.map(({ method, path }) => method + path)).toEqual(["GET/a", "PUT/a", "GET/b"])
    expect([input.title, input.servers.map(({ url }) => url)]).toEqual(["Notes", ["/1", "/2"]])
    expect(sketches(input)).toMatchObject({ A: "string", B: "{ a: A, b: A, c: c }", c: "number" })
  })

  it("keeps each section's security, and gives the first to those that have none", async () => {
    const securitySchemes = {
      user: { type: "http", scheme: "basic" },
      admin: { type: "http", scheme: "bearer" },
    }
    const { operations } = clean(
      await merge({
        "a.json": api({ paths: { "/a": GET }, security: [{ user: [] }], components: { securitySchemes } }),
        "b.json": { paths: { "/b": GET }, security: [{ admin: [] }] },
        "c.json": { paths: { "/c": GET }, security: [] },
        "d.json": { paths: { "/d": GET } },
      }),
    )
    expect(operations.map(({ security }) => security.flatMap((it) => [...it.keys()]))).toEqual([
      ["user"],
      ["admin"],
      [],
      ["user"],
    ])
  })

  it("merges Swagger 2.0 with OpenAPI 3.0", async () => {
    const parameters = [{ name: "b", in: "body", schema: { $ref: "#/definitions/B" } }]
    const { operations } = clean(
      await merge({
        "a.json": api(schemas({ A: STRING }), "3.0.3"),
        "b.json": {
          swagger: "2.0",
          paths: { "/b": { post: operation({ parameters }) } },
          definitions: { B: { ...STRING, "x-nullable": true } },
        },
      }),
    )
    expect(sketch(operations[0].body.content[0].schema)).toBe("string | null")
  })

  it.each([
    ["a schema", schemas({ A: STRING }), schemas({ A: {} })],
    ["an operation", { paths: { "/a": GET } }, { paths: { "/a": { get: operation({ operationId: "a" }) } } }],
    ["a path's parameters", { paths: { "/a": GET } }, { paths: { "/a": { parameters: [] } } }],
    ["the version", {}, { openapi: "3.0.3" }],
    [
      "security across a $ref",
      { security: [] },
      { security: [{}], paths: { "/b": { $ref: "#/x-b" } }, "x-b": GET },
    ],
  ])("reports a conflict over %s at both places", async (_, a, b) => {
    const { input, diagnostics } = await merge({ "a.json": api(a), "b.json": b })
    expect(input).toBeUndefined()
    const places = diagnostics.map(({ code, file, related }) => [
      code,
      basename(file),
      basename(related[0].file),
    ])
    expect(places).toEqual([["section-conflict", "b.json", "a.json"]])
  })

  it("reports a fault in the section that has it", async () => {
    const { found } = await merge({
      "a.json": api({ tags: [{ name: "a" }], ...schemas({ A: STRING }) }),
      "b.yaml": "tags:\n  - {name: b, colour: red}\ncomponents:\n  schemas:\n    B: {$ref: '#/c'}",
    })
    expect(found).toEqual(["b.yaml:2:15 warning unknown-field", "b.yaml:5:9 error dangling-reference"])
  })
})
