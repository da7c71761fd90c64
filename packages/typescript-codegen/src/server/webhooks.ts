import { type GeneratedFile, parameterParts } from "@routewright/core"
import { upperFirst } from "../names/casing.ts"
import type { Project } from "../operations/module.ts"
import type { ServerTemplateOptions } from "../options.ts"
import type { Framework } from "./framework.ts"
import { hasWebhooksApart, type Section, sectionOf } from "./layout.ts"
import { sectionDeclarations } from "./router.ts"
import { ServerModule } from "./server-module.ts"

/** `webhooks.ts`, unless `generated.ts` has them. */
export function webhookFiles(project: Project<ServerTemplateOptions>, framework: Framework): GeneratedFile[] {
  const { groups, webhooks } = project.input
  if (webhooks.length === 0 || (groups.length === 0 && !hasWebhooksApart(project))) return []
  const module = new ServerModule(project, "webhooks", framework)
  return [module.toFile(webhookDeclarations(module))]
}

export function webhookDeclarations(module: ServerModule): string[] {
  const section = webhooksSection(module.project)
  if (section.operations.length === 0) return []
  return [...sectionDeclarations(module, section, { summary: module.summaryOf("each webhook at `/<name>`") })]
}

/** The names that `webhooks.ts` exports, as an export statement lists them. */
export function webhookExports(project: Project<ServerTemplateOptions>): string[] {
  const { names, options } = project
  const { operations, factory, implementation } = webhooksSection(project)
  const types = operations.flatMap((webhook) => [
    names.operation(webhook).typeName,
    ...parameterParts(webhook).map(([part]) => names.typeFor(webhook, upperFirst(part))),
  ])
  const isClass = options.serverImplementationMethod === "abstract-class"
  return [factory, isClass ? implementation : `type ${implementation}`, ...types.map((it) => `type ${it}`)]
}

function webhooksSection({ input }: Project<ServerTemplateOptions>): Section {
  return sectionOf(input.webhooks, "Webhooks")
}
