import { defineConfig } from "vitest/config"

// These tests install from the registry into folders outside the checkout, which takes minutes.
export default defineConfig({
  cacheDir: "../node_modules/.vite",
  test: { globalSetup: "./artifacts.ts", testTimeout: 600_000, hookTimeout: 120_000, maxWorkers: "100%" },
})
