import { describe, expect, it } from "vitest"
import { api, clean, loadFiles, operation, sketch } from "../testing.ts"

const schema = { type: "string" }
const NOTE = { type: "object", properties: { id: { type: "integer" } } }
const BINARY = { type: "string", format: "binary" }

const load = (fields: object, version?: string) => loadFiles({ "api.json": api(fields, version) })
const one = (fields: object, path = "/a") => ({ paths: { [path]: { get: operation(fields) } } })
const inPath = (name: string) => ({ name, in: "path", required: true, schema })
const routesOf = (operations) => operations.map(({ method, path }) => `${method} ${path}`)

describe("operations", () => {
  it("reads every method in written order, with webhooks and callbacks", async () => {
    const callbacks = { done: { $ref: "#/components/callbacks/Done" } }
    const Done = { "{$request.body#/url}": { post: operation({ callbacks }) }, "x-note": {} }
    const paths = {
      "/a": {
        query: operation({ callbacks }),
        get: operation(),
        additionalOperations: { PURGE: operation() },
      },
      "x-note": 1,
    }
    const input = clean(
      await load(
        { paths, webhooks: { ping: { post: operation() } }, components: { callbacks: { Done } } },
        "3.2.0",
      ),
    )
    expect(routesOf(input.operations)).toEqual(["QUERY /a", "GET /a", "PURGE /a"])
    expect(routesOf(input.webhooks)).toEqual(["POST /ping"])
    expect(routesOf(input.operations[0].callbacks[0].operations)).toEqual(["POST {$request.body#/url}"])
  })

  it("inherits from the path item, and fills in defaults", async () => {
    const own = [
      { name: "X-Trace", in: "header", required: true, schema },
      { name: "id", in: "query", schema },
      { name: "session", in: "cookie", style: "cookie", schema },
      { name: "Content-Type", in: "header", schema },
      { name: "accept", in: "header", schema },
    ]
    const parameters = [inPath("id"), { name: "x-trace", in: "header", schema }]
    const item = { parameters, servers: [{ url: "/v2" }], get: operation({ parameters: own }) }
    const [read] = clean(await load({ paths: { "/a/{id}": item } }, "3.2.0")).operations
    expect(read.parameters.map((it) => [it.in, it.name, it.style, it.explode, it.required])).toEqual([
      ["path", "id", "simple", false, true],
      ["header", "x-trace", "simple", false, true],
      ["query", "id", "form", true, false],
      ["cookie", "session", "cookie", true, false],
    ])
    expect(read.servers).toMatchObject([{ url: "/v2" }])
  })

  it("reads responses by status, without the Content-Type header", async () => {
    const headers = { ETag: { required: true, schema }, "Content-Type": { schema } }
    const responses = {
      default: { description: "C" },
      "4XX": { description: "B" },
      200: { description: "A", headers },
      "x-note": 1,
    }
    const [read] = clean(await load(one({ responses }))).operations
    expect(read.responses.map(({ status }) => status)).toEqual(["200", "default", "4XX"])
    expect(read.responses[0].headers).toMatchObject([{ name: "etag", required: true }])
  })

  it("reads a querystring parameter with its encoding", async () => {
    const content = {
      "application/x-www-form-urlencoded": { schema: NOTE, encoding: { id: { explode: false } } },
    }
    const [read] = clean(
      await load(one({ parameters: [{ name: "all", in: "querystring", content }] }), "3.2.0"),
    ).operations
    expect(read.parameters[0].content.kind).toBe("form")
    expect(read.parameters[0].content.encoding.get("id")).toEqual({ explode: false })
  })
})

