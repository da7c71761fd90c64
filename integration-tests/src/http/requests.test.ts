import { describe, expect, test } from "vitest"
import { done, integer, json, list, object, post, string, useApi } from "./api.ts"
import { expressFramework, frameworks } from "./frameworks.ts"

const DIGITS = "9223372036854775807"
const BIG = BigInt(DIGITS)
const FORM = "application/x-www-form-urlencoded"

const int64 = { type: "integer", format: "int64" }
const row = { ...object({ id: int64, ratio: { type: "number" } }), xml: { name: "row" } }
const rows = object({ id: int64, row })
const content = {
  ...json(row),
  [FORM]: { schema: rows },
  "multipart/form-data": { schema: rows },
  "application/jsonl": { itemSchema: row },
  "text/event-stream": { itemSchema: row },
  "application/xml": { schema: row },
  "text/plain": { schema: int64 },
}
const parameters = [
  { name: "ids", in: "query", explode: false, schema: list(int64) },
  { name: "either", in: "query", schema: { anyOf: [int64, string] } },
  { name: "row", in: "query", content: json(row) },
  { name: "deep", in: "query", style: "deepObject", schema: row },
  { name: "id", in: "header", schema: int64 },
  { name: "id", in: "cookie", schema: int64 },
]
const description = {
  components: { securitySchemes: { key: { type: "apiKey", in: "query", name: "key" } } },
  paths: {
    "/": { get: { parameters, responses: done }, post: { requestBody: { content }, responses: done } },
    "/pets": {
      get: {
        parameters: [{ name: "limit", in: "query", schema: integer }],
        security: [{ key: [] }],
        responses: done,
      },
    },
  },
}
const settings = { typeMappings: { int64: "bigint" }, xmlBodies: "objects" }
const text = `{"id":${DIGITS}}`

function multipart(name, value) {
  const body = new FormData()
  body.append(name, value)
  return { method: "POST", body }
}

describe.each(frameworks)("requests on $name", (framework) => {
  const api = useApi(framework, description, { security: "external" }, settings)

  test("an int64 keeps its digits in every parameter", async () => {
    const query = `ids=1,${DIGITS}&either=${DIGITS}&row=${encodeURIComponent(text)}&deep[id]=-${DIGITS}`
    const { input } = await api.send(`/?${query}`, { headers: { id: DIGITS, cookie: `id=${DIGITS}` } })
    expect([input.query, input.headers, input.cookies]).toEqual([
      { ids: [1n, BIG], either: BIG, row: { id: BIG }, deep: { id: -BIG } },
      { id: BIG },
      { id: BIG },
    ])
  })

  test.each([
    ["JSON", post("application/json", `{"id":${DIGITS},"ratio":1e18}`), { id: BIG, ratio: 1e18 }],
    ["long JSON", post("application/json", text + " ".repeat(2000)), { id: BIG }],
    ["JSON with an exponent", post("application/json", '{"id":9.223372036854775807e18}'), { id: BIG }],
    ["a form", post(FORM, `id=${DIGITS}&row=${text}`), { id: BIG, row: { id: BIG } }],
    ["a part", multipart("id", DIGITS), { id: BIG }],
    ["a JSON part", multipart("row", new Blob([text], { type: "application/json" })), { row: { id: BIG } }],
    ["JSON Lines", post("application/jsonl", text), [{ id: BIG }]],
    ["events", post("text/event-stream", `data: ${text}\n\n`), [{ id: BIG }]],
    ["XML", post("application/xml", `<row><id>${DIGITS}</id></row>`), { id: BIG }],
  ])("an int64 keeps its digits in %s", async (_, init, body) => {
    expect((await api.send("/", init)).input.body).toEqual(body)
  })

  test.each(["9223372036854775808", "9007199254740993.5", "1e300"])("%s is no int64", async (number) => {
    expect((await api.send("/", post("application/json", `{"id":${number}}`))).status).toBe(400)
    expect((await api.send(`/?ids=${number}`)).status).toBe(400)
  })

  test("malformed XML is a 400 with an issue", async () => {
    const seen = await api.send("/", post("application/xml", "<row>"))
    expect([seen.status, seen.json.issues[0].in]).toEqual([400, "body"])
  })

  test.runIf(framework === expressFramework)(
    "an int64 that the app's own parser has rounded is a fault",
    async () => {
      const app = await api.listen(framework.app(framework.parsers(), api.router()))
      expect((await app.send("/", post("application/json", '{"id":1,"ratio":1e18}'))).input.body).toEqual({
        id: 1n,
        ratio: 1e18,
      })
      const seen = await app.send("/", post("application/json", text))
      expect([seen.status, seen.json.said]).toEqual([500, expect.stringContaining("has rounded")])
    },
  )

  test("unknown query parameters are ignored, or refused by name", async () => {
    const app = await api.bootstrap({ router: api.router({ security: "external", unknownQuery: "refuse" }) })
    const issuesOf = async (...request) =>
      (await app.send(...request)).json?.issues.map((it) => [it.in, ...it.path])
    expect((await api.send("/pets?limt=3")).status).toBe(204)
    expect(await issuesOf("/pets?limt=3&limit=3&limt=4&x")).toEqual([
      ["query", "limt"],
      ["query", "x"],
    ])
    expect(await issuesOf("/?a=1", { method: "POST" })).toEqual([["query", "a"]])
    expect(await issuesOf("/pets?limit=3&key=secret")).toBeUndefined()
    expect(await issuesOf("/?deep[id]=1&ids[]=2")).toBeUndefined()
  })
})
