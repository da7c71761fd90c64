import { defineConfig } from "vitest/config"

// Apart from the other tests because it installs Bun, Deno and workerd.
export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 600_000,
    server: { deps: { external: [/\/packages\/[\w-]+\/dist\//, /\/\.scratch\//] } },
  },
})
