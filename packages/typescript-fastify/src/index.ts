// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

import type { Template } from "@routewright/core"
import { type ServerTemplateOptions, serverTemplate } from "@routewright/typescript-codegen"

export const fastifyTemplate: Template<ServerTemplateOptions> = serverTemplate({
  name: "typescript-fastify",
  runtime: "typescript-fastify-runtime",
  mount: (router) => `app.register(${router})`,
})
