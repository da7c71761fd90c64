import type { GeneratedFile } from "@routewright/core"
import { Module, type Project } from "../operations/module.ts"
import { literal } from "../syntax/literals.ts"
import { type Section, sectionOf, sharedModuleOf } from "./layout.ts"
import { sectionDeclarations } from "./router.ts"
import { securityDeclarations } from "./security.ts"

/** All that sets one framework's generated code apart. The rest of the difference is in its runtime. */
export interface Framework {
  /** The template's name. */
  readonly name: string
  /** The runtime's package without its scope. Its `/server` exports the same names for every framework. */
  readonly runtime: string
  /** Shows, in a comment, how an app mounts a router. */
  mount(router: string): string
}

/** `generated.ts`, which has everything. */
export function wholeFile(project: Project, framework: Framework): GeneratedFile {
  const module = new Module(project, sharedModuleOf(project))
  const summary = summaryOf(framework, "every operation")
  return module.toFile([
    bootstrapExport(project),
    ...securityDeclarations(module),
    ...sectionDeclarations(module, sectionOf(project.input.operations, ""), { summary }),
    ...webhookDeclarations(module, framework),
  ])
}

export function bootstrapExport({ runtime }: Project): string {
  return `export { bootstrap } from ${literal(runtime)}`
}

export function webhooksSection({ input }: Project): Section {
  return sectionOf(input.webhooks, "Webhooks")
}

export function webhookDeclarations(module: Module, framework: Framework): string[] {
  const section = webhooksSection(module.project)
  if (section.operations.length === 0) return []
  return sectionDeclarations(module, section, { summary: summaryOf(framework, "each webhook at `/<name>`") })
}

export function summaryOf(framework: Framework, served: string): string {
  return `Serves ${served}. Pass it to \`bootstrap\`, or mount it: \`${framework.mount("router")}\`.`
}
