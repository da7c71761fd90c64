import fs from "node:fs"
import KoaRouter from "@koa/router"
import { Hono } from "hono"
import { expect, test } from "vitest"
import { done, json } from "../src/http/api.ts"
import { frameworks } from "../src/http/frameworks.ts"
import { generateServer, load, serve } from "../src/support/index.ts"
import manifest from "./package.json" with { type: "json" }

const lowest = manifest.dependencies

test.each(frameworks)(
  "the peer ranges of $name's runtime begin at the tested versions, and end",
  ({ name }) => {
    const file = new URL(`../../packages/typescript-${name}-runtime/package.json`, import.meta.url)
    const { peerDependencies } = JSON.parse(fs.readFileSync(file, "utf8"))
    for (const [peer, range] of Object.entries(peerDependencies)) {
      expect(range).toMatch(/^\^[\d.]+( \|\| \^[\d.]+)*$/)
      if (!/^@types\/|^swagger-ui-dist$/.test(peer))
        expect([peer, range.split(" ")[0]]).toEqual([peer, `^${lowest[peer]}`])
    }
  },
)

test("the runtimes and generated code get those versions", async () => {
  const [express, koa, fastify, hono] = frameworks.map(({ runtime }) => runtime)
  expect(fastify.createApp({ router: [] }).version).toBe(lowest.fastify)
  // Express 5 has removed it.
  expect(express.createApp({ router: [] })).toHaveProperty("del")
  expect(koa.buildRouter({ operations: {} }, {})).toBeInstanceOf(KoaRouter)
  expect(hono.createApp({ router: [] })).toBeInstanceOf(Hono)
  const files = { "versions.ts": 'export { default as joi } from "joi"\nexport { z } from "zod"' }
  const { joi, z } = await load(await generateServer({ paths: {} }, { files }), "versions.ts")
  expect([joi.version, Object.values(z.core.version).join(".")]).toEqual([lowest.joi, lowest.zod])
})

test("rawBody works behind koa-body", async () => {
  const description = {
    components: { securitySchemes: { key: { type: "apiKey", in: "header", name: "key" } } },
    security: [{ key: [] }],
    paths: { "/": { post: { operationId: "add", requestBody: { content: json({}) }, responses: done } } },
  }
  const key = async ({ credential, rawBody }) => credential === String(await rawBody())
  const app = await serve(
    description,
    { add: () => ({ status: 204 }) },
    { framework: "koa", routerOptions: { security: { key } }, bootstrapOptions: { body: {} } },
  )
  const headers = { key: "{ }", "content-type": "application/json" }
  expect((await app.send({ url: "/", text: "{ }", headers })).status).toBe(204)
})
