// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

import type { Template } from "@routewright/core"
import { type ServerTemplateOptions, serverTemplate } from "@routewright/typescript-codegen"

export const expressTemplate: Template<ServerTemplateOptions> = serverTemplate({
  name: "typescript-express",
  runtime: "typescript-express-runtime",
  mount: (router) => `app.use(${router})`,
})
