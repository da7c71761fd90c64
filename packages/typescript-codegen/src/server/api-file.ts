import type { Project } from "../operations/module.ts"
import type { ServerTemplateOptions } from "../options.ts"
import type { Draft } from "../syntax/format.ts"
import { allRoutesDeclaration } from "./all-routes.ts"
import type { Framework } from "./framework.ts"
import { sectionOf, sharedModuleOf } from "./layout.ts"
import { apiLiteral, operationDeclarations } from "./router.ts"
import { securityDeclarations } from "./security.ts"
import { ServerModule } from "./server-module.ts"

/**
 * `generated.ts` for templates that have no router. It exports the handler types and the descriptor `api`.
 */
export function apiFile(project: Project<ServerTemplateOptions>, framework: Framework): Draft {
  const module = new ServerModule(project, sharedModuleOf(project), framework)
  return module.toDraft(statementsOf(module))
}

function* statementsOf(module: ServerModule): Generator<string> {
  const section = sectionOf(module.project.input.operations, "")
  yield* securityDeclarations(module)
  yield* allRoutesDeclaration(module)
  yield* operationDeclarations(module, section)
  yield `export const api: ${module.runtimeType("Api")} = ${apiLiteral(module, section)}`
}
