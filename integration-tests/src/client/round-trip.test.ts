import fc from "fast-check"
import { describe, expect, test, vi } from "vitest"
import { everyHandler, generateFrom, load, serve } from "../support/index.ts"
import { BODY_CASES, comparable } from "./body-cases.ts"
import { PARAMETER_CASES } from "./parameter-cases.ts"
import { MAPPINGS } from "./values.ts"

const RUNS = { seed: 8, numRuns: Number(process.env.ROUND_TRIPS ?? 12) }
const SETTINGS = { ...MAPPINGS, xmlBodies: "objects" } as const
const PARTS = { path: "params", query: "query", querystring: "query", header: "headers", cookie: "cookies" }

const parameterPaths = PARAMETER_CASES.map(({ parameter }, index) => {
  const { in: place, ...header } = parameter
  const echo = place === "header" ? { headers: { v: { ...header, required: true } } } : {}
  const get = {
    operationId: `parameter${index}`,
    parameters: [{ name: "v", required: true, ...parameter }],
    responses: { 204: { description: "", ...echo } },
  }
  return [`/parameter${index}${place === "path" ? "/{v}/end" : ""}`, { get }]
})

const bodyPaths = BODY_CASES.map(({ mediaType, media }, index) => {
  const content = { [mediaType]: media }
  const post = {
    operationId: `body${index}`,
    requestBody: { required: true, content },
    responses: { 200: { description: "", content } },
  }
  return [`/body${index}`, { post }]
})

const description = { openapi: "3.2.0", paths: Object.fromEntries([...parameterPaths, ...bodyPaths]) }

describe.each([
  { framework: "express", library: "zod", enableRuntimeResponseValidation: false },
  { framework: "koa", library: "joi", enableRuntimeResponseValidation: true },
] as const)("$framework with $library", async ({ framework, library, enableRuntimeResponseValidation }) => {
  const echo = vi.fn(({ body, headers }) =>
    body === undefined ? { status: 204, headers } : { status: 200, body },
  )
  const received = () => echo.mock.lastCall?.[0]
  const server = await serve(
    description,
    everyHandler(() => echo),
    { framework, library, ...SETTINGS },
  )
  const generated = await generateFrom(description, {
    template: "typescript-fetch",
    schemaBuilder: library,
    enableRuntimeResponseValidation,
    ...SETTINGS,
  })
  const client = (await load(generated, "generated/client.ts")).createClient({ baseUrl: server.url })

  test.each(PARAMETER_CASES.map((it, index) => ({ ...it, index })))(
    "$title",
    ({ parameter, values, index }) =>
      fc.assert(
        fc.asyncProperty(values, async (v) => {
          const part = PARTS[parameter.in]
          const result = await client[`parameter${index}`]({ [part]: { v } })
          expect(received()[part]).toEqual({ v })
          expect(result.headers).toEqual(part === "headers" ? { v } : {})
        }),
        RUNS,
      ),
  )

  test.each(BODY_CASES.map((it, index) => ({ ...it, index })))("$title", ({ values, index }) =>
    fc.assert(
      fc.asyncProperty(values, async (body) => {
        const result = await client[`body${index}`]({ body })
        const sent = await comparable(body)
        expect(await comparable(received().body)).toEqual(sent)
        expect(await comparable(result.body)).toEqual(sent)
      }),
      RUNS,
    ),
  )
})

test.each(["ssv", "tsv", "pipes"])(
  "Swagger's %s lists come through paths and headers",
  async (collectionFormat) => {
    const list = { type: "array", items: { type: "integer" }, collectionFormat }
    const get = {
      operationId: "echo",
      parameters: [{ name: "ids", in: "path", required: true, ...list }],
      responses: { 204: { description: "", headers: { ids: list } } },
    }
    const swagger = { swagger: "2.0", paths: { "/{ids}": { get } } }
    const server = await serve(swagger, { echo: ({ params }) => ({ status: 204, headers: params }) })
    const generated = await generateFrom(swagger, { template: "typescript-fetch" })
    const client = (await load(generated, "generated/client.ts")).createClient({ baseUrl: server.url })
    expect((await client.echo({ params: { ids: [1, 2] } })).headers).toEqual({ ids: [1, 2] })
  },
)
