// Only for Routewright's own packages: these exports may change in any release.

import type { Template } from "@routewright/core"
import { serverTemplate, type TypeScriptOptions } from "@routewright/typescript-codegen"

export const honoTemplate: Template<TypeScriptOptions> = serverTemplate({
  name: "typescript-hono",
  runtime: "typescript-hono-runtime",
  environment: "Env",
  mount: (router) => `app.route("/", ${router})`,
})
