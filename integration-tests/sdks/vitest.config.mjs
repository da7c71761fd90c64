import { defineConfig } from "vitest/config"

// Apart from the other tests because it installs the SDKs of Stripe, GitHub and OpenAI.
export default defineConfig({
  test: { globalSetup: "./install.ts", testTimeout: 120_000, hookTimeout: 120_000 },
})
