import type { GeneratedFile } from "@routewright/core"
import { block } from "../operations/members.ts"
import type { Project } from "../operations/module.ts"
import type { ServerTemplateOptions } from "../options.ts"
import { literal } from "../syntax/literals.ts"
import { allRoutesDeclaration } from "./all-routes.ts"
import type { Framework } from "./framework.ts"
import {
  appExports,
  hasWebhooksApart,
  moduleOfGroup,
  type Section,
  sectionOf,
  sharedModuleOf,
} from "./layout.ts"
import { factoryDeclaration, implementationDeclaration, sectionDeclarations } from "./router.ts"
import { isSecured, securityDeclarations } from "./security.ts"
import { ServerModule } from "./server-module.ts"
import { webhookExports } from "./webhooks.ts"

interface GroupSection extends Section {
  readonly module: string
}

export function* groupedFiles(
  project: Project<ServerTemplateOptions>,
  framework: Framework,
): Generator<GeneratedFile> {
  const groups = project.input.groups.map((group) => ({
    ...sectionOf(group.operations, project.names.group(group).typeName),
    module: moduleOfGroup(project, group),
  }))
  for (const group of groups) yield groupFile(project, group, framework)
  yield sharedFile(project, framework)
  yield indexFile(project, groups, framework)
}

function groupFile(
  project: Project<ServerTemplateOptions>,
  group: GroupSection,
  framework: Framework,
): GeneratedFile {
  const module = new ServerModule(project, group.module, framework)
  const summary = module.summaryOf("this group's operations")
  const modifier = project.options.serverImplementationMethod === "abstract-class" ? "" : "type "
  return module.toFile([
    ...sectionDeclarations(module, group, { summary, isGrouped: true }),
    `export { ${group.factory} as createRouter, ${modifier}${group.implementation} as Implementation }`,
  ])
}

function sharedFile(project: Project<ServerTemplateOptions>, framework: Framework): GeneratedFile {
  const module = new ServerModule(project, sharedModuleOf(project), framework)
  return module.toFile([...securityDeclarations(module), ...allRoutesDeclaration(module)])
}

function indexFile(
  project: Project<ServerTemplateOptions>,
  groups: readonly GroupSection[],
  framework: Framework,
): GeneratedFile {
  const module = new ServerModule(project, "index", framework)
  const whole = sectionOf(project.input.operations, "")
  const from = (name: string) => `from ${literal(module.specifierOf(name))}`
  const exports = [
    appExports(project),
    isSecured(project) && `export type { Principals, Security } ${from(sharedModuleOf(project))}`,
    ...groups.map((group) => `export * ${from(group.module)}`),
    // Exported by name, so that they win over the `export *` of a group that is called "webhooks".
    project.input.webhooks.length > 0 &&
      !hasWebhooksApart(project) &&
      `export { ${webhookExports(project).join(", ")} } ${from("webhooks")}`,
  ]
  const spreads = groups.map((group) => `...${module.valueFrom(group.module, group.descriptors)}`)
  return module.toFile([
    exports.filter(Boolean).join("\n"),
    wholeImplementation(module, whole, groups),
    `const ${whole.descriptors}: ${module.runtimeType("Operations")} = ${block(spreads)}`,
    factoryDeclaration(module, whole, { summary: module.summaryOf("every operation") }),
  ])
}

function wholeImplementation(module: ServerModule, whole: Section, groups: readonly GroupSection[]): string {
  const { names, options } = module.project
  if (options.serverImplementationMethod === "abstract-class") {
    // A class extends one other at most, so this one lists the handlers again.
    const homes = new Map(groups.flatMap((group) => group.operations.map((it) => [it, group.module])))
    return implementationDeclaration(module, whole, (operation) =>
      module.typeFrom(homes.get(operation) ?? "", names.operation(operation).typeName),
    )
  }
  const parts = groups.map((group) => module.applied(module.typeFrom(group.module, group.implementation)))
  return options.serverImplementationMethod === "interface"
    ? `export interface ${module.generic(whole.implementation)} extends ${parts.join(", ")} {}`
    : `export type ${module.generic(whole.implementation)} = ${parts.join(" & ")}`
}