describe("content", () => {
  it.each([
    ["application/vnd.a+json; charset=utf-8", { schema: NOTE }, "json { id: number }"],
    ["application/json", {}, "json any"],
    ["application/json", { schema: BINARY }, "bytes binary"],
    ["*/*", { schema: NOTE }, "json { id: number }"],
    ["*/*", { schema }, "text string"],
    ["*/*", {}, "bytes binary"],
    ["application/vnd.a", { schema: { type: "array", items: schema } }, "json string[]"],
    ["application/octet-stream", { schema }, "bytes binary"],
    ["application/zip", { schema: { type: ["string", "null"] } }, "bytes binary"],
    ["image/png", { schema: { contentMediaType: "image/png" } }, "bytes binary"],
    ["text/csv", { schema: BINARY }, "bytes binary"],
    ["text/plain", {}, "text string"],
    ["text/plain", { schema: { type: "integer" } }, "text number"],
    [
      "multipart/form-data",
      { schema: { type: "object", properties: { file: BINARY } } },
      "multipart { file: binary }",
    ],
    [
      "multipart/form-data",
      {
        schema: { type: "object", properties: { a: {}, b: {}, c: { type: "array" } } },
        encoding: { b: { contentType: "application/json" } },
      },
      "multipart { a: binary, b: any, c: binary[] }",
    ],
    ["text/event-stream", { itemSchema: NOTE }, "events { id: number }"],
    ["text/event-stream", { schema }, "events any"],
    ["text/event-stream", { schema: { ...schema, pattern: "^data" } }, "text string"],
    ["application/jsonl", { schema: { type: "array", items: NOTE } }, "json-lines { id: number }"],
    ["application/x-ndjson", { schema: NOTE }, "json-lines { id: number }"],
    ["application/xml", { schema: NOTE }, "text string body-schema-not-enforced"],
    ["application/pdf", { schema: NOTE }, "bytes binary body-schema-not-enforced"],
    ["application/jwt", { schema: { ...schema, pattern: "^e" } }, "bytes binary body-schema-not-enforced"],
    ["application/json-seq", { itemSchema: NOTE }, "bytes binary body-schema-not-enforced"],
    [
      "application/jsonl",
      { schema: { type: "array", items: schema, maxItems: 2 } },
      "json-lines string body-schema-not-enforced",
    ],
    [
      "multipart/form-data",
      { encoding: { a: { headers: { A: { schema } } } } },
      "multipart any encoding-not-enforced",
    ],
  ])("holds %s with %j as %s", async (mediaType, media, expected) => {
    const { input, codes } = await load(one({ requestBody: { content: { [mediaType]: media } } }), "3.2.0")
    const [content] = input.operations[0].body.content
    expect([content.kind, sketch(content.schema), ...codes].join(" ")).toBe(expected)
  })

  it.each([
    ["text/csv, text/plain", ["text/csv", "text/plain"]],
    ["JSON", ["application/json"]],
    ["text/plain;\r\nset-cookie: a=b", ["text/plain"]],
    ["text/plain\n", ["text/plain"]],
    ["", ["*/*"]],
  ])("replaces the media type %j", async (key, expected) => {
    const { input, codes } = await load(one({ requestBody: { content: { [key]: {} } } }))
    expect(input.operations[0].body.content.map(({ mediaType }) => mediaType)).toEqual(expected)
    expect(codes).toEqual(["invalid-media-type"])
  })
  it("keeps a written media type over one that is guessed", async () => {
    const { input } = await load(one({ requestBody: { content: { a: {}, "*/*": { schema: NOTE }, b: {} } } }))
    expect(input.operations[0].body.content).toMatchObject([{ mediaType: "*/*", kind: "json" }])
  })
})

