import { expect, test } from "vitest"
import { buildClient } from "../all-features.ts"

const HOME = "http://127.0.0.1:1"
const ELSEWHERE = "http://127.0.0.1:2"

/** Makes one call whose first answer is a redirect. Gives what `fetch` was asked for each time. Nothing is sent. */
async function hopsOf({ status = 302, location = "/new", operation, input, ...options }) {
  const hops = []
  const fetch = async (url, { method, headers, body, redirect }) => {
    hops.push({ url, method, body, redirect, tenant: new Headers(headers).get("x-tenant") })
    return new Response(null, url.endsWith("/old") ? { status, headers: { location } } : {})
  }
  const api = {
    baseUrl: HOME,
    securitySchemes: { key: { type: "apiKey", in: "header", name: "x-key" } },
    operations: { call: { method: "GET", path: "/old", ...operation } },
  }
  await buildClient(api, { fetch, ...options }).call(input)
  return hops
}

const headers = { "x-tenant": "a" }

test.each([
  ["no private header", {}, "follow"],
  ["only headers that fetch drops itself", { headers: { authorization: "Bearer t" } }, "follow"],
  ["a declared redirect", { operation: { responses: { 302: {} } } }, "manual"],
  ["an API key in a header", { operation: { security: [{ key: [] }] }, security: { key: "k" } }, "manual"],
  ["the caller's own choice", { headers, redirect: "manual" }, "manual"],
])("a call with %s is one fetch", async (_, call, redirect) => {
  expect(await hopsOf(call)).toMatchObject([{ redirect }])
})

test.each([
  ["/new", `${HOME}/new`, "a"],
  [`${ELSEWHERE}/new`, `${ELSEWHERE}/new`, null],
])("after a redirect to %s, %s gets the private header %j", async (location, url, tenant) => {
  expect(await hopsOf({ headers, location })).toMatchObject([{ tenant: "a" }, { url, tenant }])
})

test.each([
  [301, "POST", "GET", undefined],
  [302, "PUT", "PUT", "1"],
  [303, "PUT", "GET", undefined],
  [307, "POST", "POST", "1"],
  [308, "POST", "POST", "1"],
])("a %i turns a %s into a %s with the body %j", async (status, sent, method, body) => {
  const operation = { method: sent, body: ["application/json"] }
  const [, second] = await hopsOf({ headers, status, operation, input: { body: 1 } })
  expect(second).toMatchObject({ method, body })
})

test("a loop of redirects ends in an error", async () => {
  await expect(hopsOf({ headers, location: "/old" })).rejects.toThrow(/redirects/)
})
