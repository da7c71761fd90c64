import { describe, expect, test, vi } from "vitest"
import { everyHandler, generateFrom, listen, load, serve, typecheck } from "../support/index.ts"
import { SCHEMAS, XML_CASES } from "./layouts.ts"

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'

const paths = XML_CASES.map(({ schema }, index) => {
  const content = { "application/xml": { schema } }
  const post = {
    operationId: `case${index}`,
    requestBody: { required: true, content },
    responses: { 200: { description: "", content } },
  }
  return [`/${index}`, { post }]
})
const description = { openapi: "3.2.0", paths: Object.fromEntries(paths), components: { schemas: SCHEMAS } }

const echo = vi.fn(({ body }) => ({ status: 200, body }))
const server = await serve(
  description,
  everyHandler(() => echo),
  {
    xmlBodies: "objects",
    routerOptions: { limits: { body: 10_000, containers: 1010 } },
    bootstrapOptions: { onError() {} },
  },
)
const generated = await generateFrom(description, { template: "typescript-fetch", xmlBodies: "objects" })
const { createClient } = await load(generated, "generated/client.ts")
const client = createClient({ baseUrl: server.url })

async function post(index: number, body: string | Buffer, type = "application/xml") {
  echo.mockClear()
  const response = await fetch(`${server.url}/${index}`, {
    method: "POST",
    headers: { "content-type": type },
    body,
  })
  return { status: response.status, text: await response.text(), received: echo.mock.lastCall?.[0].body }
}

describe.each(XML_CASES.map((it, index) => ({ ...it, index })))("$title", ({ index, ...it }) => {
  test.each(it.both ?? [])("%s is read and written", async (document, value) => {
    expect(await post(index, document)).toEqual({
      status: 200,
      text: DECLARATION + document,
      received: value,
    })
    expect((await client[`case${index}`]({ body: value })).body).toEqual(value)
  })

  test.each(it.reads ?? [])("%s is read", async (document, value) => {
    expect((await post(index, document)).received).toEqual(value)
  })

  test.each(it.refuses ?? [])("%s is refused", async (document, path, message) => {
    const { status, text } = await post(index, document)
    expect(status).toBe(400)
    expect(JSON.parse(text).issues).toEqual([{ in: "body", path, message: expect.stringContaining(message) }])
  })
})

