import { defineConfig } from "@routewright/cli"

export default defineConfig({
  input: "openapi.yaml",
  edition: 2,
  targets: [
    { template: "typescript-express", output: "express/generated" },
    { template: "typescript-koa", schemaBuilder: "joi", output: "koa/generated" },
    { template: "typescript-fetch", output: "client/generated" },
  ],
})
