// Only for Routewright's own packages: these exports may change in any release.

import type { Template } from "@routewright/core"
import { serverTemplate, type TypeScriptOptions } from "@routewright/typescript-codegen"

export const koaTemplate: Template<TypeScriptOptions> = serverTemplate({
  name: "typescript-koa",
  runtime: "typescript-koa-runtime",
  mount: (router) => `app.use(${router}.routes())`,
})