describe("rules that no schema can state", () => {
  const named = (operationId: string) => ({ get: operation({ operationId }) })
  const item = (name: string, method = "get") => ({ parameters: [inPath(name)], [method]: operation() })
  const query = { name: "q", in: "query", schema }

  it.each([
    ["duplicate-operation-id", { paths: { "/a": named("a") }, webhooks: { b: named("a") } }],
    ["unreachable-operation", { paths: { "/{a}": item("a"), "/{b}": item("b") } }],
    ["identical-paths", { paths: { "/{a}": item("a"), "/{b}": item("b", "put") } }],
    ["duplicate-parameter", one({ parameters: [query, query] })],
    ["duplicate-tag", { tags: [{ name: "a" }, { name: "a" }] }],
  ])("shows both places of %s", async (code, fields) => {
    const { diagnostics } = await load(fields)
    expect(diagnostics).toMatchObject([{ code, severity: "warning", related: [{}] }])
    expect(diagnostics[0].related[0].line).toBeLessThan(diagnostics[0].line)
  })

  it.each([
    ["undeclared-path-parameter", one({}, "/{id}"), "/{id}", ["path id"]],
    [
      "unused-path-parameter",
      one({ parameters: [inPath("noteID")] }, "/{noteId}"),
      "/{noteId}",
      ["path noteId"],
    ],
    ["repeated-path-variable", one({ parameters: [inPath("a")] }, "/{a}/{a}"), "/{a}/{a}", ["path a"]],
    ["stray-brace", one({}, "/{a"), "/{a", []],
    ["invalid-path", one({}, "a"), "/a", []],
    ["query-in-path", one({}, "/#Action=List"), "/", []],
    ["query-in-path", one({ parameters: [inPath("text")] }, "/a?q={text}"), "/a", ["query q"]],
    [
      "query-in-path",
      one({ parameters: [inPath("x"), inPath("y")] }, "/a{?x,y}"),
      "/a",
      ["query x", "query y"],
    ],
    ["invalid-header-name", one({ parameters: [{ name: "A B", in: "header", schema }] }), "/a", []],
    [
      "authorization-parameter",
      one({ parameters: [{ name: "Authorization", in: "header", schema }] }),
      "/a",
      [],
    ],
    ["undeclared-server-variable", one({ servers: [{ url: "/{v}" }] }), "/a", []],
    [
      "server-default-not-listed",
      one({ servers: [{ url: "/{v}", variables: { v: { default: "1", enum: ["2"] } } }] }),
      "/a",
      [],
    ],
  ])("goes on after %s", async (code, fields, path, parameters) => {
    const { input, codes } = await load(fields)
    const [read] = input.operations
    expect([codes, read.path, read.parameters.map((it) => `${it.in} ${it.name}`)]).toEqual([
      [code],
      path,
      parameters,
    ])
  })

  it("lets a whole path win over one that was cut short", async () => {
    const { input } = await load({ paths: { "/a#copy": named("copy"), "/a": named("read") } })
    expect(input.operations.map(({ operationId }) => operationId)).toEqual(["read", "copy"])
  })

  it("stops at a querystring parameter beside an inherited query parameter", async () => {
    const parameters = [{ name: "all", in: "querystring", content: { "application/json": {} } }]
    const { input, codes } = await load(
      { paths: { "/a": { parameters: [query], get: operation({ parameters }) } } },
      "3.2.0",
    )
    expect([input, codes]).toEqual([undefined, ["querystring-conflict"]])
  })
})

describe("security", () => {
  const securitySchemes = {
    key: { type: "apiKey", in: "header", name: "X-Key" },
    token: { type: "http", scheme: "Bearer" },
  }

  it.each([
    [undefined, [{ key: [] }], []],
    [[], [], []],
    [[{}, { key: [], token: ["read"] }], [{}, { key: [], token: ["read"] }], []],
    [[{ "#/components/securitySchemes/token": [] }], [{ token: [] }], []],
    [[{ tokn: [] }], [{ tokn: [] }], ["unknown-security-scheme"]],
    [["token"], [{ token: [] }], ["wrong-type"]],
    [{ token: "read" }, [{ token: ["read"] }], ["wrong-type"]],
    [{}, [{ key: [] }], ["wrong-type"]],
    [null, [{ key: [] }], ["wrong-type"]],
    [[null], undefined, ["unclear-security"]],
  ])("reads %j as %j", async (security, expected, faults) => {
    const { input, codes } = await load({
      ...one({ security }),
      security: [{ key: [] }],
      components: { securitySchemes },
    })
    expect([input?.operations[0].security.map(Object.fromEntries), codes]).toEqual([expected, faults])
  })

  it("gives every required scheme a credential to ask for", async () => {
    const components = { securitySchemes: { ...securitySchemes, odd: { type: "jwt" } } }
    const { input } = await load({ ...one({ security: [{ absent: [] }] }), components })
    expect(input.securitySchemes).toMatchObject([
      { name: "key", type: "apiKey", in: "header", parameter: "X-Key" },
      { name: "token", type: "http", scheme: "bearer" },
      { name: "odd", type: "http", scheme: "bearer" },
      { name: "absent", type: "http", scheme: "bearer" },
    ])
  })
})
