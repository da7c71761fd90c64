import { defineConfig } from "@routewright/cli"

export default defineConfig({
  input: "openapi.yaml",
  edition: 2,
  strict: true,
  targets: [
    { template: "typescript-express", output: "src/generated", emitDescription: true },
    { template: "typescript-fetch", output: "test/client/generated", senders: true },
    { template: "typescript-contract-tests", output: "test/contract/generated" },
    { template: "typescript-fetch", output: "web/api/generated", emitQueries: true, emitSchemas: true },
    { template: "typescript-mock", output: "web/mock/generated" },
  ],
})
