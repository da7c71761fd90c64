import { defineConfig } from "@routewright/cli"

export default defineConfig({
  input: "openapi.yaml",
  output: "generated",
  template: "./routes.ts",
})
