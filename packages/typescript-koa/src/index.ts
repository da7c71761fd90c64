// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

import type { Template } from "@routewright/core"
import { type ServerTemplateOptions, serverTemplate } from "@routewright/typescript-codegen"

export const koaTemplate: Template<ServerTemplateOptions> = serverTemplate({
  name: "typescript-koa",
  runtime: "typescript-koa-runtime",
  mount: (router) => `app.use(${router}.routes())`,
})
