import type { GeneratedFile } from "@routewright/core"
import { block, member } from "../operations/members.ts"
import { Module, type Project } from "../operations/module.ts"
import { literal } from "../syntax/literals.ts"
import { moduleOfGroup, type Section, sectionOf, sharedModuleOf } from "./layout.ts"
import { factoryDeclaration, implementationDeclaration, sectionDeclarations } from "./router.ts"
import { isSecured, securityDeclarations } from "./security.ts"
import { bootstrapExport, type Framework, summaryOf, webhookDeclarations, webhooksSection } from "./whole.ts"

interface GroupSection extends Section {
  readonly module: string
}

export function groupedFiles(project: Project, framework: Framework): GeneratedFile[] {
  const groups = project.input.groups.map((group) => ({
    ...sectionOf(group.operations, project.names.group(group).typeName),
    module: moduleOfGroup(project, group),
  }))
  const files = [
    indexFile(project, groups, framework),
    sharedFile(project),
    ...groups.map((group) => groupFile(project, group, framework)),
  ]
  if (project.input.webhooks.length === 0) return files
  const webhooks = new Module(project, "webhooks")
  return [...files, webhooks.toFile(webhookDeclarations(webhooks, framework))]
}

function groupFile(project: Project, group: GroupSection, framework: Framework): GeneratedFile {
  const module = new Module(project, group.module)
  const summary = summaryOf(framework, "this group's operations")
  const modifier = project.options.serverImplementationMethod === "abstract-class" ? "" : "type "
  return module.toFile([
    ...sectionDeclarations(module, group, { summary, isGrouped: true }),
    `export { ${group.factory} as createRouter, ${modifier}${group.implementation} as Implementation }`,
  ])
}

function sharedFile(project: Project): GeneratedFile {
  const module = new Module(project, sharedModuleOf(project))
  const methods = new Map<string, string[]>()
  for (const { path, method } of project.input.operations)
    methods.set(path, [...(methods.get(path) ?? []), method])
  const routes = block([...methods].map(([path, all]) => member(path, literal(all))))
  return module.toFile([
    ...securityDeclarations(module),
    `/** Each group's router matches against all of these, so the order of mounting does not matter. */
    export const allRoutes: ${module.runtimeType("Routes")} = ${routes}`,
  ])
}

function indexFile(project: Project, groups: readonly GroupSection[], framework: Framework): GeneratedFile {
  const module = new Module(project, "index")
  const whole = sectionOf(project.input.operations, "")
  const from = (name: string) => `from ${literal(module.specifierOf(name))}`
  const exports = [
    bootstrapExport(project),
    isSecured(project) && `export type { Principals, Security } ${from(sharedModuleOf(project))}`,
    ...groups.map((group) => `export * ${from(group.module)}`),
    // By name, so that they prevail over those of a group that is called "webhooks".
    project.input.webhooks.length > 0 && `export { ${webhookExports(project)} } ${from("webhooks")}`,
  ]
  const spreads = groups.map((group) => `...${module.valueFrom(group.module, group.descriptors)}`)
  return module.toFile([
    exports.filter(Boolean).join("\n"),
    wholeImplementation(module, whole, groups),
    `const ${whole.descriptors}: ${module.runtimeType("Operations")} = ${block(spreads)}`,
    factoryDeclaration(module, whole, { summary: summaryOf(framework, "every operation"), isGrouped: true }),
  ])
}

function webhookExports(project: Project): string {
  const { operations, factory, implementation } = webhooksSection(project)
  const isClass = project.options.serverImplementationMethod === "abstract-class"
  const handlers = operations.map((webhook) => `type ${project.names.operation(webhook).typeName}`)
  return [factory, isClass ? implementation : `type ${implementation}`, ...handlers].join(", ")
}

function wholeImplementation(module: Module, whole: Section, groups: readonly GroupSection[]): string {
  const { names, options } = module.project
  if (options.serverImplementationMethod === "abstract-class") {
    // A class extends one other at most, so this one lists the handlers again.
    const homes = new Map(groups.flatMap((group) => group.operations.map((it) => [it, group.module])))
    return implementationDeclaration(module, whole, (operation) =>
      module.typeFrom(homes.get(operation) ?? "", names.operation(operation).typeName),
    )
  }
  const parts = groups.map((group) => module.typeFrom(group.module, group.implementation))
  return options.serverImplementationMethod === "interface"
    ? `export interface ${whole.implementation} extends ${parts.join(", ")} {}`
    : `export type ${whole.implementation} = ${parts.join(" & ")}`
}
