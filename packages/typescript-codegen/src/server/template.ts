import type { GeneratedFile, Template } from "@routewright/core"
import { createProject, type Project } from "../operations/module.ts"
import type { TypeScriptOptions } from "../options.ts"
import { formatFiles } from "../syntax/format.ts"
import { groupedFiles } from "./grouped.ts"
import { type Framework, wholeFile } from "./whole.ts"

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
    generate(input, options) {
      const project = createProject(input, options, { kind: "server", runtime: framework.runtime }, RESERVED)
      return formatFiles(filesOf(project, framework))
    },
  }
}

function* filesOf(project: Project, framework: Framework): Generator<GeneratedFile> {
  yield* project.input.groups.length > 0 ? groupedFiles(project, framework) : [wholeFile(project, framework)]
  yield project.models.modelsFile()
  yield project.models.schemasFile()
}
