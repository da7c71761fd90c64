import { inspect } from "node:util"
import { describe, expect, test } from "vitest"
import { generateFrom, load } from "../support/index.ts"
import { answer, clientsOf, recorder } from "./transport.ts"

const server = await recorder()
const clientWith = await clientsOf(server.url)
const generated = await generateFrom(new URL("queries.yaml", import.meta.url), {
  template: "typescript-fetch",
  edition: 2,
  enableRuntimeResponseValidation: true,
})
const { createClient } = await load(generated, "generated/client.ts")
const validating = createClient({ baseUrl: server.url })
const getPet = () => validating.getPet({ params: { id: 1n } })

describe("an invalid response keeps its body", () => {
  test.each([
    ["text/html", "<h1>secret</h1>", "<h1>secret</h1>"],
    ["application/json", '{"secret', '{"secret'],
    ["application/json", '{"id":"secret"}', { id: "secret" }],
  ])("%s: %s", async (type, text, body) => {
    server.answers.push(answer(200, { "content-type": type }, text))
    const error = await getPet().catch((it) => it)
    expect([error.kind, error.body]).toEqual(["invalid_response", body])
    expect(Object.keys(error)).not.toContain("body")
    expect(inspect(error)).not.toContain("secret")
  })

  test.each(["text/html", "application/json"])("up to a mebibyte of %s", async (type) => {
    server.answers.push(answer(200, { "content-type": type }, "x".repeat(2 ** 21)))
    expect((await getPet().catch((it) => it)).body.length).toBe(2 ** 20)
  })
})

test("validation leaves out null in an optional property, and refuses it in a required one", async () => {
  server.answers.push(
    answer(200, {}, '{"id":1,"name":"Rex","kind":null,"bornAt":null}'),
    answer(200, {}, '{"id":1,"name":null}'),
  )
  expect((await getPet()).body).toStrictEqual({ id: 1n, name: "Rex" })
  await expect(getPet()).rejects.toMatchObject({ issues: [{ path: ["name"] }] })
})

describe("a retry", () => {
  const retry = { delay: 0 }
  const counting = () => {
    let count = 0
    return () => `t${++count}`
  }

  test("asks for its credentials again", async () => {
    server.answers.push(answer(503), answer(503), answer(200), answer(503), answer(200, {}, '{"items":[]}'))
    await clientWith({ retry, security: { oauth: counting() } }).read()
    await createClient({ baseUrl: server.url, retry, security: { key: counting() } }).listPets({
      query: { limit: 1 },
    })
    expect(server.seen.map((it) => it.headers.authorization ?? it.url)).toEqual([
      "Bearer t1",
      "Bearer t2",
      "Bearer t3",
      "/pets?limit=1&key=t1",
      "/pets?limit=1&key=t2",
    ])
  })

  test("keeps what the call has put in their place", async () => {
    server.answers.push(answer(503))
    await clientWith({ retry, security: { oauth: counting() } }).read(
      {},
      { headers: { authorization: "own" } },
    )
    expect(server.seen.map((it) => it.headers.authorization)).toEqual(["own", "own"])
  })

  test.each([{}, { "x-own": "1" }])(
    "is not made for a redirect loop, with the headers %o",
    async (headers) => {
      server.answers.push(...Array(100).fill(answer(302, { location: "/thing" })))
      await expect(clientWith({ retry, headers }).getThing()).rejects.toThrow(
        "getThing: there were too many redirects",
      )
      expect(server.seen.length).toBe(21)
    },
  )
})

test("a Location in raw UTF-8 is escaped once", async () => {
  server.answers.push(
    answer(302, { location: Buffer.from("/café?a=%C3%A9").toString("latin1") }, Buffer.from("")),
  )
  await clientWith({ headers: { "x-own": "1" } }).getThing()
  expect(server.seen[1]?.url).toBe("/caf%C3%A9?a=%C3%A9")
})

test.each(["secret\n", " secret", "secret\t"])(
  "the header value %j is refused, not trimmed",
  async (text) => {
    const calls = [
      () => clientWith().getThing({ headers: { "x-api-key": text } }),
      () => clientWith({ headers: { "x-own": text } }).getThing(),
      () => clientWith().getThing({}, { headers: [["x-own", text]] }),
    ]
    for (const call of calls) await expect(call()).rejects.toThrow(/header x-[a-z-]+ begins or ends with/)
    expect(server.seen).toEqual([])
  },
)

test("Node's own timeout is named, with the remedy", async () => {
  const fetch = () =>
    Promise.reject(new TypeError("fetch failed", { cause: { code: "UND_ERR_HEADERS_TIMEOUT" } }))
  await expect(clientWith({ fetch }).getThing()).rejects.toThrow(/300 s.*headersTimeout/)
})

test("text gets a charset, unless it is a form or a Content-Type parameter names its type", async () => {
  const schema = { type: "string" }
  const content = { "text/plain": { schema }, "application/x-www-form-urlencoded": { schema } }
  const post = {
    operationId: "note",
    parameters: [{ name: "Content-Type", in: "header", schema }],
    requestBody: { content },
  }
  const notes = await generateFrom(
    { paths: { "/notes": { post } } },
    { template: "typescript-fetch", edition: 2 },
  )
  const { note } = (await load(notes, "generated/client.ts")).createClient({ baseUrl: server.url })
  await note({ body: "a=1" })
  await note({ body: "a=1", headers: { "content-type": "text/plain" } })
  await note({ body: "a=1", contentType: "application/x-www-form-urlencoded" })
  expect(server.seen.map((it) => it.headers["content-type"])).toEqual([
    "text/plain; charset=utf-8",
    ...Object.keys(content),
  ])
})
