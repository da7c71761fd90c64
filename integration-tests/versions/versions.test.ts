import fs from "node:fs"
import KoaRouter from "@koa/router"
import { Hono } from "hono"
import { expect, test } from "vitest"
import { frameworks } from "../src/http/frameworks.ts"
import { generateServer, load } from "../src/support/index.ts"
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
