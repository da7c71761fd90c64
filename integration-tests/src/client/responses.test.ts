import { once } from "node:events"
import type { RequestListener, ServerResponse } from "node:http"
import { inspect } from "node:util"
import * as errors from "@routewright/typescript-fetch-runtime/errors"
import { describe, expect, test } from "vitest"
import { generateFrom, LIBRARIES, listen, load } from "../support/index.ts"
import { comparable } from "./body-cases.ts"

const SECRET = "s3cr3t"
const JSON_TYPE = { "content-type": "application/json" }
const FORM_TYPE = "application/x-www-form-urlencoded"

let answer: RequestListener
const server = await listen((req, res) => answer(req, res))

function reply(status: number, headers: Record<string, string | string[]> = {}, body: string | Buffer = "") {
  answer = (_, res) => res.writeHead(status, headers).end(body)
}

/** Begins a response and leaves it open. */
function begin(type: string, text: string): Promise<ServerResponse> {
  return new Promise((resolve) => {
    answer = (_, res) => res.writeHead(200, { "content-type": type }).write(text, () => resolve(res))
  })
}

async function generateClient(settings = {}) {
  const description = new URL("responses.yaml", import.meta.url)
  const generated = await generateFrom(description, { template: "typescript-fetch", ...settings })
  const { createClient } = await load(generated, "generated/client.ts")
  const security = { bearer: SECRET, header: SECRET, query: SECRET }
  return {
    ...generated,
    create: (options = {}) => createClient({ baseUrl: server.url, security, ...options }),
  }
}

/** Every failure names its operation, and shows no credential however it is logged. */
async function failureOf(call: Promise<unknown>) {
  const error = await call.then(
    () => expect.unreachable(),
    (it) => it,
  )
  expect(errors.FetchRuntimeError.isFetchError(error)).toBe(true)
  expect(error.message).toMatch(new RegExp(`^${error.operationId}: `))
  expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain(SECRET)
  return error
}

const plain = await generateClient()
const client = plain.create()

