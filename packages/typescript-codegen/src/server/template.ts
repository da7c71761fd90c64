import type { GeneratedFile, Template } from "@routewright/core"
import { descriptionFiles } from "../description-file.ts"
import { createProject, type Project } from "../operations/module.ts"
import type { TypeScriptOptions } from "../options.ts"
import { type Draft, formatFiles } from "../syntax/format.ts"
import { xmlFiles } from "../xml/index.ts"
import type { Framework } from "./framework.ts"
import { groupedFiles } from "./grouped.ts"
import { webhookFiles } from "./webhooks.ts"
import { wholeFile } from "./whole.ts"

/** The types that the skeleton declares or imports, which no handler's type may be called. */
const RESERVED = [
  "BinaryBody",
  "Handler",
  "Implementation",
  "Items",
  "Operations",
  "Principals",
  "Router",
  "RouterOptions",
  "Routes",
  "Secured",
  "SecuredRouterOptions",
  "Security",
  "SecurityHandlers",
  "ServerSentEvent",
  "WebhooksImplementation",
]

export function serverTemplate(framework: Framework): Template<TypeScriptOptions> {
  return {
    name: framework.name,
    async generate(input, options) {
      const role = { kind: "server", runtime: framework.runtime, spreadsModels: true } as const
      const reserved = [
        ...RESERVED,
        ...(input.omitsNulls ? ["OmitsNulls"] : []),
        ...(framework.environment ? [framework.environment, "E"] : []),
      ]
      const project = createProject(input, options, role, reserved)
      return [...(await formatFiles(filesOf(project, framework))), ...descriptionFiles(project)]
    },
  }
}

function* filesOf(project: Project, framework: Framework): Generator<GeneratedFile | Draft> {
  yield* project.input.groups.length > 0 ? groupedFiles(project, framework) : [wholeFile(project, framework)]
  yield* webhookFiles(project, framework)
  yield* xmlFiles(project)
  yield* project.models.files({ schemas: "all" })
}