const declaring = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?><r><s>é</s></r>`

test.each([
  ["the declaration", Buffer.from(declaring("ISO-8859-1"), "latin1"), "application/xml"],
  [
    "the charset, before the declaration",
    Buffer.from(declaring("ISO-8859-1")),
    "application/xml; charset=utf-8",
  ],
  [
    "a byte order mark, before both",
    Buffer.from(`\ufeff${declaring("UTF-16")}`, "utf16le"),
    "application/xml; charset=utf-8",
  ],
  ["UTF-16 without a mark", Buffer.from(declaring("UTF-16"), "utf16le").swap16(), "application/xml"],
])("the encoding goes by %s", async (_, bytes, type) => {
  expect((await post(0, bytes, type)).received).toEqual({ s: "é" })
})

test.each([
  ["bad bytes", Buffer.from(declaring("UTF-8"), "latin1"), 400, "must be valid utf-8"],
  ["an unknown encoding", declaring("klingon"), 400, "must be in a known encoding"],
  ["too many nodes", `<r>${'t<x a="">1</x>'.repeat(340)}</r>`, 413, "at most 1010 nodes"],
  ["a namespace without end", `<r xmlns:a="${"u".repeat(1025)}"/>`, 400, "at most 1024 characters"],
  [
    "too many attributes",
    `<r ${Array.from({ length: 1001 }, (_, at) => `a${at}=""`).join(" ")}/>`,
    400,
    "at most 1000 attributes",
  ],
  ["a prefix that is out of scope", '<r><a xmlns:p="urn:p"/><p:b/></r>', 400, "well-formed"],
  ["too many bytes", `<r><s>${"x".repeat(10_000)}</s></r>`, 413, "10000"],
])("a document with %s is refused", async (_, body, status, message) => {
  expect(await post(0, body)).toEqual({ status, text: expect.stringContaining(message), received: undefined })
})

test("a character that XML cannot carry is never written", async () => {
  await expect(client.case0({ body: { s: "a\0" } })).rejects.toMatchObject({
    kind: "invalid_request",
    message: "case0: body.s must hold only characters that XML allows",
  })
  echo.mockReturnValueOnce({ status: 200, body: { s: "\ud800" } })
  expect((await post(0, "<r/>")).status).toBe(500)
})

test("the client reads XML under its other media type, and refuses a DOCTYPE", async () => {
  const documents = ["<r><n>1</n></r>", "<!DOCTYPE r><r/>"]
  const { url } = await listen((_, res) =>
    res.writeHead(200, { "content-type": "text/xml" }).end(documents.shift()),
  )
  const call = () => client.case0({ body: {} }, { baseUrl: url })
  expect((await call()).body).toEqual({ n: 1 })
  await expect(call()).rejects.toMatchObject({
    kind: "invalid_response",
    issues: [{ message: "must not have a DOCTYPE" }],
  })
})

test("before 3.2, an element goes by its property and not by its component", async () => {
  const ref = { $ref: "#/components/schemas/Address" }
  const content = { "text/xml": { schema: { $ref: "#/components/schemas/Person" } } }
  const older = {
    openapi: "3.0.3",
    paths: { "/": { get: { operationId: "get", responses: { 200: { description: "", content } } } } },
    components: {
      schemas: {
        Address: SCHEMAS.Address,
        Person: { type: "object", properties: { home: ref, past: { type: "array", items: ref } } },
      },
    },
  }
  const get = () => ({ status: 200, body: { home: { city: "a" }, past: [{}] } })
  const { url } = await serve(older, { get }, { xmlBodies: "objects", framework: "koa", library: "joi" })
  expect(await (await fetch(url)).text()).toBe(
    `${DECLARATION}<Person><home><city>a</city></home><past/></Person>`,
  )
})

test("a patch does not take an attribute that it leaves out for null", async () => {
  const { schema } = XML_CASES.find((it) => it.title === "null") ?? {}
  const requestBody = { content: { "application/xml": { schema: { ...schema, required: [] } } } }
  const patchable = { openapi: "3.2.0", paths: { "/": { patch: { operationId: "patch", requestBody } } } }
  const patch = vi.fn(() => ({ status: 204 }))
  const { url } = await serve(patchable, { patch }, { xmlBodies: "objects", reading: "intended" })
  await fetch(url, {
    method: "PATCH",
    headers: { "content-type": "application/xml" },
    body: "<r><s>a</s></r>",
  })
  expect(patch.mock.lastCall?.[0].body).toEqual({ s: "a" })
})

test("a fraction that a number would round away is no int64, but is a double", async () => {
  const properties = { id: { type: "integer", format: "int64" }, size: { type: "number" } }
  const requestBody = { content: { "application/xml": { schema: { type: "object", properties } } } }
  const put = vi.fn(() => ({ status: 204 }))
  const { url } = await serve(
    { paths: { "/": { put: { operationId: "put", requestBody } } } },
    { put },
    { edition: 2 },
  )
  const send = (body) => fetch(url, { method: "PUT", headers: { "content-type": "application/xml" }, body })
  expect((await send("<r><id>4503599627370497.5</id></r>")).status).toBe(400)
  await send("<r><id> 9007199254740993 </id><size>4503599627370497.5</size></r>")
  expect(put.mock.lastCall?.[0].body).toEqual({ id: 9007199254740993n, size: 4503599627370498 })
})

test("the generated code compiles, and without the option imports no parser", async () => {
  expect(await typecheck([server.dir, generated.dir])).toEqual([])
  const { files } = await generateFrom(description, { template: "typescript-fetch" })
  expect(Object.values(files).join()).not.toContain('/xml"\n')
})
