import { randomBytes } from "node:crypto"
import fs from "node:fs"
import path from "node:path"
import { describe, expect, test, vi } from "vitest"
import { scratchFolder } from "../support/index.ts"
import { binary, integer, json, object, ok, replying, string, useApi } from "./api.ts"
import { frameworks } from "./frameworks.ts"

const moment = { ...string, format: "date-time" }
const row = object({
  id: integer,
  at: moment,
  day: { ...string, format: "date" },
  pin: { ...string, writeOnly: true },
})
const responses = {
  row: { ...ok(json(row)), 202: { description: "Queued" } },
  open: ok(json({})),
  form: ok({ "application/x-www-form-urlencoded": { schema: row } }),
  xml: ok({ "application/xml": { schema: { ...row, xml: { name: "row" } } } }),
  lines: ok({ "application/jsonl": { itemSchema: row } }),
  events: ok({ "text/event-stream": { schema: row } }),
  text: ok({ "text/plain": { schema: moment } }),
  either: ok({ ...json(string), "application/vnd.row+json": { schema: row } }),
  headers: ok(undefined, {
    "X-At": { schema: moment },
    "X-Id": { schema: integer },
    Expires: { schema: string },
  }),
  file: ok({ "application/octet-stream": { schema: binary }, "text/plain": { schema: string } }),
  versions: ok({
    "application/json": { schema: object({ a: integer }) },
    "application/json; version=2": { schema: object({ b: integer }) },
    "application/json; version=3": { schema: object({ c: integer }) },
  }),
}
const paths = Object.fromEntries(
  Object.entries(responses).map(([name, it]) => [
    `/${name}`,
    { get: { responses: it }, post: { responses: it } },
  ]),
)

const at = new Date("2024-02-29T23:59:58.500Z")
const [ISO, HTTP_DATE] = [at.toISOString(), "Thu, 29 Feb 2024 23:59:58 GMT"]
const BIG = 2n ** 63n - 1n
const stored = { id: BIG, at, day: at, pin: "1234" }
const SENT = `{"id":${BIG},"at":"${ISO}","day":"2024-02-29"}`

const large = randomBytes(20_000_000)
const largeFile = path.join(scratchFolder(), "large.bin")
fs.writeFileSync(largeFile, large)

const DESCRIPTORS = "/proc/self/fd"
const openFiles = () =>
  fs.readdirSync(DESCRIPTORS).flatMap((name) => {
    try {
      return fs.readlinkSync(path.join(DESCRIPTORS, name))
    } catch {
      return [] // It has been closed since it was listed.
    }
  })

