import { describe, expect, it } from "vitest"
import type { LoadOptions } from "../options.ts"
import { api, clean, loadFiles, operation, ref } from "../testing.ts"

const schema = { type: "string" }
const load = (fields: object, options?: LoadOptions) => loadFiles({ "api.json": api(fields) }, options)
const one = (fields: object, path = "/a") => ({ paths: { [path]: { post: operation(fields) } } })
const inPath = (name: string, rest?: object) => ({ name, in: "path", required: true, schema, ...rest })
const reply = (content: object) => ({ description: "", content })

describe("security that would have no effect", () => {
  const key = [{ key: [] }]
  const components = { securitySchemes: { key: { type: "apiKey", in: "header", name: "key" } } }

  it.each<[object, string]>([
    [{ secuirty: key }, "misspelt-security"],
    [{ Security: key }, "misspelt-security"],
    [one({ securty: key }), "misspelt-security"],
    [one({ "security ": key }), "misspelt-security"],
    [one({ securityRequirements: key }), "misspelt-security"],
    [{ paths: { "/a": { security: key, get: operation() } } }, "misplaced-security"],
    [{ paths: { security: key } }, "misplaced-security"],
    [{ components: { ...components, security: key } }, "misplaced-security"],
    [one({ responses: { 204: { description: "" }, security: key } }), "misplaced-security"],
    [one({ responses: { 204: { description: "", security: key } } }), "misplaced-security"],
    [one({ security: [{ key: [{ write: "pets" }] }] }), "unclear-security"],
  ])("in %j is an error", async (fields, code) => {
    const { input, codes } = await load({ components, ...fields })
    expect([input, codes.includes(code)]).toEqual([undefined, true])
  })

  it("is an error in Swagger 2.0 too", async () => {
    const swagger = { swagger: "2.0", info: { title: "", version: "" }, paths: {} }
    for (const fields of [{ secuirty: key }, one({ Security: key }), { paths: { "/a": { security: key } } }])
      expect((await loadFiles({ "api.json": { ...swagger, ...fields } })).input).toBeUndefined()
  })

  it("is not seen in other words", async () => {
    expect((await load(one({ severity: "high", "x-security": key }))).input).toBeDefined()
  })

  it("counts beside a reference to an operation", async () => {
    const paths = { "/a": { get: { $ref: "get.json", security: key } } }
    const { input } = await loadFiles({ "api.json": api({ paths, components }), "get.json": operation() })
    expect(input.operations[0].security).toEqual([new Map([["key", []]])])
  })
})

describe("a path variable that spans segments", () => {
  it.each<[string, object, string, string]>([
    ["/a/{key+}", inPath("key"), "/a/{key}", "key"],
    ["/a/{+key}", inPath("key"), "/a/{key}", "key"],
    ["/a/{key}", inPath("key", { "x-multi-segment": true }), "/a/{key}", "key"],
    ["/a/{key+}", inPath("key+"), "/a/{key+}", "key+"],
  ])("is read from %s and %j", async (written, parameter, path, name) => {
    const { operations } = clean(await load(one({ parameters: [parameter] }, written)))
    expect(operations).toMatchObject([{ path, parameters: [{ name, spansSegments: true }] }])
  })

  it("is another route than one that does not, and is renamed as it is written", async () => {
    const item = { get: operation({ parameters: [inPath("key")] }) }
    const rename = { operations: { "GET /a/{key+}": "deep", "GET /a/{key}": "flat" } }
    const { operations } = clean(await load({ paths: { "/a/{key}": item, "/a/{key+}": item } }, { rename }))
    expect(operations.map((it) => it.operationId)).toEqual(["flat", "deep"])
  })
})

