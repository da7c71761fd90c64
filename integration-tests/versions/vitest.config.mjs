import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"
import manifest from "./package.json" with { type: "json" }

const here = fileURLToPath(import.meta.url)
const isPeer = (source) => Object.keys(manifest.dependencies).some((it) => `${source}/`.startsWith(`${it}/`))

// Runs the tests that meet a framework or a schema library again, with the lowest version of each.
export default defineConfig({
  plugins: [
    {
      name: "lowest-versions",
      enforce: "pre",
      resolveId(source, _importer, options) {
        return isPeer(source) ? this.resolve(source, here, { ...options, skipSelf: true }) : undefined
      },
    },
  ],
  test: {
    dir: fileURLToPath(new URL("..", import.meta.url)),
    include: ["versions/*.test.ts", "src/{http,schemas}/*.test.ts", "src/cases.test.ts"],
    // OpenTelemetry patches the workspace's copies, in a process of its own.
    exclude: ["**/node_modules/**", "src/http/tracing.test.ts"],
    // That test sends a number as the body, at which koa-body 6 itself throws. `versions.test.ts` sends an object.
    testNamePattern: /^(?!.*'koa' rawBody works behind the parser)/,
    globalSetup: fileURLToPath(new URL("install.mjs", import.meta.url)),
    // Only the imports of inlined files reach the plugin.
    server: {
      deps: {
        inline: [/\/packages\/typescript-[\w-]+-runtime\/dist\//, /\/\.scratch\//],
        external: [/\/packages\/[\w-]+\/dist\//],
      },
    },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
