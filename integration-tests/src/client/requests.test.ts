import { InvalidRequestError } from "@routewright/typescript-fetch-runtime/errors"
import { describe, expect, test, vi } from "vitest"
import { generateFrom, listen, load } from "../support/index.ts"

const generated = await generateFrom(new URL("requests.yaml", import.meta.url), {
  template: "typescript-fetch",
})
const { createClient, serverUrl } = await load(generated, "generated/client.ts")

/** What a call hands to `fetch`. Nothing is sent. */
async function requestOf(method: string, input?: object, options?: object, callOptions?: object) {
  const fetch = vi.fn(async (_url, _init) => new Response(null, { status: 204 }))
  await createClient({ fetch, ...options })[method](input, callOptions)
  const [url, init] = fetch.mock.calls[0]
  return { ...init, url, headers: Object.fromEntries(init.headers) }
}

const BASE = "https://eu.shop.example/v1"

describe("the URL", () => {
  test.each([
    ["getFile", { params: { name: "a/b?c#d" } }, "/files/a%2Fb%3Fc%23d"],
    ["getFile", { params: { name: "../admin" } }, "/files/..%2Fadmin"],
    ["getFile", { params: { name: "%2e%2e" } }, "/files/%252e%252e"],
    ["getFile", { params: { name: "..\\admin" } }, "/files/..%5Cadmin"],
    ["getVersion", { params: { name: "a.b", format: "tar.gz" } }, "/versions/a%2Eb.tar%2Egz"],
    ["search", undefined, "/search"],
    ["search", { query: { q: undefined, tags: [] } }, "/search"],
    ["search", { query: { q: null } }, "/search"],
    ["search", { query: { q: "a b+c&d", tags: ["x", "y"] } }, "/search?q=a%20b%2Bc%26d&tags=x&tags=y"],
    ["search", { query: { ids: ["a,b", "c"] } }, "/search?ids=a%2Cb,c"],
    ["search", { query: { words: ["a", "b"] } }, "/search?words=a%20b"],
    ["search", { query: { link: "a/b?c&d%20" } }, "/search?link=a/b?c%26d%20"],
    ["search", { query: { filter: { a: [{ b: 1 }] } } }, "/search?filter%5Ba%5D%5B0%5D%5Bb%5D=1"],
  ])("%s(%j) is %s", async (method, input, path) => {
    expect((await requestOf(method, input)).url).toBe(BASE + path)
  })

  test.each([
    ["getFile", { params: { name: ".." } }, "params.name is empty or only dots"],
    ["getFile", { params: { name: "." } }, "params.name is empty or only dots"],
    ["getFile", { params: { name: "" } }, "params.name is empty or only dots"],
    ["getFile", { params: {} }, "params.name is missing"],
    ["search", { query: { words: ["a b"] } }, "an item of words holds the separator"],
    ["search", { query: { filter: { "a]": 1 } } }, "a key in filter is empty or holds a bracket"],
    ["search", { headers: { "x-note": "a\r\nb: c" } }, "the header x-note holds a line break"],
    ["search", { cookies: { raw: "a; admin=1" } }, "the cookie raw holds a character that would end it"],
    [
      "putImage",
      { body: new Blob(["x"]) },
      "contentType, or the type of the Blob, must be a media type within",
    ],
    [
      "putNote",
      { contentType: "text/html", body: "" },
      "contentType must be one of application/json, text/plain",
    ],
  ])("%s(%j) is refused", async (method, input, reason) => {
    const error = await requestOf(method, input).catch((it) => it)
    expect(error).toBeInstanceOf(InvalidRequestError)
    expect(error.message).toContain(`${method}: ${reason}`)
  })
})

