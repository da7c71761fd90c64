import { fileURLToPath } from "node:url"
import { build } from "esbuild"
import { expect, test } from "vitest"
import { VOYAGE_LOG } from "../src/mock/voyage-log.ts"
import { type Description, generateFrom, listen } from "../src/support/index.ts"
import { browser } from "./chromium.ts"

const VOYAGE = fileURLToPath(new URL("../src/mock/voyage.js", import.meta.url))

/** An empty page, with the generated mock as `mock`. */
async function pageWith(description: Description) {
  const { dir } = await generateFrom(description, { template: "typescript-mock", edition: 2 })
  const contents = `export * from "./generated/mock.ts"; export * from ${JSON.stringify(VOYAGE)}`
  const options = {
    bundle: true,
    globalName: "mock",
    write: false,
    tsconfigRaw: {},
    logLevel: "error",
  } as const
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: dir } })
  const { url } = await listen((_, res) => res.setHeader("content-type", "text/html").end())
  const page = await browser.newPage()
  await page.goto(url)
  await page.addScriptTag({ content: outputFiles[0].text })
  return page
}

test("a generated mock runs in a page", async () => {
  const page = await pageWith(new URL("../src/mock/harbor.yaml", import.meta.url))
  expect(await page.evaluate("mock.voyage(mock)")).toEqual(VOYAGE_LOG)
})

test("its images can be shown", async () => {
  const types = ["png", "jpeg", "gif", "webp", "svg+xml"].map((it) => `image/${it}`)
  const content = Object.fromEntries(
    types.map((type) => [type, { schema: { type: "string", format: "binary" } }]),
  )
  const page = await pageWith({
    paths: { "/image": { get: { responses: { 200: { description: "", content } } } } },
  })
  for (const accept of types) {
    const width = await page.evaluate(async (accept) => {
      const response = await mock.createMock().fetch("/image", { headers: { accept } })
      const image = Object.assign(new Image(), { src: URL.createObjectURL(await response.blob()) })
      await image.decode()
      return image.naturalWidth
    }, accept)
    expect(width, accept).toBe(1)
  }
})
