import { describe, expect, it } from "vitest"
import { bothMocks, json, object } from "./both.ts"

const text = { type: "string" }
const integer = { type: "integer" }
const list = { type: "array", items: integer }
const REAL = "https://api.harbor.test/v1"
const limit = { name: "limit", in: "query", schema: integer }
const refusing = (responses: object) => ({
  get: { parameters: [limit], responses: { 204: { description: "" }, ...responses } },
})
const giving = (response: object, status = 200) => ({ get: { responses: { [status]: response } } })
const media = (type: string, content: object) => ({ description: "", content: { [type]: content } })
const binary = { schema: { type: "string", format: "binary" } }
const REASON = 'query "limit" must be an integer'

/** The declared response, and what a wrong `limit` gets. */
const ERRORS: Record<string, [object, unknown]> = {
  nested: [
    json(
      object({
        error: object({ type: { enum: ["api_error", "invalid_request"] }, doc: text, message: text }, [
          "type",
        ]),
      }),
    ),
    { error: { type: "invalid_request", message: REASON } },
  ],
  listed: [
    json(
      object({ errors: { type: "array", items: object({ status: text, title: text, detail: text }, []) } }),
    ),
    { errors: [{ status: "400", title: "Bad Request", detail: REASON }] },
  ],
  oauth: [
    json(object({ error: { enum: ["access_denied", "invalid_request"] }, error_description: text })),
    { error: expect.any(String), error_description: REASON },
  ],
  enveloped: [
    json(object({ ok: { type: "boolean" }, code: integer, msg: text }, []), { example: { ok: true } }),
    { ok: false, code: 400, msg: REASON },
  ],
  exemplary: [
    json({ type: "object" }, { example: { fault: { reason: "No" } } }),
    { fault: { reason: REASON } },
  ],
  mute: [json({ ...object({ id: { const: 7 } }), additionalProperties: false }), { id: 7 }],
  short: [
    json(object({ message: { ...text, maxLength: 5 }, detail: text })),
    { message: expect.any(String), detail: REASON },
  ],
  problem: [
    media("application/problem+json", { schema: object({ title: text }) }),
    expect.objectContaining({ detail: REASON, issues: [expect.objectContaining({ path: ["limit"] })] }),
  ],
}

/** The schema of a page, its example, and what the mock makes of that. */
const PAGES: Record<string, [object, object, object]> = {
  flag: [
    object({ data: list, has_more: { type: "boolean" } }),
    { data: [1], has_more: true },
    { data: [1], has_more: false },
  ],
  token: [
    object({ items: list, nextPageToken: text }, []),
    { items: [1], nextPageToken: "b" },
    { items: [1] },
  ],
  nullable: [
    object({ results: list, next: { type: ["string", "null"] } }),
    { results: [1], next: `${REAL}/boats?page=2` },
    { results: [1], next: null },
  ],
  required: [
    object({ members: list, response_metadata: object({ next_cursor: text }) }),
    { members: [1], response_metadata: { next_cursor: "b" } },
    { members: [1], response_metadata: { next_cursor: "" } },
  ],
  hal: [
    { type: "object" },
    { _embedded: { boats: [1] }, _links: { next: { href: "/boats?page=2" } } },
    { _embedded: { boats: [1] }, _links: {} },
  ],
  counted: [
    { type: "object" },
    { data: [1, 2], meta: { page: 1, total_pages: 9, total: 90 } },
    { data: [1, 2], meta: { page: 1, total_pages: 1, total: 2 } },
  ],
  order: [{ type: "object" }, { items: [1], total: 90, after: "x" }, { items: [1], total: 90, after: "x" }],
}

const FILES: Record<string, RegExp> = {
  "application/json": /^\{\}$/,
  "application/pdf": /^%PDF-.*%%EOF\n$/s,
  "image/jpeg": /^\xff\xd8.*\xff\xd9$/s,
  "image/gif": /^GIF89a.*;$/s,
  "image/webp": /^RIFF.{4}WEBP/s,
  "image/svg+xml": /^<svg /,
}

const EVENTS = 'event: tick\ndata: {"n": 1}\n\ndata: [DONE]\n\n'
const tick = object({ n: integer, secret: { ...text, writeOnly: true } }, ["n"])
const named = (prefix: string, table: object, convert) =>
  Object.fromEntries(Object.entries(table).map(([name, row]) => [`/${prefix}/${name}`, convert(row, name)]))