describe("servers", () => {
  const mine = "https://mine.example"

  test.each([
    ["search", { baseUrl: `${mine}/api/` }, {}, `${mine}/api/search`],
    ["search", { baseUrl: new URL(`${mine}?tenant=7`) }, {}, `${mine}/search?tenant=7`],
    [
      "search",
      { baseUrl: serverUrl("https://{region}.shop.example/{base}", { region: "us" }) },
      {},
      "https://us.shop.example/v1/search",
    ],
    ["search", {}, { baseUrl: mine }, `${mine}/search`],
    ["listUploads", { baseUrl: mine }, {}, "https://uploads.example/uploads"],
    ["listUploads", { baseUrls: { listUploads: mine } }, {}, `${mine}/uploads`],
    ["clearUploads", { baseUrl: `${mine}/api` }, {}, `${mine}/admin/uploads`],
    ["repeated", { baseUrl: mine }, {}, `${mine}/repeated`],
  ])("%s with %j and %j goes to %s", async (method, options, callOptions, url) => {
    expect((await requestOf(method, {}, options, callOptions)).url).toBe(url)
  })

  test.each(["/api", "localhost:8080", "https://me:secret@mine.example"])(
    "%s is no baseUrl",
    async (baseUrl) => {
      const error = await requestOf("search", {}, { baseUrl }).catch((it) => it)
      expect(error.message).toMatch(/^search: baseUrl must/)
      expect(error.message).not.toContain(baseUrl)
    },
  )
})

describe("bodies", () => {
  test.each([
    ["putNote", { body: { text: "a" } }, "application/json"],
    ["putNote", { contentType: "text/plain", body: "a" }, "text/plain; charset=utf-8"],
    ["putNote", {}, undefined],
    ["search", { body: {} }, undefined],
    ["putImage", { body: new Blob(["x"], { type: "image/png" }) }, "image/png"],
    ["putImage", { contentType: "image/gif", body: new Blob(["x"]) }, "image/gif"],
  ])("%s(%j) is sent as %s", async (method, input, type) => {
    expect((await requestOf(method, input)).headers["content-type"]).toBe(type)
  })

  test("one that fetch would refuse is no network failure", async () => {
    const { url } = await listen((_, res) => res.writeHead(204).end())
    await expect(createClient({ baseUrl: url }).search({ body: { a: 1 } })).rejects.toThrow(
      InvalidRequestError,
    )
  })
})

describe("options", () => {
  test("a call's headers replace parameters, which replace the client's", async () => {
    const { headers } = await requestOf(
      "search",
      { headers: { "x-note": "parameter", "x-trace": "parameter" }, cookies: { raw: "1" } },
      { headers: { "X-Note": "client", "x-app": "client", cookie: "a=b" } },
      { headers: { "x-trace": "call" } },
    )
    expect(headers).toEqual({
      accept: "text/csv;q=0.9, application/json, application/problem+json",
      cookie: "a=b; raw=1",
      "x-app": "client",
      "x-note": "parameter",
      "x-trace": "call",
    })
  })

  test("those of fetch are passed on, and no others", async () => {
    const options = {
      credentials: "include",
      cache: "no-store",
      security: { bearer: "secret" },
      timeout: 900,
    }
    const { url, method, headers, signal, ...rest } = await requestOf("search", {}, options, {
      cache: "reload",
    })
    expect(rest).toEqual({ credentials: "include", cache: "reload", redirect: "follow" })
  })
})

describe("credentials", () => {
  const all = {
    bearer: "t",
    basic: { username: "zoë", password: "p:w" },
    header: "h",
    query: "q&",
    cookie: "c",
  }

  test.each([
    ["public", all, {}, ""],
    ["either", all, { authorization: "Bearer t" }, ""],
    ["either", { ...all, bearer: async () => undefined }, { authorization: "Basic em/DqzpwOnc=" }, ""],
    ["either", { header: "h" }, {}, ""],
    ["keys", all, { "x-key": "h", cookie: "session=c" }, "?key=q%26"],
    ["keys", { header: "h", bearer: "t" }, { authorization: "Bearer t" }, ""],
    ["keys", { header: "h" }, { "x-key": "h" }, ""],
    ["optional", all, { authorization: "Bearer t" }, ""],
    ["optional", {}, {}, ""],
  ])("%s with %j", async (method, security, headers, query) => {
    const request = await requestOf(method, {}, { security })
    expect([request.url, request.headers]).toEqual([`${BASE}/${method}${query}`, headers])
  })

  test("a function is asked on each call that needs it, and told the scopes", async () => {
    const asked: unknown[] = []
    const security = { oauth: (request) => `token${asked.push(request)}` }
    await requestOf("public", {}, { security })
    await requestOf("scoped", {}, { security })
    expect((await requestOf("scoped", {}, { security })).headers.authorization).toBe("Bearer token2")
    expect(asked[0]).toEqual({ operationId: "scoped", scopes: ["read", "write"] })
  })
})
