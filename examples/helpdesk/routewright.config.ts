import { defineConfig } from "@routewright/cli"

export default defineConfig({
  input: "openapi.yaml",
  strict: true,
  reading: "intended",
  typeMappings: { "date-time": "Date", int64: "bigint" },
  targets: [
    { template: "typescript-express", output: "src/generated", emitDescription: true },
    { template: "typescript-fetch", output: "test/client/generated", senders: true },
    { template: "typescript-contract-tests", output: "test/contract/generated" },
  ],
})
