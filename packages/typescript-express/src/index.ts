// Only for Routewright's own packages: these exports may change in any release.

import type { Template } from "@routewright/core"
import { serverTemplate, type TypeScriptOptions } from "@routewright/typescript-codegen"

export const expressTemplate: Template<TypeScriptOptions> = serverTemplate({
  name: "typescript-express",
  runtime: "typescript-express-runtime",
  mount: (router) => `app.use(${router})`,
})
