import { describe, expect, test, vi } from "vitest"
import { everyHandler, generateFrom, load, serve } from "../support/index.ts"

const string = { type: "string" }
const header = (name: string) => ({ name, in: "header", schema: string })
const responses = { 204: { description: "" } }
const json = { schema: { type: "object" } }

const description = {
  paths: {
    "/files/{key+}": {
      get: {
        operationId: "getFile",
        parameters: [{ name: "key", in: "path", required: true, schema: string }],
        responses,
      },
    },
    "/refs/{ref}/log": {
      get: {
        operationId: "getLog",
        parameters: [{ name: "ref", in: "path", required: true, schema: string, "x-multi-segment": true }],
        responses,
      },
    },
    "/notes": {
      post: {
        operationId: "addNote",
        security: [{}, { bearer: [] }],
        parameters: ["Authorization", "Accept", "Content-Type"].map(header),
        requestBody: {
          content: {
            "application/json": json,
            "application/x-www-form-urlencoded": json,
            "multipart/form-data": json,
          },
        },
        responses,
      },
    },
    "/cookies": {
      get: {
        operationId: "getCookies",
        security: [{ session: [] }],
        parameters: [{ name: "all", in: "cookie", schema: { type: "object", additionalProperties: string } }],
        responses,
      },
    },
  },
  components: {
    securitySchemes: {
      bearer: { type: "http", scheme: "bearer" },
      session: { type: "apiKey", in: "cookie", name: "session" },
    },
  },
}

const handler = vi.fn(() => ({ status: 204 }))
const received = () => handler.mock.lastCall?.[0]
const accept = ({ credential }) => credential
const server = await serve(
  description,
  everyHandler(() => handler),
  {
    reading: "intended",
    routerOptions: { security: { bearer: accept, session: accept } },
  },
)
const generated = await generateFrom(description, { template: "typescript-fetch", reading: "intended" })
const { createClient } = await load(generated, "generated/client.ts")
const client = createClient({ baseUrl: server.url, security: { bearer: "own" } })

describe("a variable that spans segments", () => {
  test.each([
    ["a/b c/d?e", "a/b%20c/d%3Fe"],
    ["a%2Fb/..c", "a%252Fb/..c"],
    ["folder/", "folder/"],
    ["/a//b", "/a//b"],
  ])("sends %s as %s", async (key, path) => {
    const { response } = await client.getFile({ params: { key } })
    expect([response.url, received().params]).toEqual([`${server.url}/files/${path}`, { key }])
  })

  test("may stand before literal text", async () => {
    const { response } = await client.getLog({ params: { ref: "heads/main" } })
    expect([response.url, received().params]).toEqual([
      `${server.url}/refs/heads/main/log`,
      { ref: "heads/main" },
    ])
  })

  test.each(["..", "a/../b", "../a", "a/..", "a/./b", ""])("refuses %j", async (key) => {
    await expect(client.getFile({ params: { key } })).rejects.toThrow("params.key is empty or only dots")
  })
})

describe("a header parameter", () => {
  test("named Authorization or Accept goes before what the client would send", async () => {
    const headers = { authorization: "Bearer given", accept: "text/csv" }
    await client.addNote({ headers })
    expect(received().headers).toEqual(headers)
    await client.addNote()
    expect(received().headers.authorization).toBe("Bearer own")
  })

  test.each([
    ["application/json; v=2", /^application\/json; v=2$/],
    ["application/x-www-form-urlencoded", /^application\/x-www-form-urlencoded$/],
    ["multipart/form-data", /^multipart\/form-data; boundary=/],
  ])("named Content-Type picks %s for the body", async (type, sent) => {
    await client.addNote({ headers: { "content-type": type }, body: { a: "b" } })
    expect(received()).toMatchObject({
      headers: { "content-type": expect.stringMatching(sent) },
      body: { a: "b" },
    })
  })
})

test.each(["a%41", '"a"', "a b;c", "YQ+/=="])("the cookie key %s arrives as it was given", async (key) => {
  await createClient({ baseUrl: server.url, security: { session: key } }).getCookies({
    cookies: { all: { [key]: key } },
  })
  expect(received()).toMatchObject({ security: { session: key }, cookies: { all: { [key]: key } } })
})
