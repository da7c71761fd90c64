import { describe, expect, it } from "vitest"
import { bundleDescription } from "../../load-input.ts"
import { clean, loadFiles, operation, sketch, sketches, writeFiles } from "../../testing.ts"

const swagger = (fields: object) => ({
  swagger: "2.0",
  info: { title: "Notes", version: "1" },
  paths: {},
  ...fields,
})
const one = (fields: object) => ({ paths: { "/a": { post: operation(fields) } } })
const list = (place: string, collectionFormat?: string) => ({
  name: "a",
  in: place,
  type: "array",
  items: { type: "integer" },
  collectionFormat,
})
const contentOf = ({ content }) => content.map((it) => `${it.mediaType} ${sketch(it.schema)}`)

async function operationOf(fields: object) {
  return clean(await loadFiles({ "api.json": swagger(fields) })).operations[0]
}

describe("Swagger 2.0", () => {
  it.each([
    ["query", undefined, "form", false],
    ["query", "multi", "form", true],
    ["query", "ssv", "spaceDelimited", false],
    ["query", "pipes", "pipeDelimited", false],
    ["query", "tsv", "tabDelimited", false],
    ["header", "csv", "simple", false],
    ["header", "pipes", "pipeDelimited", false],
    ["formData", undefined, "form", false],
    ["formData", "multi", "form", true],
    ["formData", "tsv", "tabDelimited", false],
  ])("reads a list in %s as %s", async (place, format, style, explode) => {
    const { parameters, body } = await operationOf(one({ parameters: [list(place, format)] }))
    expect(parameters[0] ?? body.content[0].encoding.get("a")).toMatchObject({ style, explode })
  })

  it.each([
    [{ in: "body", schema: { type: "integer" } }, undefined, ["application/json number"], false],
    [{ in: "body", required: true, schema: { type: "string" } }, ["text/plain"], ["text/plain string"], true],
    [
      { in: "formData", type: "integer" },
      ["application/json"],
      ["application/x-www-form-urlencoded { a: number }"],
      false,
    ],
    [
      { in: "formData", required: true, type: "file" },
      undefined,
      ["multipart/form-data { a: binary }"],
      true,
    ],
  ])("makes a body of the path's shared parameter %j", async (shared, consumes, content, required) => {
    const item = { parameters: [{ $ref: "#/parameters/A" }], post: operation({ consumes }) }
    const { body } = await operationOf({ paths: { "/a": item }, parameters: { A: { name: "a", ...shared } } })
    expect([contentOf(body), body.required]).toEqual([content, required])
  })

  it("gives a shared response the media types of each operation", async () => {
    const { responses } = await operationOf({
      ...one({ produces: ["image/png"], responses: { 200: { $ref: "#/responses/File" } } }),
      responses: {
        File: {
          description: "A",
          schema: { type: "file" },
          headers: { Parts: { ...list("", "tsv"), name: undefined, in: undefined } },
          examples: { "text/plain": "" },
        },
      },
    })
    expect(contentOf(responses[0])).toEqual(["image/png binary"])
    expect(responses[0].headers).toMatchObject([{ name: "parts", style: "tabDelimited" }])
  })

  it("keeps the examples of responses, parameters, headers and fields", async () => {
    const examples = { "application/json": { type: "file" }, "text/html": "<p>" }
    const headers = { Left: { type: "integer", "x-example": 3 } }
    const { parameters, body, responses } = await operationOf(
      one({
        produces: ["application/json; charset=utf-8", "text/plain"],
        parameters: [
          { name: "lang", in: "query", type: "string", "x-example": "cy" },
          { name: "sort", in: "query", type: "string", "x-examples": { up: { value: "asc" } } },
          { name: "text", in: "formData", type: "string", "x-example": "a" },
        ],
        responses: {
          200: { description: "A", schema: {}, examples, headers },
          201: { description: "B", examples },
        },
      }),
    )
    const values = (owners) => owners.map((it) => it.examples.map(({ value }) => value))
    expect(values(parameters)).toEqual([["cy"], ["asc"]])
    expect(body.content[0].schema.properties.get("text").examples).toEqual(["a"])
    expect(values(responses[0].headers)).toEqual([[3]])
    expect(responses.map((it) => values(it.content))).toEqual([
      [[{ type: "file" }], []],
      [[{ type: "file" }]],
    ])
  })

  it.each([
    [{ "x-example": { a: 1 } }],
    [{ "x-example": { "application/json": { a: 1 } } }],
    [{ "x-examples": { "application/json": { a: 1 } } }],
  ])("keeps a body's %j", async (fields) => {
    const { body } = await operationOf(
      one({ parameters: [{ name: "b", in: "body", schema: {}, ...fields }] }),
    )
    expect(body.content[0].examples).toMatchObject([{ value: { a: 1 } }])
  })

  it("has the author's extensions in a bundle, and none of the upgrade's", async () => {
    const post = {
      parameters: [{ name: "a", in: "formData", type: "string", required: true }],
      responses: { 200: { description: "A", examples: { "text/html": "<p>" } }, "x-rare": "418" },
    }
    const cwd = writeFiles({ "api.json": swagger({ paths: { "/a": { post }, "x-owner": { team: "a" } } }) })
    const { text } = await bundleDescription(["api.json"], "json", { cwd })
    expect(text.match(/(?<=")x-[\w-]+/g)).toEqual(["x-examples", "x-rare", "x-owner"])
  })

  it("takes a schema that stands for a response as its body", async () => {
    const loaded = await loadFiles({
      "api.json": swagger({
        ...one({ responses: { 200: { $ref: "#/definitions/Count%25" } } }),
        definitions: {
          "Count%": { description: "A", properties: { total: { type: "integer" } }, type: "object" },
        },
      }),
    })
    const [response] = clean(loaded).operations[0].responses
    expect(response).toMatchObject({
      description: "A",
      content: [{ schema: { target: { name: "Count%" } } }],
    })
    expect(loaded.hints).toEqual(["wrong-reference-target"])
  })

  it.each([
    [2, ["application/pdf"], ["application/json"], []],
    [2, ["text/csv", "image/svg+xml"], ["application/json"], []],
    [2, ["application/pdf", "application/xml"], ["application/xml"], []],
    [2, ["application/pdf", "application/json"], ["application/json"], []],
    [1, ["application/pdf"], ["application/pdf"], ["download-error"]],
  ])(
    "in edition %i gives the error objects beside %j the types %j",
    async (edition, produces, types, hints) => {
      const reply = (schema) => ({ description: "A", schema })
      const error = reply({ $ref: "#/definitions/Error" })
      const responses = {
        200: reply({ type: "file" }),
        400: reply({ type: "string" }),
        404: error,
        default: error,
      }
      const files = {
        "api.json": swagger({ ...one({ produces, responses }), definitions: { Error: { type: "object" } } }),
      }
      const loaded = await loadFiles(files, { edition, reading: "intended" })
      const found = loaded.input.operations[0].responses.map((it) =>
        it.content.map(({ mediaType }) => mediaType),
      )
      expect([found, [...new Set(loaded.hints)]]).toEqual([[produces, produces, types, types], hints])
    },
  )

  it.each([
    [["https", "http"], []],
    [["https"], ["ignored-schemes"]],
  ])("hints at the operation's schemes %j only where they rule out the client's", async (schemes, hints) => {
    const files = { "api.json": swagger({ host: "n.test", schemes: ["http"], ...one({ schemes }) }) }
    expect((await loadFiles(files)).hints).toEqual(hints)
  })

  it("keeps a header named Authorization, which only OpenAPI 3 has ignored", async () => {
    const header = { name: "Authorization", in: "header", type: "string", required: true }
    const { parameters } = await operationOf(one({ parameters: [header] }))
    expect(parameters).toMatchObject([{ name: "authorization", required: true }])
  })

  it("upgrades servers and security", async () => {
    const oauth = { type: "oauth2", flow: "application", tokenUrl: "/token", scopes: {} }
    const fields = {
      host: "n.test",
      basePath: "/v1",
      schemes: ["https"],
      securityDefinitions: { basic: { type: "basic" }, oauth },
    }
    const input = clean(await loadFiles({ "api.json": swagger(fields) }))
    expect(input.servers).toMatchObject([{ url: "https://n.test/v1" }])
    expect(input.securitySchemes).toMatchObject([{ type: "http", scheme: "basic" }, { type: "oauth2" }])
  })

  it("follows references across files, and upgrades the schemas there", async () => {
    const Page = {
      type: "object",
      properties: {
        next: { type: "string", "x-nullable": true },
        note: { $ref: "../api.json#/definitions/Note«A»" },
      },
    }
    const input = clean(
      await loadFiles({
        "api.json": swagger({
          paths: { "/a": { $ref: "parts/a.json#/item" } },
          definitions: { "Note«A»": { type: "integer" }, Alias: { $ref: "#/responses/R/schema" } },
          responses: { R: { description: "A", schema: { type: "boolean" } } },
        }),
        "parts/a.json": {
          item: { post: operation({ parameters: [{ $ref: "#/parameters/Body" }] }) },
          parameters: { Body: { name: "body", in: "body", schema: { $ref: "#/definitions/Page" } } },
          definitions: { Page },
        },
      }),
    )
    expect(contentOf(input.operations[0].body)).toEqual([
      "application/json { next: string | null, note: Note«A» }",
    ])
    expect(sketches(input)).toMatchObject({ "Note«A»": "number", Alias: "boolean", responses_R: "boolean" })
  })

  it("points at the file as it was written", async () => {
    const { found, diagnostics } = await loadFiles({
      "api.yaml": `swagger: 2.0
info: {title: Notes, version: 1.0}
consumes: [application/json, application/a+json]
paths:
  /a:
    post:
      parameters:
        - {name: body, in: body, schema: {$ref: "#/definitions/Nte"}}
        - {name: q, in: query, type: strnig}
        - {name: lost}
        - $ref: "#/parameters/Shared"
      responses:
        200: {description: A, schema: {tpye: string}}
parameters:
  Shared: {name: s, in: query, type: string, minLength: -1}
definitions:
  Note: {type: object, required: yes}`,
    })
    expect(found).toEqual([
      "api.yaml:8:43 error dangling-reference",
      "api.yaml:9:32 warning invalid-keyword",
      "api.yaml:10:11 warning missing-field",
      "api.yaml:13:40 warning unknown-field",
      "api.yaml:15:46 warning invalid-keyword",
      "api.yaml:17:24 warning invalid-keyword",
    ])
    expect(diagnostics[0]).toMatchObject({
      message: expect.stringContaining("#/definitions/Nte"),
      advice: "Did you mean `Note`?",
    })
  })

  const query = { name: "q", in: "query", type: "string" }
  const body = { name: "a", in: "body", schema: {} }

  it.each([
    [{ host: "https://n.test" }, "invalid-value"],
    [{ consumes: "text/plain" }, "wrong-type"],
    [{ components: {} }, "unknown-field"],
    [{ definitions: { A: { oneOf: [{}] } } }, "unknown-field"],
    [{ securityDefinitions: { a: { type: "http", scheme: "bearer" } } }, "invalid-value"],
    [{ securityDefinitions: { a: { type: "oauth2", flow: "authorizationCode" } } }, "invalid-value"],
    [one({ requestBody: { content: {} } }), "unknown-field"],
    [one({ responses: { "4XX": { description: "A" } } }), "invalid-status"],
    [one({ parameters: [{ name: "a", in: "body" }] }), "missing-field"],
    [one({ parameters: [body, { ...body, name: "b" }] }), "duplicate-parameter"],
    [one({ parameters: [query, query] }), "duplicate-parameter"],
    [one({ parameters: [{ ...query, in: "cookie" }] }), "invalid-value"],
    [one({ parameters: [{ ...query, type: "file" }] }), "invalid-value"],
    [one({ parameters: [{ ...query, type: "array" }] }), "missing-field"],
    [one({ parameters: [{ ...query, type: undefined, schema: { type: "string" } }] }), "unknown-field"],
    [one({ parameters: [list("header", "multi")] }), "invalid-value"],
  ])("holds %j to the rules of 2.0", async (fields, code) => {
    const { input, codes } = await loadFiles({ "api.json": swagger(fields) })
    expect([input !== undefined, codes]).toEqual([true, [code]])
  })

  it.each([[["api.json"]], [["api.json", "more.json"]]])(
    "accepts in %j what only 2.0 allows",
    async (sources) => {
      const files = {
        "api.json": swagger({
          securityDefinitions: { a: { type: "oauth2", flow: "password", tokenUrl: "https://n.test" } },
          definitions: { "Page«A»": { type: ["array", "null"], items: [{ type: "string" }] } },
        }),
        "more.json": { swagger: "2.0", definitions: { B: { type: "null" } } },
      }
      expect((await loadFiles(files, { sources })).found).toEqual([])
    },
  )

  it.each([
    ["#/parameters/Absent", "dangling-reference"],
    ["#/parameters/Loop", "circular-reference"],
    ["absent.json", "missing-file"],
  ])("stops at the parameter %s", async ($ref, code) => {
    const document = swagger({
      paths: { "/{id}": { get: operation({ parameters: [{ $ref }] }) } },
      parameters: { Loop: { $ref: "#/parameters/Loop" } },
    })
    const { input, codes } = await loadFiles({ "api.json": document })
    expect([input, codes]).toEqual([undefined, [code]])
  })
})
