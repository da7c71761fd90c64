import type { Project } from "../operations/module.ts"
import type { ServerTemplateOptions } from "../options.ts"
import type { Draft } from "../syntax/format.ts"
import { allRoutesDeclaration } from "./all-routes.ts"
import type { Framework } from "./framework.ts"
import { appExports, hasWebhooksApart, sectionOf, sharedModuleOf } from "./layout.ts"
import { sectionDeclarations } from "./router.ts"
import { securityDeclarations } from "./security.ts"
import { ServerModule } from "./server-module.ts"
import { webhookDeclarations } from "./webhooks.ts"

/** `generated.ts`, which has everything. */
export function wholeFile(project: Project<ServerTemplateOptions>, framework: Framework): Draft {
  const module = new ServerModule(project, sharedModuleOf(project), framework)
  return module.toDraft(statementsOf(module))
}

function* statementsOf(module: ServerModule): Generator<string> {
  const { project } = module
  const summary = module.summaryOf("every operation")
  yield appExports(project)
  yield* securityDeclarations(module)
  yield* allRoutesDeclaration(module)
  yield* sectionDeclarations(module, sectionOf(project.input.operations, ""), { summary })
  if (!hasWebhooksApart(project)) yield* webhookDeclarations(module)
}