describe("links", () => {
  const linking = (links: object) => ({
    paths: {
      "/a": { post: operation({ operationId: "add", responses: { 201: { description: "", links } } }) },
      "/a/{id}": { get: operation({ operationId: "show", parameters: [inPath("id")] }) },
    },
  })
  const linksOf = ({ input }) => input.operations[0].responses[0].links
  const id = "$response.body#/id"

  it.each([
    { operationId: "show", parameters: { id } },
    { operationRef: "#/paths/~1a~1%7Bid%7D/get", parameters: { "path.id": id } },
  ])("lead by %j to an operation", async (next) => {
    expect(linksOf(await load(linking({ next })))).toMatchObject([
      {
        name: "next",
        target: { method: "GET", path: "/a/{id}" },
        parameters: [{ name: "id", in: "path", value: id }],
      },
    ])
  })

  it.each([
    [{ operationId: "shwo" }, "`show`"],
    [{ operationRef: "#/paths/~1a~1{id}/gte" }, "/get`"],
    [{ operationId: "show", parameters: { Id: id } }, "`id`"],
  ])("give a hint for %j", async (next, advice) => {
    expect((await load(linking({ next }))).diagnostics).toMatchObject([
      { severity: "hint", code: "unknown-link-target", advice: expect.stringContaining(advice) },
    ])
  })

  it("go with their target", async () => {
    const filter = { include: { operationIds: ["add"] } }
    expect(linksOf(await load(linking({ next: { operationId: "show" } }), { filter }))).toEqual([])
  })
})

it("gives templates extensions, examples and flows", async () => {
  const examples = { short: { $ref: "#/components/examples/Short" }, far: { externalValue: "a.txt" } }
  const flows = { clientCredentials: { tokenUrl: "/token", scopes: { read: "Read" } } }
  const input = clean(
    await load({
      "x-a": 1,
      ...one({
        "x-b": 2,
        parameters: [{ name: "q", in: "query", schema, example: "", "x-c": 3 }],
        requestBody: { content: { "text/plain": { schema, examples } } },
      }),
      components: { examples: { Short: { value: "hi" } }, securitySchemes: { o: { type: "oauth2", flows } } },
    }),
  )
  expect(input).toMatchObject({
    extensions: { "x-a": 1 },
    operations: [
      {
        extensions: { "x-b": 2 },
        parameters: [{ extensions: { "x-c": 3 }, examples: [{ value: "" }] }],
        body: { content: [{ examples: [{ name: "short", value: "hi" }] }] },
      },
    ],
    securitySchemes: [{ flows: [{ type: "clientCredentials", tokenUrl: "/token" }] }],
  })
})

describe("XML", () => {
  const body = (schema: object) => ({
    ...one({ requestBody: { content: { "application/xml": { schema } } } }),
    components: { schemas: { Note: { type: "object", properties: { id: { type: "integer" } } } } },
  })

  it("is text with a warning that names the option, or objects", async () => {
    expect((await load(body(ref("Note")))).diagnostics).toMatchObject([
      { severity: "warning", advice: expect.stringContaining("--xml-bodies objects") },
    ])
    const options = { xmlBodies: "objects", rename: { schemas: { Note: "Memo" } } } as const
    const contentOf = async (it: object) => clean(await load(body(it), options)).operations[0].body.content[0]
    expect(await contentOf(ref("Note"))).toMatchObject({ kind: "xml", rootName: "Note" })
    expect(await contentOf(schema)).toMatchObject({ kind: "text" })
  })
})

describe("hints", () => {
  const error = { type: "object", required: ["code"] }
  const form = (key: string) => ({
    content: {
      "multipart/form-data": {
        schema: { allOf: [{ type: "object", properties: { photo: schema } }] },
        encoding: { [key]: { contentType: "text/plain" } },
      },
    },
  })
  const parameters = [{ name: "q", in: "query", schema }]

  it.each<[object, string?, string?]>([
    [one({ requestBody: form("other") }), "unknown-encoding-key"],
    [one({ requestBody: form("phtoo") }), "unknown-encoding-key", "`photo`"],
    [one({ requestBody: form("photo") })],
    [{ paths: { "/a": { servers: [{ url: "/v2" }], get: operation() } } }, "ignored-servers"],
    [{ servers: [{ url: "/v2" }], ...one({ servers: [{ url: "/v2" }] }) }],
    [
      one({ parameters, responses: { 400: reply({ "application/json": { schema: error } }) } }),
      "undeclared-problem",
      "`formatError`",
    ],
    [
      one({ responses: { default: reply({ "application/problem+json": { schema: error } }) } }),
      "undeclared-problem",
    ],
    [one({ responses: { default: reply({ "application/problem+json": { schema: { type: "object" } } }) } })],
    [one({ responses: { 400: reply({ "application/json": { schema: error } }) } })],
  ])("for %j: %s", async (fields, code, advice) => {
    const { hints, diagnostics } = await load(fields, { forServer: true })
    expect(hints).toEqual(code ? [code] : [])
    if (advice) expect(diagnostics[0].advice).toContain(advice)
  })
})
