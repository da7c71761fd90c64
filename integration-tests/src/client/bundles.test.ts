import path from "node:path"
import { gzipSync } from "node:zlib"
import { build } from "esbuild"
import { expect, test } from "vitest"
import { generateFrom } from "../support/index.ts"

async function bundleOf(name: string, conditions: string[] = []) {
  const description = new URL(`../../../benchmarks/contenders/descriptions/${name}.yaml`, import.meta.url)
  const files = { "page.ts": `export { createClient } from "./generated/client.js"` }
  const { dir } = await generateFrom(description, { template: "typescript-fetch", edition: 2, files })
  const options = {
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    tsconfigRaw: {},
    conditions,
  } as const
  return (await build({ entryPoints: [path.join(dir, "page.ts")], ...options })).outputFiles[0]?.text ?? ""
}

test.each([
  ["pets", 8],
  ["invoicing", 11],
])("a browser bundle of the %s API, with mappings, has at most %i KiB", async (name, most) => {
  const code = await bundleOf(name)
  expect(gzipSync(code).length).toBeLessThanOrEqual(most * 1024)
  expect(code).not.toMatch(/deepObject|UND_ERR|FileReader/)
})

test.each(["workerd", "react-native"])("one for %s has what a browser does without", async (condition) => {
  expect(await bundleOf("pets", [condition])).toContain("too many redirects")
})

test.each(["zod", "joi"])(
  "a client with %s can import from all entry points, since no two export one name",
  async (library) => {
    const entries = ["client", "conversions", "features", "formats", "host", "queries", "xml", library]
    const modules = await Promise.all(
      entries.map((it) => `@routewright/typescript-fetch-runtime/${it}`).map((name) => import(name)),
    )
    const names = modules.flatMap(Object.keys)
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([])
  },
)