const mocks = await bothMocks(
  {
    openapi: "3.2.0",
    servers: [{ url: "https://api.harbor.test/{version}", variables: { version: { default: "v1" } } }],
    paths: {
      ...named("errors", ERRORS, ([response]) => refusing({ "4XX": response })),
      ...named("pages", PAGES, ([schema, example]) =>
        giving(json(schema, { examples: { first: { value: example } } })),
      ),
      ...named("files", FILES, (_, type) => giving(media(type, binary))),
      "/errors/422": refusing({
        422: {
          ...json(object({ message: text })),
          headers: { "X-Id": { required: true, schema: { const: 7 } } },
        },
      }),
      "/errors/xml": refusing({
        400: media("application/xml", { schema: { ...object({ Message: text }), xml: { name: "Error" } } }),
      }),
      "/errors/text": refusing({ default: media("text/plain", { schema: text }) }),
      "/errors/none": {
        get: { parameters: [limit], responses: { default: json(object({ message: text })) } },
      },
      "/linked": giving({
        ...json(
          { type: "object" },
          { example: { url: `${REAL}/boats{/id}`, homepage: "https://boats.test/" } },
        ),
        headers: {
          Link: {
            schema: text,
            example: `<${REAL}/x?page=2>; rel="next", <${REAL}/x?page=9>; rel=last, <${REAL}/help>; rel=help`,
          },
          "X-Next-Page": { schema: integer },
        },
      }),
      "/moved": giving(
        { description: "", headers: { Location: { schema: text, example: "https://files.test/a?b" } } },
        302,
      ),
      "/chat": {
        post: {
          requestBody: json(object({ stream: { type: "boolean" } }, [])),
          responses: {
            200: {
              description: "",
              content: {
                "application/json": { schema: tick },
                "text/event-stream": {
                  itemSchema: tick,
                  examples: {
                    spelled: { value: EVENTS },
                    secret: { value: 'data: {"n": 1, "secret": "x"}' },
                    wrong: { value: "data: 1\n\n" },
                    file: { externalValue: "ticks.txt" },
                  },
                },
                "application/jsonl": { itemSchema: tick, example: '{"n": 1}\n{"n": 2}\n' },
              },
            },
          },
        },
      },
      "/tail": {
        get: {
          parameters: [{ name: "stream", in: "query", schema: { type: "boolean", default: true } }],
          responses: {
            200: { description: "", content: { "application/json": {}, "application/jsonl": {} } },
          },
        },
      },
      "/logo": giving(media("image/png", { examples: { own: { externalValue: "logo.png" } } })),
    },
  },
  { files: { "ticks.txt": 'data: {"n":7}\n\n', "logo.png": "our logo" } },
)

describe.each(mocks)("$name", ({ fetch, origin }) => {
  const jsonAt = async (path: string, init?: RequestInit) => (await fetch(path, init)).json()

  describe("refuses", () => {
    it.each(Object.entries(ERRORS))("in a declared shape that is %s", async (name, [, expected]) => {
      const response = await fetch(`/errors/${name}?limit=x`)
      expect([response.status, await response.json()]).toEqual([400, expected])
    })

    it.each([
      ["422", 422, "application/json", JSON.stringify({ message: REASON })],
      ["xml", 400, "application/xml", /<Error><Message>query .*limit.* must be an integer<\/Message>/],
      ["text", 400, "text/plain", REASON],
      ["none", 400, "application/problem+json", '"issues"'],
    ])("as /errors/%s declares", async (name, status, type, body) => {
      const response = await fetch(`/errors/${name}?limit=x`)
      expect([response.status, response.headers.get("content-type")]).toEqual([
        status,
        expect.stringContaining(type),
      ])
      expect(await response.text()).toMatch(body)
    })

    it("with the headers that the error requires", async () => {
      expect((await fetch("/errors/422?limit=x")).headers.get("x-id")).toBe("7")
    })
  })

  it.each(Object.entries(PAGES))("ends the paging of %s", async (name, [, , expected]) => {
    expect(await jsonAt(`/pages/${name}`)).toEqual(expected)
  })

  it("leaves the next page of an example that is asked for, but at the mock", async () => {
    const { next } = await jsonAt("/pages/nullable", { headers: { prefer: "example=first" } })
    expect(next).toBe(`${origin}/v1/boats?page=2`)
  })

  it("leads a client nowhere else", async () => {
    const response = await fetch("/v1/linked?page=1")
    expect(response.headers.get("link")).toBe(
      `<${origin}/v1/linked?page=1>; rel=last, <${origin}/v1/help>; rel=help`,
    )
    expect(response.headers.has("x-next-page")).toBe(false)
    expect(await response.json()).toEqual({ url: `${origin}/v1/boats{/id}`, homepage: "https://boats.test/" })
    expect((await fetch("/moved")).headers.get("location")).toBe(`${origin}/a?b`)
  })

  it("serves under the path of the first server, and at the root", async () => {
    const statusOf = async (path: string, method = "GET") => (await fetch(path, { method })).status
    expect(await Promise.all(["/linked", "/v1/linked", "/v2/linked"].map((it) => statusOf(it)))).toEqual([
      200, 200, 404,
    ])
    expect(await statusOf("/v1/linked", "PUT")).toBe(405)
  })

  it.each([
    [{ stream: true }, { accept: "application/json" }, EVENTS],
    [{ stream: false }, {}, /^\{"n":\d+\}$/],
    [{ stream: true }, { accept: "application/jsonl" }, '{"n":1}\n{"n":2}\n'],
    [{}, { prefer: "example=secret" }, 'data: {"n":1}\n\n'],
    [{}, { prefer: "example=file" }, 'data: {"n":7}\n\n'],
    [{}, { prefer: "example=wrong" }, /does not fit its schema/],
  ])("answers %j with %j", async (body, headers, expected) => {
    const init = {
      method: "POST",
      body: JSON.stringify(body),
      headers: { "content-type": "application/json", ...headers },
    }
    const sent = await (await fetch("/chat", init)).text()
    expect(sent).toEqual(typeof expected === "string" ? expected : expect.stringMatching(expected))
  })

  it("streams where that is the default", async () => {
    const typeAt = async (path: string) => (await fetch(path)).headers.get("content-type")
    expect(await typeAt("/tail")).toBe("application/jsonl")
    expect(await typeAt("/tail?stream=false")).toBe("application/json")
  })

  it.each(Object.entries(FILES))("sends a real file of type %s", async (type, expected) => {
    const response = await fetch(`/files/${type}`)
    expect(response.headers.get("content-type")).toBe(type)
    expect(Buffer.from(await response.arrayBuffer()).toString("latin1")).toMatch(expected)
  })

  it("prefers a file that the description names", async () => {
    expect(await (await fetch("/logo")).text()).toBe("our logo")
  })
})
