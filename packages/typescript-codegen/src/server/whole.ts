import type { GeneratedFile } from "@routewright/core"
import type { Project } from "../operations/module.ts"
import type { Framework } from "./framework.ts"
import { appExports, hasWebhooksApart, sectionOf, sharedModuleOf } from "./layout.ts"
import { sectionDeclarations } from "./router.ts"
import { securityDeclarations } from "./security.ts"
import { ServerModule } from "./server-module.ts"
import { webhookDeclarations } from "./webhooks.ts"

/** `generated.ts`, which has everything. */
export function wholeFile(project: Project, framework: Framework): GeneratedFile {
  const module = new ServerModule(project, sharedModuleOf(project), framework)
  const summary = module.summaryOf("every operation")
  return module.toFile([
    appExports(project),
    ...securityDeclarations(module),
    ...sectionDeclarations(module, sectionOf(project.input.operations, ""), { summary }),
    ...(hasWebhooksApart(project) ? [] : webhookDeclarations(module)),
  ])
}
