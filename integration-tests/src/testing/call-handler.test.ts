import { SkipResponse } from "@routewright/typescript-express-runtime/server"
import { callHandler } from "@routewright/typescript-express-runtime/testing"
import { expect, test } from "vitest"
import { generateFrom, STACKS, typecheck } from "../support/index.ts"

test("gives the reply, however the handler made it", async () => {
  const built = (input, respond) =>
    respond.with201().headers({ ETag: "a" }).contentType("text/csv").body(input)
  expect(await callHandler(built, { params: { id: 1 } })).toEqual({
    status: 201,
    headers: { etag: "a" },
    contentType: "text/csv",
    body: { params: { id: 1 }, query: {}, headers: {}, cookies: {}, security: {} },
  })
  const others = [
    async () => ({ status: 409 }),
    (_input, respond) => respond.withStatusCode4xx(409),
    (_input, { withDefault }) => withDefault(409),
  ]
  for (const handler of others) expect(await callHandler(handler, {})).toEqual({ status: 409, headers: {} })
})

test("passes on a signal and stand-ins, and says what is missing", async () => {
  const handler = (_input, respond, req) => respond.with200().body([respond.signal.aborted, req.ip])
  const { body } = await callHandler(handler, {}, { signal: AbortSignal.abort(), req: { ip: "::1" } })
  expect(body).toEqual([true, "::1"])
  await expect(callHandler(handler, {})).rejects.toThrow("The handler uses `req`")
  await expect(callHandler(() => SkipResponse, {})).rejects.toThrow("Use fetchOf")
  await expect(callHandler(() => {}, {})).rejects.toThrow("a handler returns a reply")
})

const STAND_INS = {
  express: '{ req: { ip: "::1" }, next() {} }',
  koa: "{ ctx: { state: {} } }",
  fastify: '{ request: { ip: "::1" } }',
  hono: "{ c: { env: {} } }",
}

const useOf = (framework) => `
  import assert from "node:assert/strict"
  import { type JwtClaims, jwtBearer } from "@routewright/typescript-${framework}-runtime/jwt"
  import type { SecurityHandlers } from "@routewright/typescript-${framework}-runtime/server"
  import { callHandler, fetchOf } from "@routewright/typescript-${framework}-runtime/testing"
  import { createApp, createRouter, type GetNote, type Implementation } from "./generated/generated.js"
  declare const all: Implementation
  const is = <T>(value: T) => value

  is<typeof fetch>(fetchOf(createApp({ router: createRouter(all) })))

  const note = await callHandler(all.getNote, { params: { id: 1 } }, ${STAND_INS[framework]})
  is<200 | 404>(note.status)
  // @ts-expect-error
  note.body.text
  assert.equal(note.status, 200)
  is<string>(note.body.text)
  // @ts-expect-error
  is<number>(note.body.text)
  is<string>((await callHandler(all.putNote, { params: { id: 1 }, body: { text: "" } })).headers.etag)
  for await (const { text } of (await callHandler(all.watchNotes, {})).body) is<string>(text)
  await callHandler(all.echo, {}, { signal: AbortSignal.abort() })
  await callHandler(all.getNote, { params: { id: 1 }, query: { lang: "en" } })
  const inferred = (async (_input, respond) => respond.with404()) satisfies GetNote
  is<200 | 404>((await callHandler(inferred, { params: { id: 1 } })).status)
  is<number>((await callHandler(() => ({ status: 404 }), {})).status)
  // @ts-expect-error
  await callHandler(all.getNote, {})
  // @ts-expect-error
  await callHandler(all.getNote, { params: { id: "1" } })
  // @ts-expect-error
  await callHandler(all.putNote, { params: { id: 1 } })
  // @ts-expect-error
  await callHandler(all.watchNotes, {}, { nobody: {} })

  type Bearer<Principal> = SecurityHandlers<{ it: { type: "oauth2" } }, { it: Principal }>["it"]
  const options = { issuer: process.env.ISSUER, audience: "api" }
  is<Bearer<JwtClaims>>(jwtBearer(options))
  is<Bearer<{ id: string }>>(jwtBearer({ ...options, principal: async ({ sub }) => (sub ? { id: sub } : undefined) }))
  is<Bearer<string>>(jwtBearer({ ...options, principal: ({ sub }, native) => native.${framework === "hono" ? "req.path" : "ip"} && sub }))
  // @ts-expect-error
  is<Bearer<{ id: string }>>(jwtBearer(options))
  // @ts-expect-error
  is<Bearer<{ id: string }>>(jwtBearer({ ...options, principal: ({ exp }) => ({ id: exp }) }))
  // @ts-expect-error
  jwtBearer({ issuer: "" })`

test("/testing and /jwt have a handler's own types, with no cast", async () => {
  const projects = STACKS.map(({ framework }) =>
    generateFrom(new URL("api.yaml", import.meta.url), {
      template: `typescript-${framework}`,
      edition: 2,
      files: { "use.ts": useOf(framework) },
    }),
  )
  expect(await typecheck((await Promise.all(projects)).map(({ dir }) => dir))).toEqual([])
})
