import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"
import { openApiValidators } from "./packages/core/build/validators.mjs"

const packages = fileURLToPath(new URL("packages", import.meta.url))

// Unit tests run on the sources; integration tests use the built packages, as a user does.
const sources = [
  { find: /^@routewright\/([\w-]+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
  { find: /^@routewright\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
]
const patience = { testTimeout: 120_000, hookTimeout: 120_000 }

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      {
        plugins: [openApiValidators()],
        resolve: { alias: sources },
        test: { name: "unit", include: ["packages/*/src/**/*.test.ts"], ...patience },
      },
      {
        test: {
          name: "integration",
          include: ["integration-tests/src/**/*.test.ts"],
          server: { deps: { external: [/\/packages\/[\w-]+\/dist\//, /\/\.scratch\//] } },
          ...patience,
        },
      },
    ],
  },
})