describe.each(frameworks)("replies on $name", (framework) => {
  const api = useApi(framework, { paths }, {}, { reading: "intended", xmlBodies: "objects" })
  const start = (options) => api.bootstrap({ router: api.router(options) })

  test.each([
    ["/row", stored, SENT],
    ["/row", { id: 1n, at: null }, '{"id":1}'],
    ["/row", { secret: 1, toJSON: () => ({ id: 1 }) }, '{"id":1}'],
    ["/open", [[BIG], { toJSON: () => 1n }], `[[${BIG}],1]`],
    ["/open", BIG, `${BIG}`],
    ["/form", { id: BIG, day: at }, `id=${BIG}&day=2024-02-29`],
    [
      "/xml",
      { id: BIG, day: at },
      expect.stringContaining(`<row><id>${BIG}</id><day>2024-02-29</day></row>`),
    ],
    ["/lines", [stored], `${SENT}\n`],
    ["/events", [stored], `data: ${SENT}\n\n`],
    ["/text", at, ISO],
    ["/either", stored, SENT],
  ])("%s takes the values that programs hold (row %#)", async (path, body, text) => {
    expect((await api.send(path, {}, replying(body))).text).toEqual(text)
  })

  test("so does a reply that no schema sees", async () => {
    const app = await start({ validateResponses: false })
    expect((await app.send("/row", {}, replying({ id: BIG, at }))).text).toBe(`{"id":${BIG},"at":"${ISO}"}`)
    expect((await app.send("/text", {}, replying(at))).text).toBe(ISO)
    const hiding = { id: 2, toJSON: () => ({ id: BIG, at }) }
    expect((await app.send("/form", {}, replying(hiding))).text).toBe(
      `id=${BIG}&at=${encodeURIComponent(ISO)}`,
    )
    expect((await app.send("/xml", {}, replying(hiding))).text).toContain(`<id>${BIG}</id><at>${ISO}</at>`)
  })

  describe("with type mappings", () => {
    const mapped = useApi(
      framework,
      { paths: { "/row": paths["/row"] } },
      { validateResponses: false },
      { typeMappings: { date: "Date" } },
    )

    test("a reply that is not validated is still converted", async () => {
      const seen = await mapped.send("/row", {}, replying({ id: "x", day: at, pin: "1" }))
      expect(seen.json).toEqual({ id: "x", day: "2024-02-29", pin: "1" })
    })
  })

  test("so do headers", async () => {
    const given = {
      "x-at": at,
      "x-id": BIG,
      expires: at,
      "last-modified": at,
      "x-other": { toJSON: () => "a" },
    }
    expect((await api.send("/headers", {}, replying(undefined, given))).headers).toMatchObject({
      "x-at": ISO,
      "x-id": `${BIG}`,
      expires: HTTP_DATE,
      "last-modified": HTTP_DATE,
      "x-other": "a",
    })
  })

  test.each([
    ["/row", {}],
    ["/file", "text", "text/plain"],
    ["/file", new Blob(["a"])],
    ["/events", [{}]],
    ["/headers", undefined],
  ])("a header beyond ASCII is Latin-1 with any body (row %#)", async (path, body, type?) => {
    expect((await api.send(path, {}, replying(body, { "x-name": "Zoë" }, type))).headers["x-name"]).toBe(
      "Zoë",
    )
  })

  test.each([
    ["application/json", "a"],
    ["application/json;version=2", "b"],
    ['application/json; charset=utf-8; Version="3"', "c"],
    ["application/json;version=2;q=0.5, application/json;version=3", "c"],
    ["application/json;version=9", "a"],
  ])("Accept: %s chooses by its parameters", async (accept, key) => {
    const seen = await api.send("/versions", { headers: { accept } }, replying({ a: 1, b: 1, c: 1 }))
    expect(seen.text).toBe(`{"${key}":1}`)
  })

  test.each([
    ["a b.txt", 'inline; filename="a b.txt"'],
    ['"\\\r\n;.txt', `inline; filename="____;.txt"; filename*=UTF-8''%22%5C%0D%0A%3B.txt`],
    ["é😀'(%).txt", `inline; filename="__'(_).txt"; filename*=UTF-8''%C3%A9%F0%9F%98%80%27%28%25%29.txt`],
    ["a".repeat(20_000), `inline; filename="${"a".repeat(255)}"`],
    ["", undefined],
  ])("a File gives its name (row %#)", async (name, disposition) => {
    const { headers } = await api.send("/file", {}, replying(new File(["a"], name)))
    expect(headers["content-disposition"]).toBe(disposition)
  })

  test("a disposition of the handler's own stays", async () => {
    const { headers } = await api.send(
      "/file",
      {},
      replying(new File([], "a"), { "Content-Disposition": "attachment" }),
    )
    expect(headers["content-disposition"]).toBe("attachment")
  })

  test.each([
    ["/row", replying({ id: "x", pin: "1", more: 1 }), 200, '{"id":"x"}', "body"],
    ["/row", replying({ id: 1, pin: "1" }, {}, "application/vnd.other+json"), 200, '{"id":1}', "body"],
    ["/row", replying(undefined), 200, "", "body"],
    ["/row", () => ({ status: 201, body: { id: "x", pin: "1", more: 1 } }), 201, '{"id":"x"}', "status"],
    ["/row", () => ({ status: 202, body: { id: 1, pin: "1" } }), 202, '{"id":1}', "body"],
    ["/row", () => ({ status: 409, body: { id: 1, pin: "1", more: 1 } }), 409, '{"id":1}', "status"],
    ["/row", () => ({ status: 404, body: { more: 1 } }), 404, "", "status"],
    [
      "/lines",
      () => ({ status: 201, body: [{ pin: "1" }], contentType: "application/jsonl" }),
      201,
      "{}\n",
      "status",
    ],
    ["/row", () => ({ status: 201, body: [1] }), 201, "[1]", "status"],
    ["/lines", replying([{ id: 1 }, { id: "x", pin: "1" }]), 200, '{"id":1}\n{"id":"x"}\n', "body"],
    ["/headers", replying(undefined, { "x-id": "x" }), 200, "", "header"],
  ])('"report" sends a wrong reply, and tells (row %#)', async (path, handler, status, text, place) => {
    const onInvalidResponse = vi.fn()
    const seen = await (await start({ validateResponses: "report", onInvalidResponse })).send(
      path,
      {},
      handler,
    )
    expect([seen.status, seen.text]).toEqual([status, text])
    expect(onInvalidResponse.mock.calls).toMatchObject([
      [{ phase: "response_validation", issues: [{ in: place }] }],
    ])
  })

  test('"report" logs by default, is silent on a right reply, and still refuses a line break', async () => {
    const app = await start({ validateResponses: "report" })
    for (const id of [1, "x"]) await app.send("/row", {}, replying({ id }))
    expect(api.log).toHaveBeenCalledOnce()
    expect((await app.send("/row", {}, replying({}, { link: "a\nb" }))).status).toBe(500)
  })

  test.each([
    [{ "if-none-match": '"1"' }, 304],
    [{ "if-none-match": '"a,b", W/"1"' }, 304],
    [{ "if-none-match": "*" }, 304],
    [{ "if-none-match": '"2"', "if-modified-since": HTTP_DATE }, 200],
    [{ "if-modified-since": HTTP_DATE }, 304],
    [{ "if-modified-since": "Thu, 29 Feb 2024 23:59:57 GMT" }, 200],
    [{ "if-modified-since": "2099" }, 200],
  ])("a GET with %j gets %i", async (headers, status) => {
    const reply = replying({ id: 1 }, { etag: '"1"', "last-modified": at, "cache-control": "private" })
    const seen = await api.send("/row", { headers }, reply)
    expect(seen).toMatchObject({ status, headers: { etag: '"1"', "cache-control": "private" } })
    expect([seen.text, seen.headers["content-type"]]).toEqual(
      status === 304 ? ["", undefined] : ['{"id":1}', "application/json"],
    )
    expect((await api.send("/row", { method: "POST", headers }, reply)).status).toBe(200)
  })

  const EARLIER = "Thu, 29 Feb 2024 23:59:57 GMT"
  test.each([
    [{ "if-match": '"0", "1"' }, '"1"', 206],
    [{ "if-match": '"0"' }, '"1"', 412],
    [{ "if-match": 'W/"1"' }, 'W/"1"', 412],
    [{ "if-match": '"1"' }, undefined, 412],
    [{ "if-match": "*" }, undefined, 206],
    [{ "if-match": '"1"', "if-unmodified-since": EARLIER }, '"1"', 206],
    [{ "if-match": '"0"', "if-none-match": '"1"' }, '"1"', 412],
    [{ "if-match": '"1"', "if-none-match": '"1"' }, '"1"', 304],
    [{ "if-unmodified-since": HTTP_DATE }, '"1"', 206],
    [{ "if-unmodified-since": EARLIER }, '"1"', 412],
    [{ "if-unmodified-since": "1999" }, '"1"', 206],
  ])("a download resumed with %j, where the tag is %s, gets %i", async (conditions, etag, status) => {
    const reply = replying(new Blob(["0123456789"]), { etag, "last-modified": at })
    const seen = await api.send("/file", { headers: { range: "bytes=5-", ...conditions } }, reply)
    expect([seen.status, seen.text === "56789"]).toEqual([status, status === 206])
  })

  test("a stream that never has to wait lets timers run", async () => {
    let hasTimerRun = false
    function* busy() {
      for (let id = 0; id < 500 && !hasTimerRun; id++) {
        if (id === 5) setTimeout(() => (hasTimerRun = true))
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
        yield { id }
      }
    }
    expect((await api.send("/lines", {}, replying(busy()))).text).not.toContain('{"id":499}')
  })

  test.skipIf(!fs.existsSync(DESCRIPTORS))("a download that is aborted closes its file", async () => {
    const leaving = new AbortController()
    const reply = replying(await fs.openAsBlob(largeFile))
    const response = await api.open("/file", { signal: leaving.signal }, reply)
    await response.body.getReader().read()
    leaving.abort()
    await vi.waitFor(() => expect(openFiles()).not.toContain(largeFile), 5000)
  })

  test("a range of a large file is the right bytes", async () => {
    const headers = { range: "bytes=300000-1299999" }
    const response = await api.open("/file", { headers }, replying(await fs.openAsBlob(largeFile)))
    expect(Buffer.from(await response.arrayBuffer()).equals(large.subarray(300_000, 1_300_000))).toBe(true)
  })

  test.each([
    ["/row", (id) => ({ id })],
    ["/file", (id) => new Blob([`${id}`])],
  ])("etag: true computes one for %s", async (path, create) => {
    const app = await start({ etag: true })
    const headers = { "if-none-match": (await app.send(path, {}, replying(create(1)))).headers.etag }
    expect((await app.send(path, { headers }, replying(create(1)))).status).toBe(304)
    expect((await app.send(path, { headers, method: "HEAD" }, replying(create(1)))).status).toBe(304)
    expect((await app.send(path, { headers }, replying(create(2)))).status).toBe(200)
    expect((await api.send(path, {}, replying(create(1)))).headers.etag).toBeUndefined()
  })

  test("a tag that middleware has set counts too", async () => {
    const middleware = [framework.middleware(async (_req, res) => res.setHeader("etag", '"1"'))]
    const app = await start({ middleware, etag: true })
    const seen = await app.send("/row", { headers: { "if-none-match": '"1"' } }, replying({}))
    expect([seen.status, seen.headers.etag]).toEqual([304, '"1"'])
  })

  const digits = replying(new Blob(["0123456789"]), { etag: '"1"' })
  test.each([
    [{ range: "bytes=2-4" }, 206, "234", "bytes 2-4/10"],
    [{ range: "bytes=8-" }, 206, "89", "bytes 8-9/10"],
    [{ range: "bytes=8-99" }, 206, "89", "bytes 8-9/10"],
    [{ range: "bytes=-3", "if-range": '"1"' }, 206, "789", "bytes 7-9/10"],
    [{ range: "bytes=-99" }, 206, "0123456789", "bytes 0-9/10"],
    [{ range: "bytes=2-4", "if-range": '"0"' }, 200, "0123456789", undefined],
    [{ range: "bytes=0-1,4-5" }, 200, "0123456789", undefined],
    [{ range: "bytes=4-2" }, 200, "0123456789", undefined],
    [{ range: "items=0-1" }, 200, "0123456789", undefined],
    [{ range: "bytes=10-" }, 416, expect.stringContaining("must begin within the 10 bytes"), "bytes */10"],
    [{ range: "bytes=-0" }, 416, expect.stringContaining("must begin"), "bytes */10"],
  ])("a Blob answers %j with %i", async (headers, ...expected) => {
    const seen = await api.send("/file", { headers }, digits)
    expect([seen.status, seen.text, seen.headers["content-range"]]).toEqual(expected)
  })

  test("HEAD tells a Blob's size, and that it takes ranges", async () => {
    const seen = await api.send("/file", { method: "HEAD", headers: { range: "bytes=0-1" } }, digits)
    expect(seen).toMatchObject({ status: 200, headers: { "accept-ranges": "bytes", "content-length": "10" } })
  })
})
