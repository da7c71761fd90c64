import { defineConfig } from "@routewright/cli"

export default defineConfig({
  input: "main.tsp",
  edition: 2,
  template: "typescript-express",
  output: "generated",
})
