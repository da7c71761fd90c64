// Only for Routewright's own packages: these exports may change in any release.

import type { Template } from "@routewright/core"
import { serverTemplate, type TypeScriptOptions } from "@routewright/typescript-codegen"

export const fastifyTemplate: Template<TypeScriptOptions> = serverTemplate({
  name: "typescript-fastify",
  runtime: "typescript-fastify-runtime",
  mount: (router) => `app.register(${router})`,
})
