import { defineConfig } from "@routewright/cli"

export default defineConfig({ input: "main.tsp", template: "typescript-express", output: "generated" })
