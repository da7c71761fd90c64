// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

import type { Template } from "@routewright/core"
import { serverTemplate, type TypeScriptOptions } from "@routewright/typescript-codegen"

export const expressTemplate: Template<TypeScriptOptions> = serverTemplate({
  name: "typescript-express",
  runtime: "typescript-express-runtime",
  mount: (router) => `app.use(${router})`,
})