test("without validation a client has no schemas, and imports its runtime alone", () => {
  expect(Object.keys(plain.files)).toEqual(["client.ts", "models.ts"])
  expect(
    Object.values(plain.files)
      .join()
      .match(/(?<=from ")(?!@routewright\/typescript-fetch-runtime\/(client|features|host)").*(?=")/g),
  ).toEqual(["./models.js"])
})

test.each(["ids[99999999]=1", "ids[length]=1", "a=1&a[b]=2"])(
  "the form %s is an invalid response",
  async (sent) => {
    reply(200, { "content-type": FORM_TYPE }, sent)
    expect(await failureOf(client.getForm())).toBeInstanceOf(errors.InvalidResponseError)
  },
)

const MULTIPART = 'multipart/form-data; boundary="b"'
const latin1 = (text: string) => Buffer.from(text, "latin1")
const part = (more: string, content: string) =>
  `--b\r\nContent-Disposition: form-data; name="a"${more}\r\n\r\n${content}\r\n`

test.each([
  ["getPet", "application/json", '{"name":"é"}', "must be valid utf-8"],
  ["getReport", "text/csv", "é", "must be valid utf-8"],
  ["getLines", "application/jsonl", '{"name":"é"}\n', "must be valid utf-8"],
  ["getLines", "application/jsonl", '{"name":"a"}\n\xc3', "must be valid utf-8"],
  ["getForm", FORM_TYPE, "a=%E9", "body.a must be valid utf-8"],
  ["getForm", MULTIPART, `${part("", "é")}--b--`, "body.a must be valid utf-8"],
  ["getForm", MULTIPART, part("", "cut off"), "must be well-formed multipart"],
  ["getForm", MULTIPART, "no boundary", "must be well-formed multipart"],
])("%s refuses the %s bytes %j", async (method, type, sent, reason) => {
  reply(200, { "content-type": type }, latin1(sent))
  const error = await failureOf(client[method]().then((result) => comparable(result.body)))
  expect(error).toMatchObject({ kind: "invalid_response", message: expect.stringContaining(reason) })
})

test.each([
  ["getForm", `${FORM_TYPE}; charset=iso-8859-1`, "a=%E9", { a: "é" }],
  [
    "getForm",
    MULTIPART,
    `preamble\r\n${part("\r\ncontent-type: text/plain; charset=iso-8859-1", "é")}--b--`,
    { a: "é" },
  ],
  ["getForm", MULTIPART, `${part('; filename="f"', "\x80\r\n")}--b--\r\n`, { a: [0x80, 13, 10] }],
  ["getEvents", "text/event-stream", "data: é\n\n", [{ data: "\ufffd" }]],
  ["getAnything", "image/png", "\x89P", [0x89, 80]],
])("%s reads the %s bytes %j", async (method, type, sent, body) => {
  reply(200, { "content-type": type }, latin1(sent))
  expect(await comparable((await client[method]()).body)).toEqual(body)
})

describe("a result", () => {
  test("has the body, the declared headers by their types, and the response", async () => {
    reply(
      200,
      { ...JSON_TYPE, "x-count": "3", "x-other": "a", "set-cookie": ["a=1", "b=2"] },
      '{"name":"Rex"}',
    )
    const { response, ...result } = await client.getPet()
    expect(result).toEqual({
      status: 200,
      contentType: "application/json",
      body: { name: "Rex" },
      headers: { "x-count": 3, "set-cookie": ["a=1", "b=2"] },
    })
    expect(response.headers.get("x-other")).toBe("a")
  })

  test.each([
    ["getPet", 404, "text/html", "<p>", undefined, undefined],
    ["getPet", 409, "application/json", '{"a":1}', "application/problem+json", { a: 1 }],
    ["getPet", 409, "application/problem+json", "", "application/problem+json", undefined],
    ["getReport", 500, "Application/JSON; charset=utf-8", '{"name":"a"}', "application/json", { name: "a" }],
    ["getReport", 200, "text/csv; charset=latin1", Buffer.from([0xe9]), "text/*", "é"],
    ["getReport", 200, "text/csv; charset=windows-1252", Buffer.from([0x80]), "text/*", "€"],
    ["getReport", 200, "application/pdf", "ab", "application/pdf", [97, 98]],
    ["getReport", 204, "application/json", "", undefined, undefined],
    [
      "getLines",
      200,
      "application/x-ndjson",
      '{"name":"a"}\r\n\n{"name":"b"}',
      "application/jsonl",
      [{ name: "a" }, { name: "b" }],
    ],
    [
      "getEvents",
      200,
      "text/event-stream",
      ": hi\n\nid: 1\ndata: a\ndata: b\n\ndata: cut",
      "text/event-stream",
      [{ id: "1", data: "a\nb" }],
    ],
    [
      "getForm",
      200,
      FORM_TYPE,
      "ids[]=1&ids[]=2&page[size]=3&pets[0][name]=4+%2B",
      FORM_TYPE,
      { ids: [1, 2], "page[size]": 3, pets: [{ name: "4 +" }] },
    ],
    ["getForm", 200, FORM_TYPE, "__proto__[a]=1", FORM_TYPE, JSON.parse('{"__proto__":{"a":"1"}}')],
    ["getVersioned", 200, "application/json;v=2; charset=utf-8", "[]", "application/json; v=2", []],
    ["getAnything", 418, "application/json", "[1]", undefined, [1]],
  ])("of %s with %i as %s", async (method, status, type, sent, contentType, body) => {
    reply(status, { "content-type": type }, sent)
    const result = await client[method]()
    expect([result.status, result.contentType, await comparable(result.body)]).toEqual([
      status,
      contentType,
      body,
    ])
  })
})

describe("a redirect", () => {
  const redirect = () => {
    answer = (req, res) => res.writeHead(req.url === "/target" ? 404 : 302, { location: "/target" }).end()
  }

  test("is followed, unless the operation declares it", async () => {
    redirect()
    expect((await client.getPet()).status).toBe(404)
    expect(await client.getMoved()).toMatchObject({ status: 302, headers: { location: "/target" } })
  })

  test("takes an API key's header along only if the caller says so", async () => {
    redirect()
    expect(await failureOf(client.getKeyed())).toMatchObject({
      status: 302,
      message: expect.stringContaining('redirect: "follow"'),
    })
    expect(await failureOf(client.getKeyed({}, { redirect: "follow" }))).toMatchObject({ status: 404 })
  })
})

describe("a failure", () => {
  test("of an undeclared status keeps what the server said", async () => {
    reply(503, JSON_TYPE, `{"url":"?key=${SECRET}"}`)
    const error = await failureOf(client.getPet())
    expect(error).toBeInstanceOf(errors.UndeclaredStatusError)
    expect([error.operationId, error.status, error.response.status]).toEqual(["get-pet", 503, 503])
    expect(error.body).toEqual({ url: `?key=${SECRET}` })
  })

  test.each([
    [JSON_TYPE, `{${SECRET}`, "body must be JSON"],
    [JSON_TYPE, "", "body must be JSON"],
    [{ "content-type": "text/html" }, "<p>", "body must be sent as application/json"],
    [{ ...JSON_TYPE, "x-count": "many" }, "{}", "header.x-count must be a number"],
  ])("of a response with %j and %j says %s", async (headers, body, reason) => {
    reply(200, headers, body)
    const error = await failureOf(client.getPet())
    expect(error).toBeInstanceOf(errors.InvalidResponseError)
    expect(error.message).toBe(`get-pet: the 200 response is invalid: ${reason}`)
  })

  test("of the network may come before the response or within it", async () => {
    answer = (req) => req.socket.destroy()
    expect(await failureOf(client.getPet())).toBeInstanceOf(errors.NetworkError)
    begin("application/json", "{").then((res) => res.destroy())
    expect(await failureOf(client.getPet())).toBeInstanceOf(errors.NetworkError)
  })

  test("of the caller's own fetch is the cause, unless it quotes a credential", async () => {
    const failing = (message) =>
      plain.create({ fetch: async (url) => Promise.reject(new Error(message ?? url)) })
    expect((await failureOf(failing("offline").getPet())).cause.message).toBe("offline")
    expect((await failureOf(failing(undefined).getPet())).cause).toBeUndefined()
  })

  test("to write a credential does not quote it", async () => {
    const call = plain.create({ security: { header: `${SECRET}\nx` } }).getKeyed()
    expect(await failureOf(call)).toBeInstanceOf(errors.InvalidRequestError)
  })

  test.each([
    ["the client's", () => plain.create({ timeout: 30 }).getPet()],
    ["the call's", () => plain.create({ timeout: 600_000 }).getPet({}, { timeout: 30 })],
    [
      "a credential's",
      () => plain.create({ timeout: 30, security: { bearer: () => new Promise(() => {}) } }).getPet(),
    ],
    ["a signal's", () => client.getPet({}, { signal: AbortSignal.timeout(30) })],
  ])("to finish within %s time is a time-out", async (_, call) => {
    begin("application/json", "{")
    expect(await failureOf(call())).toBeInstanceOf(errors.TimeoutError)
  })

  test("that the caller's signal causes is the signal's reason", async () => {
    const controller = new AbortController()
    answer = () => controller.abort("enough")
    await expect(client.getPet({}, { signal: controller.signal })).rejects.toBe("enough")
  })
})

describe("a stream", () => {
  test("gives items as they come, and closes the connection when the loop ends", async () => {
    const closed = begin("text/event-stream", "data: first\n\n").then((res) => once(res, "close"))
    for await (const event of (await client.getEvents()).body) {
      expect(event).toEqual({ data: "first" })
      break
    }
    await closed
  })

  test("that breaks off is a network failure", async () => {
    const begun = begin("application/jsonl", '{"name":"a"}\n')
    const items = (await client.getLines()).body[Symbol.asyncIterator]()
    expect((await items.next()).value).toEqual({ name: "a" })
    ;(await begun).destroy()
    expect(await failureOf(items.next())).toBeInstanceOf(errors.NetworkError)
  })
})

describe.each(LIBRARIES)("validation with %s", async (schemaBuilder) => {
  const validating = (await generateClient({ schemaBuilder, enableRuntimeResponseValidation: true })).create()

  test("admits a new value of an enum, and drops what is undeclared", async () => {
    reply(200, JSON_TYPE, '{"name":"Rex","kind":"newt","age":3}')
    expect((await validating.getPet()).body).toEqual({ name: "Rex", kind: "newt" })
  })

  test.each([
    ["getPet", JSON_TYPE, '{"name":1}', { in: "body", path: ["name"] }],
    ["getPet", { ...JSON_TYPE, "x-count": "-1" }, '{"name":"a"}', { in: "header", path: ["x-count"] }],
    [
      "getLines",
      { "content-type": "application/jsonl" },
      '{"name":"a"}\n{}\n',
      { in: "body", path: [1, "name"] },
    ],
  ])("finds the fault of %s with %j and %j", async (method, headers, body, issue) => {
    reply(200, headers, body)
    const error = await failureOf(validating[method]().then((result) => comparable(result.body)))
    expect(error).toBeInstanceOf(errors.InvalidResponseError)
    expect(error.issues).toEqual([{ ...issue, message: expect.any(String) }])
  })
})
