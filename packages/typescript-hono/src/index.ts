// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

import type { Template } from "@routewright/core"
import { type ServerTemplateOptions, serverTemplate } from "@routewright/typescript-codegen"

export const honoTemplate: Template<ServerTemplateOptions> = serverTemplate({
  name: "typescript-hono",
  runtime: "typescript-hono-runtime",
  environment: "Env",
  mount: (router) => `app.route("/", ${router})`,
})
