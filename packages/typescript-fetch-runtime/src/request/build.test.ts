import { describe, expect, test } from "vitest"
import { buildClient } from "../all-features.ts"

const BASE = "http://127.0.0.1:1/v1"

/** What `fetch` is given for one call. Nothing is sent. */
async function requestFor(operation, input = {}, { securitySchemes, ...options } = {}) {
  let request: Request | undefined
  const fetch = async (url, init) => {
    request = new Request(url, init)
    return new Response()
  }
  const operations = { call: { method: "GET", path: "/pets", ...operation } }
  await buildClient({ baseUrl: BASE, operations, securitySchemes }, { fetch, ...options }).call(input)
  return request
}

const urlFor = async (...args) => (await requestFor(...args)).url.replace(BASE, "")

describe("the path", () => {
  test.each([
    ["/pets/{id}", 7, {}, "/pets/7"],
    ["/pets/{id}", "a/b?c#d é", {}, "/pets/a%2Fb%3Fc%23d%20%C3%A9"],
    ["/pets/{id}", [1, 2], {}, "/pets/1,2"],
    ["/pets/{id}", { a: 1, b: 2 }, { explode: true }, "/pets/a=1,b=2"],
    ["/pets/{id}", [1, 2], { style: "label", explode: true }, "/pets/.1.2"],
    ["/pets/{id}", [1, 2], { style: "matrix", explode: true }, "/pets/;id=1;id=2"],
    ["/files/{id+}", "a b/c", {}, "/files/a%20b/c"],
    ["/{id}.{id}", "a.b", {}, "/a%2Eb.a%2Eb"],
  ])("%s with %j in the style %j is %s", async (path, id, style, expected) => {
    expect(await urlFor({ path, styles: { params: { id: style } } }, { params: { id } })).toBe(expected)
  })

  test.each([
    ["/pets/{id}", undefined, "params.id is missing"],
    ["/pets/{id}", "", "would change the path"],
    ["/pets/{id}", "..", "would change the path"],
    ["/files/{id+}", "a/../b", "would change the path"],
  ])("%s with %j is refused", async (path, id, message) => {
    await expect(requestFor({ path }, { params: { id } })).rejects.toThrow(message)
  })
})

test.each([
  [undefined, {}, ""],
  ["a&b c", {}, "?q=a%26b%20c"],
  [[1, 2], {}, "?q=1&q=2"],
  [[1, 2], { explode: false }, "?q=1,2"],
  [[1, 2], { style: "spaceDelimited" }, "?q=1%202"],
  [{ a: 1, b: 2 }, {}, "?a=1&b=2"],
  [{ a: 1 }, { style: "deepObject" }, "?q%5Ba%5D=1"],
  ["a/b&c", { allowReserved: true }, "?q=a/b%26c"],
  [{ a: 1 }, { contentType: "application/json" }, "?q=%7B%22a%22%3A1%7D"],
])("the query parameter %j in the style %j is %j", async (q, style, expected) => {
  expect(await urlFor({ styles: { query: { q: style } } }, { query: { q } })).toBe(`/pets${expected}`)
})

describe("the base URL", () => {
  test.each([
    [{}, { baseUrl: "http://127.0.0.1:2/v2/" }, "http://127.0.0.1:2/v2/pets"],
    [{}, { baseUrl: "http://127.0.0.1:2?tenant=a" }, "http://127.0.0.1:2/pets?tenant=a"],
    [{ baseUrl: "/files" }, {}, "http://127.0.0.1:1/files/pets"],
    [{ baseUrl: "/files" }, { baseUrls: { call: "http://127.0.0.1:3" } }, "http://127.0.0.1:3/pets"],
  ])("of %j with the options %j gives %s", async (operation, options, expected) => {
    expect((await requestFor(operation, {}, options)).url).toBe(expected)
  })

  test.each([
    ["/v1", "must be an absolute URL"],
    ["http://me:secret@127.0.0.1:1", "must not hold credentials"],
  ])("%s is refused", async (baseUrl, message) => {
    await expect(requestFor({}, {}, { baseUrl })).rejects.toThrow(message)
  })
})

describe("headers", () => {
  test.each([
    [{ headers: { "x-ids": [1, 2] } }, "x-ids", "1,2"],
    [{ headers: { "x-id": null } }, "x-id", null],
    [{ cookies: { a: "x;y", b: 2 } }, "cookie", "a=x%3By; b=2"],
  ])("%j gives %s: %j", async (input, name, expected) => {
    expect((await requestFor({}, input)).headers.get(name)).toBe(expected)
  })

  test.each(["secret\r\nx: y", " secret", "secret€"])("refuse %j without quoting it", async (value) => {
    const { message } = await requestFor({}, { headers: { "x-key": value } }).catch((error) => error)
    expect(message).toContain("the header x-key")
    expect(message).not.toContain("secret")
  })
})

describe("credentials", () => {
  const securitySchemes = {
    token: { type: "oauth2" },
    basic: { type: "http", scheme: "basic" },
    key: { type: "apiKey", in: "query", name: "key" },
  }

  test.each([
    [[{ token: [] }], { token: "t" }, ["Bearer t", "/pets"]],
    [[{ token: ["read"] }], { token: ({ scopes }) => scopes.join() }, ["Bearer read", "/pets"]],
    [[{ basic: [] }], { basic: { username: "a", password: "b" } }, ["Basic YTpi", "/pets"]],
    [[{ token: [], key: [] }], { token: "t", key: "k&" }, ["Bearer t", "/pets?key=k%26"]],
    [[{ token: [], basic: [] }, { key: [] }], { token: "t", key: "k" }, [null, "/pets?key=k"]],
    [[], { token: "t", key: "k" }, [null, "/pets"]],
  ])("for %j are chosen from %j", async (required, security, expected) => {
    const { headers, url } = await requestFor({ security: required }, {}, { securitySchemes, security })
    expect([headers.get("authorization"), url.replace(BASE, "")]).toEqual(expected)
  })
})
