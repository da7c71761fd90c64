import { defineConfig } from "vitest/config"

// Apart from the other tests because it installs TypeSpec's scenarios, and compiles each of them twice.
export default defineConfig({
  test: {
    globalSetup: "install.ts",
    testTimeout: 120_000,
    // To report a body that differs, the scenarios' mock calls Prettier wrongly and never awaits the result.
    onUnhandledError: (error) => error.name !== "UndefinedParserError",
    server: { deps: { external: [/\/packages\/[\w-]+\/dist\//, /\/\.scratch\//] } },
  },
})
