import { createReadStream } from "node:fs"
import { PassThrough, Readable } from "node:stream"
import { setTimeout as sleep } from "node:timers/promises"
import { describe, expect, test, vi } from "vitest"
import { binary, integer, json, list, object, ok, string, useApi } from "./api.ts"
import { frameworks } from "./frameworks.ts"

const pet = object({ id: integer, password: { ...string, writeOnly: true } }, ["id"])
const headers = {
  "X-Count": { required: true, schema: integer },
  "X-Pet": { content: json(pet) },
  "Set-Cookie": { schema: { ...string, pattern: "=" } },
}
const responses = {
  pet: {
    ...ok(json(pet)),
    202: { description: "Queued" },
    304: { description: "Unchanged", content: json(pet) },
    "4XX": {
      description: "Refused",
      content: { "application/problem+json": { schema: object({ title: string }) } },
    },
  },
  other: { default: { description: "Anything", content: json({ type: ["integer", "null"] }) } },
  loose: ok(json(object({ pair: { type: "array", prefixItems: [integer, {}], items: false } }))),
  anything: ok(json({})),
  headers: ok(undefined, headers),
  several: ok({ ...json(list(integer)), "text/csv": { schema: string }, "text/html": { schema: string } }),
  image: ok({ "image/*": { schema: binary } }),
  form: ok({ "application/x-www-form-urlencoded": { schema: pet }, "multipart/form-data": { schema: pet } }),
  lines: ok({ "application/jsonl": { itemSchema: pet } }),
  events: ok({
    "text/event-stream": { itemSchema: object({ data: string, event: string, id: string }, ["data"]) },
  }),
  free: ok({ "text/event-stream": {} }),
  payloads: ok({ "text/event-stream": { schema: pet } }),
}
const paths = Object.fromEntries(
  Object.entries(responses).map(([name, it]) => [`/${name}`, { get: { responses: it } }]),
)

const body = (value, contentType?) => () => ({ status: 200, body: value, contentType })
const withHeaders = (values) => (respond) => respond.with200().headers(values)
async function* stream(...items) {
  for (const item of items) yield typeof item === "function" ? await item() : item
}

