// Builds `routewright`, the all-in-one package that a git URL installs, straight from the packages' sources.
import manifest from "./package.json" with { type: "json" }
import { coreChunk } from "./packages/core/build/chunk.mjs"
import { openApiValidators } from "./packages/core/build/validators.mjs"
import { formChunks } from "./packages/typescript-common-runtime/build/chunks.mjs"
import { swaggerUi } from "./packages/typescript-common-runtime/build/swagger-ui.mjs"
import { generatorBuild, runtimeBuild } from "./tsdown.base.mjs"

const fromSources = { tsconfig: "tsconfig.json" }

const runtimeEntries = Object.keys(manifest.exports)
  .filter((subpath) => subpath.includes("-runtime/"))
  .map((subpath) => subpath.split("/"))
  .map(([, runtime, file]) => [`${runtime}/${file}`, `packages/${runtime}/src/${file}.ts`])

export default [
  generatorBuild({
    ...fromSources,
    entry: ["packages/cli/src/index.ts", "packages/cli/src/bin.ts"],
    outDir: "dist/generator",
    plugins: [openApiValidators()],
    outputOptions: coreChunk,
  }),
  runtimeBuild({
    ...fromSources,
    entry: Object.fromEntries(runtimeEntries),
    outDir: "dist/runtimes",
    chunks: formChunks,
    copy: swaggerUi,
  }),
]
