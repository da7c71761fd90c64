import { defineConfig } from "@routewright/cli"

export default defineConfig({
  input: "openapi.yaml",
  edition: 2,
  output: "generated",
  template: "./routes.ts",
})
