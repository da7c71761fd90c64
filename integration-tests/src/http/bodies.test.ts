import { connect } from "node:net"
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib"
import { describe, expect, test, vi } from "vitest"
import { binary, done, integer, list, object, post, string, useApi } from "./api.ts"
import { frameworks } from "./frameworks.ts"

const JSON_TYPE = "application/json"
const FORM = "application/x-www-form-urlencoded"
const MULTIPART = "multipart/form-data; boundary=cut"

const line = object({ price: integer, gift: { type: "boolean" } })
const order = object({
  count: integer,
  note: string,
  sizes: list(integer),
  lines: list(line),
  first: line,
  free: {},
  'a"b': integer,
})
const content = {
  [JSON_TYPE]: { schema: order },
  [FORM]: { schema: order, encoding: { sizes: { explode: false } } },
  "multipart/form-data": {
    schema: object({
      ...order.properties,
      photo: binary,
      scans: list(binary),
      icon: { ...binary, maxLength: 4 },
    }),
    encoding: { photo: { contentType: "image/*" } },
  },
  "text/*": { schema: string },
  "application/pdf": { schema: binary },
  "image/png": { schema: { ...binary, minLength: 2, maxLength: 4 } },
  "application/jsonl": { itemSchema: line },
  "text/event-stream": { itemSchema: object({ data: string, event: string }, ["data"]) },
}
const description = {
  paths: { "/": { post: { operationId: "order", requestBody: { content }, responses: done } } },
}

const chunked = (...chunks) => ReadableStream.from(chunks.map((chunk) => Buffer.from(chunk)))
const part = (name, value, more = "") =>
  `--cut\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${value}\r\n`
const parts = (...all) => `${all.join("")}--cut--\r\n`
const typedPart = (name, type, bytes) =>
  post(MULTIPART, Buffer.from(parts(part(name, bytes, `\r\nContent-Type: ${type}`)), "latin1"))
const nested = (levels) => `{"free":${"[".repeat(levels - 1)}${"]".repeat(levels - 1)}}`
const formData = (...entries) => {
  const body = new FormData()
  for (const entry of entries) body.append(...entry)
  return { method: "POST", body }
}

