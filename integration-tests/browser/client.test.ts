import fs from "node:fs"
import path from "node:path"
import { buildSync } from "esbuild"
import express from "express"
import { expect, test } from "vitest"
import {
  type GenerateOptions,
  generateFrom,
  generateServer,
  listen,
  serve,
  typecheck,
} from "../src/support/index.ts"
import { browser } from "./chromium.ts"

const description = new URL("openapi.yaml", import.meta.url)

const implementation = {
  addPhoto: ({ params, query, body }) => ({
    status: 201,
    headers: { "x-size": body.file.size },
    body: { name: `${params.album}: ${body.file.name}`, tags: query.tags },
  }),
  watchPhotos: () => ({ status: 200, body: [{ name: "first" }, { name: "second" }] }),
  getCover: () => ({ status: 200, body: COVER }),
  wait: () => new Promise(() => {}),
}
const routerOptions = { security: { bearer: ({ credential }) => credential === "token" } }

const COVER = '<cover id="9007199254740993"><at>2024-06-01T00:00:00Z</at></cover>'
const keysSeenAway: unknown[] = []
const away = await listen((req, res) => {
  if (req.method === "GET") keysSeenAway.push(req.headers["x-api-key"])
  const open = { "access-control-allow-origin": "*", "access-control-allow-headers": "*" }
  res.writeHead(200, { ...open, "content-type": "application/xml" }).end(COVER)
})

const { module } = await generateServer(description)
const site = await listen(
  express()
    .get("/", (_, res) => res.send("<!doctype html><title>Album</title>"))
    .get("/api/covers/moved", (_, res) => res.redirect("/api/covers/here"))
    .get("/api/covers/away", (_, res) => res.redirect(away.url))
    .get("/api/covers/here", (_, res) => res.type("xml").send(COVER))
    .use("/api", module.createRouter(implementation, routerOptions)),
)
const cors = { origin: site.url, exposeHeaders: ["x-size"] }
const elsewhere = await serve(description, implementation, {
  framework: "koa",
  routerOptions,
  bootstrapOptions: { cors },
})

/** A page of the site, with the exports of `script` as `album`. */
async function pageWith(script: string, settings: GenerateOptions) {
  const { dir, files } = await generateFrom(description, {
    template: "typescript-fetch",
    files: { "page.ts": fs.readFileSync(new URL(script, import.meta.url), "utf8") },
    ...settings,
  })
  expect(
    await typecheck([dir], {
      lib: ["es2022", "dom"],
      types: [],
      skipLibCheck: "schemas.ts" in files || "xmlBodies" in settings,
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
  return page
}

test.each([
  { title: "its own origin", baseUrl: undefined, enableRuntimeResponseValidation: false },
  { title: "another origin, validating", baseUrl: elsewhere.url, enableRuntimeResponseValidation: true },
])("a bundled client calls $title", async ({ baseUrl, enableRuntimeResponseValidation }) => {
  const page = await pageWith("page.ts", { enableRuntimeResponseValidation })
  expect(await page.evaluate(`album.useClient(${JSON.stringify(baseUrl)})`)).toEqual({
    added: { status: 201, body: { name: "a/b: été.png", tags: ["x y", "é"] }, size: 5 },
    streamed: ["first", "second"],
    late: "TimeoutError",
    anonymous: "UndeclaredStatusError",
  })
})

test("it reads XML with mapped values, and takes no header parameter to another origin", async () => {
  const typeMappings = { "date-time": "Date", int64: "bigint" } as const
  const page = await pageWith("covers.ts", { xmlBodies: "objects", typeMappings })
  expect(await page.evaluate('album.getCover("moved", "key")')).toBe("9007199254740994 2024")
  expect(await page.evaluate('album.getCover("away", "key")')).toBe("NetworkError")
  expect(await page.evaluate('album.getCover("away")')).toBe("9007199254740994 2024")
  expect(keysSeenAway).toEqual([undefined])
})
