import { defineConfig } from "vitest/config"

// Apart from the other tests because it installs TypeSpec's scenarios, and compiles each of them twice.
export default defineConfig({
  test: {
    globalSetup: "install.ts",
    testTimeout: 120_000,
    server: { deps: { external: [/\/packages\/[\w-]+\/dist\//, /\/\.scratch\//] } },
  },
})
