import path from "node:path"
import { gzipSync } from "node:zlib"
import { build } from "esbuild"
import { expect, test } from "vitest"
import { generateFrom } from "../support/index.ts"

test.each([
  ["an ordinary pattern", { pattern: "^[a-z]+$" }, 0.2],
  ["a format", { format: "email" }, 3],
  ["a pattern that could backtrack", { pattern: "^(a+)+$" }, 6],
])("beside zod, a form with %s bundles at most its share", async (_, keywords, mostKiB) => {
  const schemas = { Name: { type: "string", ...keywords } }
  const { dir } = await generateFrom({ openapi: "3.1.0", paths: {}, components: { schemas } })
  const { outputFiles } = await build({
    entryPoints: [path.join(dir, "generated/schemas.ts")],
    bundle: true,
    minify: true,
    format: "esm",
    external: ["zod"],
    write: false,
    tsconfigRaw: {},
  })
  expect(gzipSync(outputFiles[0].text).length).toBeLessThanOrEqual(mostKiB * 1024)
})
