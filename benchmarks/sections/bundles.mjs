import assert from "node:assert/strict"
import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import { pathToFileURL } from "node:url"
import { gzipSync } from "node:zlib"
import esbuild from "esbuild"
import { generate } from "../support/installed.mjs"
import { printTable } from "../support/measure.mjs"
import { inBenchmarks, inContenders, scratchFolder } from "../support/places.mjs"

const contender = (name) => import(pathToFileURL(createRequire(inContenders("index.js")).resolve(name)))

function routewright(settings) {
  return async (input, output) => {
    await generate({ input, output, template: "typescript-fetch", ...settings })
    return `export { createClient } from "./api/client"`
  }
}

/** Each writes a client of every operation into `output`, and gives the module that a page would import. */
const clients = {
  "openapi-fetch (types only, no conversions)": async () =>
    `export { default } from ${JSON.stringify(inContenders("openapi-fetch/dist/index.mjs"))}`,
  "@hey-api/openapi-ts, with Date and bigint": async (input, output) => {
    const { createClient } = await import(pathToFileURL(inContenders("@hey-api/openapi-ts/dist/index.mjs")))
    const plugins = [
      "@hey-api/client-fetch",
      "@hey-api/transformers",
      { name: "@hey-api/sdk", transformer: true },
    ]
    await createClient({ input, output, plugins, logs: { level: "silent", file: false } })
    return `export * from "./api/sdk.gen"`
  },
  "Routewright, no mappings": routewright({ edition: 1 }),
  "Routewright, with Date and bigint": routewright({}),
}

const bundlers = {
  async esbuild(entry) {
    // The workspace's own tsconfig.json would lead imports to the packages' sources.
    const options = { bundle: true, minify: true, format: "esm", write: false, tsconfigRaw: {} }
    return (await esbuild.build({ entryPoints: [entry], ...options })).outputFiles[0].text
  },
  async Vite(input) {
    const { build } = await contender("vite")
    const rollupOptions = { input, preserveEntrySignatures: "strict" }
    const { output } = await build({
      configFile: false,
      logLevel: "error",
      build: { write: false, rollupOptions },
    })
    return output.map((chunk) => chunk.code).join("")
  },
}

/** A bundle is the same on every run, so one is enough. */
export default async function bundles() {
  for (const name of ["pets", "invoicing"]) {
    const rows = []
    for (const [Client, write] of Object.entries(clients)) {
      const folder = scratchFolder("bundles")
      const entry = path.join(folder, "page.js")
      const input = inBenchmarks("contenders/descriptions", `${name}.yaml`)
      fs.writeFileSync(entry, await write(input, path.join(folder, "api")))
      const row = { Client }
      for (const [bundler, bundle] of Object.entries(bundlers)) {
        const code = await bundle(entry)
        assert(code.includes("fetch"), `${bundler} left nothing of ${Client}`)
        row[bundler] = (gzipSync(code, { level: 9 }).length / 1000).toFixed(1)
      }
      rows.push(row)
    }
    printTable(`A browser bundle of the ${name} API, in kB, minified and gzipped`, rows)
  }
}
