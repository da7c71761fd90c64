import fs from "node:fs"
import path from "node:path"
import { buildSync } from "esbuild"
import express from "express"
import { expect, test } from "vitest"
import { generateFrom, generateServer, listen, serve, typecheck } from "../src/support/index.ts"
import { browser } from "./chromium.ts"

const description = new URL("openapi.yaml", import.meta.url)

const implementation = {
  addPhoto: ({ params, query, body }) => ({
    status: 201,
    headers: { "x-size": body.file.size },
    body: { name: `${params.album}: ${body.file.name}`, tags: query.tags },
  }),
  watchPhotos: () => ({ status: 200, body: [{ name: "first" }, { name: "second" }] }),
  wait: () => new Promise(() => {}),
}
const routerOptions = { security: { bearer: ({ credential }) => credential === "token" } }

const { module } = await generateServer(description)
const site = await listen(
  express()
    .get("/", (_, res) => res.send("<!doctype html><title>Album</title>"))
    .use("/api", module.createRouter(implementation, routerOptions)),
)
const cors = { origin: site.url, exposeHeaders: ["x-size"] }
const elsewhere = await serve(description, implementation, {
  framework: "koa",
  routerOptions,
  bootstrapOptions: { cors },
})

test.each([
  { title: "its own origin", baseUrl: undefined, enableRuntimeResponseValidation: false },
  { title: "another origin, validating", baseUrl: elsewhere.url, enableRuntimeResponseValidation: true },
])("a bundled client calls $title", async ({ baseUrl, enableRuntimeResponseValidation }) => {
  const { dir } = await generateFrom(description, {
    template: "typescript-fetch",
    enableRuntimeResponseValidation,
    files: { "page.ts": fs.readFileSync(new URL("page.ts", import.meta.url), "utf8") },
  })
  expect(
    await typecheck([dir], {
      lib: ["es2022", "dom"],
      types: [],
      skipLibCheck: enableRuntimeResponseValidation,
    }),
  ).toEqual([])
  // For a browser, esbuild fails on any import of Node's own modules.
  const { outputFiles } = buildSync({
    entryPoints: [path.join(dir, "page.ts")],
    bundle: true,
    platform: "browser",
    globalName: "album",
    tsconfigRaw: {},
    write: false,
  })

  const page = await browser.newPage()
  await page.goto(site.url)
  await page.addScriptTag({ content: outputFiles[0].text })
  expect(await page.evaluate(`album.useClient(${JSON.stringify(baseUrl)})`)).toEqual({
    added: { status: 201, body: { name: "a/b: été.png", tags: ["x y", "é"] }, size: 5 },
    streamed: ["first", "second"],
    late: "TimeoutError",
    anonymous: "UndeclaredStatusError",
  })
})
