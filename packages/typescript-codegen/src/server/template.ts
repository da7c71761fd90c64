import type { GeneratedFile, Input, Template } from "@routewright/core"
import { descriptionFiles } from "../description-file.ts"
import { createProject, type Project } from "../operations/module.ts"
import type { ServerTemplateOptions } from "../options.ts"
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
  "PartialOptions",
  "Principals",
  "Router",
  "RouterOptions",
  "Routes",
  "Secured",
  "SecuredRouterOptions",
  "Security",
  "SecurityHandlers",
  "ServerSentEvent",
  "SomeHandlers",
  "WebhooksImplementation",
]

export function serverTemplate(framework: Framework): Template<ServerTemplateOptions> {
  return {
    name: framework.name,
    async generate(input, options) {
      const project = createServerProject(input, options, framework)
      return formatFiles(filesOf(project, framework))
    },
  }
}

export function createServerProject(
  input: Input,
  options: ServerTemplateOptions,
  framework: Framework,
  moreReserved: readonly string[] = [],
): Project<ServerTemplateOptions> {
  const traits = { kind: "server", runtime: framework.runtime, spreadsModels: true } as const
  return createProject(input, options, traits, [
    ...RESERVED,
    ...moreReserved,
    ...(input.omitsNulls ? ["OmitsNulls"] : []),
    ...(framework.environment ? [framework.environment, "E"] : []),
  ])
}

function* filesOf(
  project: Project<ServerTemplateOptions>,
  framework: Framework,
): Generator<GeneratedFile | Draft> {
  yield* project.input.groups.length > 0 ? groupedFiles(project, framework) : [wholeFile(project, framework)]
  yield* webhookFiles(project, framework)
  yield* xmlFiles(project)
  yield* project.models.files({ schemas: "all" })
  yield* descriptionFiles(project)
}