describe.each(frameworks)("request bodies on $name", (framework) => {
  const api = useApi(framework, description, {
    limits: { body: 2000, upload: 5000, parts: 6, containers: 250, issues: 3 },
  })
  const one = '{"count":1}'

  test.each([
    [
      "JSON, less what is undeclared",
      post("Application/JSON; charset=UTF-8", '{"count":1,"x":2}'),
      { count: 1 },
    ],
    ["JSON with a byte-order mark", post(JSON_TYPE, `\ufeff${one}`), { count: 1 }],
    ["JSON at the nesting limit", post(JSON_TYPE, nested(200)), JSON.parse(nested(200))],
    ["gzip", post(JSON_TYPE, gzipSync(one), { "content-encoding": "gzip" }), { count: 1 }],
    ["deflate", post(JSON_TYPE, deflateSync(one), { "content-encoding": "deflate" }), { count: 1 }],
    ["br", post(JSON_TYPE, brotliCompressSync(one), { "content-encoding": "br" }), { count: 1 }],
    ["a character split between chunks", post("text/plain", chunked([0xc3], [0xa9])), "é"],
    ["windows-1252", post("text/csv; charset=windows-1252", Buffer.from([0xe9, 0x80])), "é€"],
    ["no bytes, under any type", post("audio/ogg", chunked()), undefined],
    [
      "a form with brackets",
      post(FORM, "lines[0][price]=5&sizes=1,2"),
      { lines: [{ price: 5 }], sizes: [1, 2] },
    ],
    ["a form with JSON in a field", post(FORM, "first=%7B%22price%22:5%7D"), { first: { price: 5 } }],
    ["a form with an exploded object", post(FORM, "gift=true"), { first: { gift: true } }],
    ["a form in latin1", post(`${FORM}; charset=iso-8859-1`, "note=caf%E9"), { note: "café" }],
    ["multipart with brackets", formData(["lines[0][price]", "5"]), { lines: [{ price: 5 }] }],
    ["multipart text that looks encoded", formData(["note", "a+b%20"]), { note: "a+b%20" }],
    ["an empty file input", post(MULTIPART, parts(part("photo", "", '; filename=""'))), {}],
    ["an empty part for a file", formData(["photo", ""], ["scans", ""]), {}],
    ["a name with a quote, as browsers send it", formData(['a"b', "1"]), { 'a"b': 1 }],
    ["a name with a quote, after a backslash", post(MULTIPART, parts(part('a\\"b', "1"))), { 'a"b': 1 }],
    ["a name with a bare quote", post(MULTIPART, parts(part('a"b', "1"))), { 'a"b': 1 }],
    ["a part in UTF-16", typedPart("note", "text/plain; charset=utf-16le", "a\0\xe9\0"), { note: "aé" }],
    ["a JSON part in latin1", typedPart("note", `${JSON_TYPE}; charset=latin1`, '"\xe9"'), { note: "é" }],
    [
      "parts in the charset of _charset_",
      post(MULTIPART, Buffer.from(parts(part("_charset_", "latin1"), part("note", "\xe9")), "latin1")),
      { note: "é" },
    ],
    ["a replacement character that was sent", post("text/plain", "\ufffd"), "\ufffd"],
    ["a field that begins with U+FEFF", formData(["note", "\ufeffa"]), { note: "\ufeffa" }],
    ["an undeclared part, unparsed", typedPart("x", JSON_TYPE, `${"[".repeat(300)}\xff`), {}],
    ["an undeclared file past the limit for text", formData(["x", new Blob(["a".repeat(3000)])]), {}],
    ["a form in Shift JIS", post(`${FORM}; charset=shift_jis`, "note=%83A+b"), { note: "ア b" }],
    ["JSON Lines", post("application/jsonl", '{"price":1}\r\n\n{"price":2}'), [{ price: 1 }, { price: 2 }]],
    ["events", post("text/event-stream", "event: a\ndata: b\n\n"), [{ event: "a", data: "b" }]],
  ])("reads %s", async (_, init, body) => {
    const { status, input } = await api.send("/", init)
    expect({ status, body: input?.body }).toEqual({ status: 204, body })
  })

  test("reads a long form whole and in order", async () => {
    const app = await api.bootstrap({ router: api.router({}) })
    const lines = Array.from({ length: 3000 }, (_, price) => ({ price }))
    const form = lines.map(({ price }) => `lines[][price]=${price}`).join("&")
    expect((await app.send("/", post(FORM, form))).input.body).toEqual({ lines })
  })

  test.each([
    [`; filename="a.txt"; filename*=UTF-8''%C5%BC.txt`, "ż.txt"],
    ['; filename="C:\\dir\\a;b.txt"', "a;b.txt"],
    ["; FILENAME=a.txt", "a.txt"],
    ['; filename="\xe9.txt"', "é.txt"],
  ])("reads the file name in %s", async (more, name) => {
    const body = Buffer.from(parts(part("scans", "a", more)), "latin1")
    expect((await api.send("/", post(MULTIPART, body))).input.body.scans[0].name).toBe(name)
  })

  test.each([
    ["image/png", "12345"],
    [MULTIPART, part("icon", "a".repeat(99), '; filename="a"')],
  ])("refuses %s past maxLength before the rest has come", async (type, start) => {
    const endless = new ReadableStream({ start: (controller) => controller.enqueue(Buffer.from(start)) })
    const leave = new AbortController()
    const { status } = await api.open("/", { ...post(type, endless), signal: leave.signal })
    leave.abort()
    expect(status).toBe(413)
  })

  test("restores the quotes in a file's name", async () => {
    const { input } = await api.send(
      "/",
      formData(["photo", new File(["a"], '"a".png', { type: "image/png" })]),
    )
    expect(input.body.photo.name).toBe('"a".png')
  })

  test("names the declared media type that applied", async () => {
    expect((await api.send("/", post("text/csv", "a"))).input.contentType).toBe("text/*")
  })

  test("keeps the bytes, names and types of files", async () => {
    const bytes = new Uint8Array([0, 255, 13, 10, 45, 45])
    const { input } = await api.send(
      "/",
      formData(
        ["photo", new File([bytes], "żółć 写真.png", { type: "image/png" })],
        ["scans", new File(["a"], "../../a.txt")],
        ["lines", new Blob(['[{"price":1}]'], { type: JSON_TYPE })],
        ["note", new File(["from a file"], "note.txt")],
        ["count", "2"],
      ),
    )
    const { photo, scans, ...fields } = input.body
    expect([photo.name, photo.type, scans[0].name]).toEqual(["żółć 写真.png", "image/png", "a.txt"])
    expect(new Uint8Array(await photo.arrayBuffer())).toEqual(bytes)
    expect(fields).toEqual({ lines: [{ price: 1 }], note: "from a file", count: 2 })
  })

  test("gives other bytes as a Blob, within the limit for uploads", async () => {
    const { input } = await api.send("/", post("application/pdf", Buffer.alloc(5000)))
    expect([input.body.size, input.body.type]).toEqual([5000, "application/pdf"])
  })

  const bomb = gzipSync(Buffer.alloc(5_000_000, " "))
  const gzip = { "content-encoding": "gzip" }
  test.each([
    ["malformed JSON", post(JSON_TYPE, '{"count":'), 400, []],
    ["text for a number in JSON", post(JSON_TYPE, '{"count":"1"}'), 400, ["count"]],
    ["invalid UTF-8", post("text/plain", Buffer.from([0xff])), 400, []],
    ["nesting past the limit", post(JSON_TYPE, nested(201)), 400, []],
    ["brackets past the limit", post(FORM, `free${"[a]".repeat(200)}=1`), 400, ["free"]],
    ["malformed percent-encoding", post(FORM, "note=%E0%A4%A"), 400, ["note"]],
    ["a huge index", post(FORM, "lines[99999999][price]=1"), 400, ["lines"]],
    ["__proto__ in a form", post(FORM, "free[__proto__][admin]=1"), 400, ["free", "__proto__"]],
    ["a bad line", post("application/jsonl", '{}\n{"price":"x"}'), 400, [1, "price"]],
    ["corrupt gzip", post(JSON_TYPE, one, gzip), 400, []],
    ["multipart without a boundary", post("multipart/form-data", "x"), 400, []],
    ["multipart without an end", post(MULTIPART, part("scans", "a", '; filename="a"')), 400, []],
    ["a file of the wrong type", formData(["photo", new File(["a"], "a.txt")]), 400, ["photo"]],
    ["a declared size past the limit", post(JSON_TYPE, Buffer.alloc(3_000_000)), 413, []],
    ["chunks past the limit", post(JSON_TYPE, chunked(" ".repeat(1500), " ".repeat(1500))), 413, []],
    ["a compression bomb", post(JSON_TYPE, bomb, gzip), 413, []],
    ["an upload past the limit", post(MULTIPART, chunked(parts(part("scans", "a".repeat(5000))))), 413, []],
    ["a field past the limit", formData(["note", "a".repeat(2001)]), 413, ["note"]],
    [
      "fields past the limit together",
      formData(["note", "a".repeat(1001)], ["x", "a".repeat(1000)]),
      413,
      ["x"],
    ],
    ["too many objects", post(JSON_TYPE, JSON.stringify({ free: Array(249).fill({}) })), 413, []],
    ["too many objects in lines", post("application/jsonl", "{}\n".repeat(251)), 413, []],
    [
      "too many objects in fields",
      post(FORM, `${"lines={}&".repeat(100)}first=[${"{},".repeat(150)}1]`),
      413,
      [],
    ],
    ["invalid UTF-8 in a part", typedPart("note", "text/plain", "a\xff"), 400, ["note"]],
    ["an unknown charset in a part", typedPart("note", "text/plain; charset=klingon", "a"), 415, ["note"]],
    ["too many parts", formData(...Array(7).fill(["sizes", "1"])), 413, []],
    ["an undeclared media type", post("audio/ogg", chunked("a")), 415, []],
    ["an unknown charset", post("text/plain; charset=klingon", "a"), 415, []],
    ["an unknown compression", post(JSON_TYPE, one, { "content-encoding": "lzma" }), 415, []],
  ])("refuses %s", async (_, init, status, path) => {
    const seen = await api.send("/", init)
    expect(seen).toMatchObject({ status, json: { status, issues: [{ in: "body", path }] } })
    expect([seen.error.phase, seen.operation]).toEqual(["request_validation", undefined])
  })

  test("reports no more issues than the limit", async () => {
    const { json } = await api.send("/", post(JSON_TYPE, JSON.stringify({ sizes: Array(9).fill("x") })))
    expect(json.issues).toHaveLength(3)
  })

  test.each([JSON_TYPE, MULTIPART])("lives on after an upload of %s stops halfway", async (type) => {
    await api.send("/", { method: "POST" })
    const head = `POST / HTTP/1.1\r\nHost: a\r\nContent-Type: ${type}\r\nContent-Length: 999\r\n\r\n`
    connect(Number(new URL(api.origin).port), "127.0.0.1")
      .end(head + part("scans", "a"))
      .resume()
    await vi.waitFor(() => expect(api.seen().error?.status).toBe(400))
    expect((await api.send("/", post(JSON_TYPE, one))).status).toBe(204)
    expect(api.log).not.toHaveBeenCalled()
  })

  describe("behind the app's own parsers", () => {
    test.each([
      [post(JSON_TYPE, '{"count":1,"x":2}'), 204, { count: 1 }],
      [post(JSON_TYPE, ""), 204, undefined],
      [post(JSON_TYPE, '"{}"'), 400, undefined],
      [post(JSON_TYPE, nested(201)), 400, undefined],
      [
        post(FORM, "count=1&sizes=1,2&lines[0][gift]=true"),
        204,
        { count: 1, sizes: [1, 2], lines: [{ gift: true }] },
      ],
      [post("text/plain", "42"), 204, "42"],
      [formData(["count", "1"]), 204, { count: 1 }],
    ])("row %#", async (init, status, body) => {
      const app = await api.listen(framework.app(framework.parsers(), api.router()))
      const seen = await app.send("/", init)
      expect([seen.status, seen.input?.body]).toEqual([status, body])
    })

    test("says why a body that middleware has used up cannot be read", async () => {
      const swallow = framework.middleware((req) => req.toArray())
      const app = await api.listen(framework.app([swallow], api.router()))
      const { status, json } = await app.send("/", post(JSON_TYPE, one))
      expect([status, json.said]).toEqual([500, expect.stringContaining("earlier middleware has read")])
    })
  })
})
