import { defineConfig } from "vitest/config"

// Apart from the other tests because it needs Chromium.
export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    server: { deps: { external: [/\/packages\/[\w-]+\/dist\//, /\/\.scratch\//] } },
  },
})
