import { defineConfig } from "vitest/config"

// Postgres takes some seconds to start.
export default defineConfig({ test: { hookTimeout: 120_000, testTimeout: 30_000 } })
