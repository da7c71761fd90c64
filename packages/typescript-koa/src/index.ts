// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

import type { Template } from "@routewright/core"
import { type ServerOptions, serverTemplate } from "@routewright/typescript-codegen"

export const koaTemplate: Template<ServerOptions> = serverTemplate({
  name: "typescript-koa",
  runtime: "typescript-koa-runtime",
  mount: (router) => `app.use(${router}.routes())`,
})