describe.each(frameworks)("responses on $name", (framework) => {
  const api = useApi(framework, { paths })

  test.each([
    [
      "/pet",
      (r) => r.with200().body({ id: 1, password: "x", extra: 2 }),
      200,
      "application/json",
      '{"id":1}',
    ],
    ["/pet", (r) => r.with202(), 202, undefined, ""],
    ["/pet", (r) => r.with304(), 304, undefined, ""],
    ["/pet", (r) => r.withStatusCode4xx(409).body({}), 409, "application/problem+json", "{}"],
    ["/other", (r) => r.withDefault(503).body(null), 503, "application/json", "null"],
    ["/several", (r) => r.with200().body("é").contentType("text/html"), 200, "text/html; charset=utf-8", "é"],
    ["/several", body(stream("a,", Buffer.from("b"))), 200, "text/csv", "a,b"],
    ["/image", body(new Blob(["png"], { type: "image/png" })), 200, "image/png", "png"],
    ["/image", body(new Uint8Array([0, 97, 0]).subarray(1, 2), "image/gif"), 200, "image/gif", "a"],
    ["/image", body(Readable.from(["a", "", "b"]), "image/gif"), 200, "image/gif", "ab"],
    ["/image", body(new Blob(["web"]).stream(), "image/gif"), 200, "image/gif", "web"],
    ["/form", body({ id: 1, extra: 2 }), 200, "application/x-www-form-urlencoded", "id=1"],
    [
      "/lines",
      body(stream({ id: 1, extra: 2 }, { id: 2 })),
      200,
      "application/jsonl",
      '{"id":1}\n{"id":2}\n',
    ],
    ["/lines", body(new Set([{ id: 1 }]).values()), 200, "application/jsonl", '{"id":1}\n'],
    ["/anything", body([new Date(0)]), 200, "application/json", '["1970-01-01T00:00:00.000Z"]'],
    ["/lines", body([]), 200, "application/jsonl", ""],
    [
      "/events",
      body([{ id: "1", data: "a\n\nid: 2" }]),
      200,
      "text/event-stream",
      "id: 1\ndata: a\ndata: \ndata: id: 2\n\n",
    ],
    [
      "/free",
      body(stream("a", { data: [1] }, Buffer.from(":\n"))),
      200,
      "text/event-stream",
      "data: a\n\ndata: [1]\n\n:\n",
    ],
    ["/free", body("data: a\n\n"), 200, "text/event-stream", "data: a\n\n"],
    ["/payloads", body(stream({ id: 1 })), 200, "text/event-stream", 'data: {"id":1}\n\n'],
  ])("sends %s (row %#)", async (path, handler, ...expected) => {
    const seen = await api.send(path, {}, handler)
    expect([seen.status, seen.headers["content-type"], seen.text]).toEqual(expected)
  })

  test.each([
    ["a body that breaks its schema", "/pet", body({ id: "secret" }), "body"],
    ["a missing body", "/pet", (r) => r.with200(), "body"],
    ["a body where none is declared", "/pet", (r) => r.with202().body({}), "body"],
    ["a function for JSON", "/anything", body(() => {}), "body"],
    ["no reply", "/pet", () => {}, "body"],
    ["a web Response", "/pet", () => new Response(null, { status: 202 }), "body"],
    ["an undeclared status", "/pet", (r) => r.withStatus(201), "status"],
    ["an impossible status", "/other", (r) => r.withDefault(42).body(1), "status"],
    ["an undeclared media type", "/pet", body({ id: 1 }, "text/plain"), "body"],
    ["a range for a media type", "/image", body(new Blob(["a"])), "body"],
    ["a missing header", "/headers", withHeaders({}), "header"],
    ["a bad second cookie", "/headers", withHeaders({ "x-count": 1, "set-cookie": ["a=1", "b"] }), "header"],
    [
      "a line break in a header",
      "/headers",
      withHeaders({ "x-count": 1, link: "a\r\nx-secret: 1" }),
      "header",
    ],
    ["a line break in an event's name", "/events", body([{ event: "a\ndata: secret", data: "" }]), "body"],
    ["a bad first item", "/lines", body(stream({})), "body"],
  ])("gives 500 for %s", async (_, path, handler, place) => {
    const seen = await api.send(path, {}, handler)
    expect(seen.json).toEqual({ type: "about:blank", title: "Internal Server Error", status: 500 })
    expect(seen.error).toMatchObject({ phase: "response_validation", expose: false, issues: [{ in: place }] })
    expect(api.log).toHaveBeenCalledExactlyOnceWith(seen.error)
  })

  test.each([true, false])("reports a cycle, with validateResponses %s", async (validateResponses) => {
    const cycle = {}
    cycle.self = cycle
    const app = await api.bootstrap({ router: api.router({ validateResponses }) })
    const seen = await app.send("/anything", {}, body(cycle))
    expect([seen.json.status, seen.error.phase]).toEqual([500, "response_validation"])
  })

  test("keeps a step whose result is not used", async () => {
    const seen = await api.send("/pet", {}, (respond) => {
      const reply = respond.with200()
      reply.headers({ link: "</next>" })
      return reply.body({ id: 1 })
    })
    expect(seen.headers.link).toBe("</next>")
  })

  test("writes declared and other headers, and adds to the cookies of middleware", async () => {
    const setCookie = framework.middleware(async (_req, res) => res.setHeader("set-cookie", "first=0"))
    const app = await api.bootstrap({ router: api.router({ middleware: [setCookie] }) })
    const seen = await app.send("/headers", {}, (respond) =>
      respond
        .with200()
        .headers({ "X-Count": 0, "x-pet": { id: 1, password: "x" } })
        .headers({ "set-cookie": ["a=1", "b=2"], "cache-control": "no-store" }),
    )
    expect(seen.headers).toMatchObject({
      "x-count": "0",
      "x-pet": '{"id":1}',
      "set-cookie": ["first=0", "a=1", "b=2"],
      "cache-control": "no-store",
    })
  })

  test.each([
    ["text/html", "a", "text/html"],
    ["text/*;q=0.5, text/csv;q=0.1", "a", "text/html"],
    ["*/*", "a", "text/csv"],
    ["text/html", [1], "application/json"],
    ["image/png", "a", "text/csv"],
  ])("answers Accept: %s and the body %j with %s", async (accept, value, type) => {
    const { headers } = await api.send("/several", { headers: { accept } }, body(value))
    expect([headers["content-type"].split(";")[0], headers.vary]).toEqual([type, "Accept"])
  })

  test("sends multipart", async () => {
    const response = await api.open("/form", {}, body({ id: 1 }, "multipart/form-data"))
    expect([...(await response.formData())]).toEqual([["id", "1"]])
  })

  test("answers HEAD with GET's headers, and lets go of a stream", async () => {
    const seen = await api.send("/pet", { method: "HEAD" }, body({ id: 1 }))
    expect(seen).toMatchObject({
      text: "",
      headers: { "content-length": "8", "content-type": "application/json" },
    })
    const source = new PassThrough()
    const { headers } = await api.send("/image", { method: "HEAD" }, body(source, "image/png"))
    expect([headers["content-type"], source.destroyed]).toEqual(["image/png", true])
  })

  test("sends whatever it is given with validateResponses off, except a line break", async () => {
    const app = await api.bootstrap({ router: api.router({ validateResponses: false }) })
    expect((await app.send("/pet", {}, body({ password: "x" }))).json).toEqual({ password: "x" })
    expect(await app.send("/pet", {}, () => ({ status: 201, body: [1] }))).toMatchObject({
      status: 201,
      json: [1],
    })
    expect((await app.send("/headers", {}, withHeaders({ link: "a\nb" }))).status).toBe(500)
  })

  describe("streams", () => {
    test("a file that cannot be opened still gets a status", async () => {
      const missing = () => body(createReadStream(new URL("missing", import.meta.url)), "image/png")()
      const { status, error } = await api.send("/image", {}, missing)
      expect([status, error.phase, error.cause.code]).toEqual([500, "request_handler", "ENOENT"])
    })

    test.each([
      ["response_validation", { id: "two" }],
      ["request_handler", () => Promise.reject(new Error("gone"))],
    ])("a later fault in %s cuts the connection", async (phase, second) => {
      const response = await api.open("/lines", {}, body(stream({ id: 1 }, second)))
      await expect(response.text()).rejects.toThrow("terminated")
      await vi.waitFor(() =>
        expect(api.log).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ phase })),
      )
    })

    test.each([
      ["Node's", (end) => new PassThrough({ objectMode: true }).on("close", end)],
      ["the web's", (cancel) => new ReadableStream({ cancel })],
    ])("a silent one of %s sends its headers, and ends when the client leaves", async (_, create) => {
      const ended = vi.fn()
      const response = await api.open("/events", {}, body(create(ended)))
      expect(response.headers.get("cache-control")).toBe("no-cache")
      await response.body.cancel()
      await vi.waitFor(() => expect(ended).toHaveBeenCalled())
      expect(api.log).not.toHaveBeenCalled()
    })

    test("a generator waits for a slow client, and ends when it leaves", async () => {
      const state = { yielded: 0, ended: false }
      async function* plenty() {
        try {
          for (; state.yielded < 2000; state.yielded++) yield Buffer.alloc(100_000)
        } finally {
          state.ended = true
        }
      }
      const response = await api.open("/image", {}, body(plenty(), "image/png"))
      for (let before = -1; before < state.yielded; await sleep(30)) before = state.yielded
      await response.body.cancel()
      await vi.waitFor(() => expect(state.ended).toBe(true))
      expect(state.yielded).toBeLessThan(1000)
    })
  })
})
