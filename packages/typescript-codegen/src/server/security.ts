import type { Operation } from "@routewright/core"
import { securitySchemesLiteral } from "../operations/descriptor.ts"
import type { Module, Project } from "../operations/module.ts"
import { schemesUsedBy } from "../operations/parts.ts"
import type { ServerTemplateOptions } from "../options.ts"
import { literal } from "../syntax/literals.ts"
import { hasWebhooksApart, sharedModuleOf } from "./layout.ts"
import type { ServerModule } from "./server-module.ts"

const PRINCIPALS_COMMENT = `/**
 * What each security handler returns, and so what \`input.security\` holds. To give a principal its type,
 * add it to this interface from your own code, in a \`declare module\` block for this file.
 */`

export function isSecured({ input }: Project<ServerTemplateOptions>): boolean {
  return schemesUsedBy([...input.operations, ...input.webhooks]).size > 0
}

export function securityDeclarations(module: ServerModule): string[] {
  if (!isSecured(module.project)) return []
  const { securitySchemes, groups } = module.project.input
  const names = securitySchemes.map(({ name }) => literal(name)).join(" | ")
  const handlers = module.applied(
    module.runtimeType("SecurityHandlers"),
    "typeof securitySchemes",
    "Principals",
  )
  const isShared = groups.length > 0 || hasWebhooksApart(module.project)
  return [
    `${isShared ? "export " : ""}const securitySchemes = ${securitySchemesLiteral(securitySchemes)}`,
    `${PRINCIPALS_COMMENT}\nexport interface Principals extends Record<${names}, unknown> {}`,
    `/** A handler for each security scheme. */\nexport type ${module.generic("Security")} = ${handlers}`,
  ]
}

/** The type of `input.security`. */
export function securityType(
  module: Module<ServerTemplateOptions>,
  operation: Operation,
): string | undefined {
  if (schemesUsedBy([operation]).size === 0) return undefined
  const alternatives = new Set(operation.security.map((requirement) => literal([...requirement.keys()])))
  const principals = module.typeFrom(sharedModuleOf(module.project), "Principals")
  return `${module.runtimeType("Secured")}<${principals}, ${[...alternatives].join(" | ")}>`
}

/** The type of the security handlers, where the operations have security. */
export function securityHandlersType(
  module: ServerModule,
  operations: readonly Operation[],
): string | undefined {
  if (schemesUsedBy(operations).size === 0) return undefined
  return module.applied(module.typeFrom(sharedModuleOf(module.project), "Security"))
}

/** The `options` parameter of a router's factory, which is required where its operations have security. */
export function optionsParameter(module: ServerModule, operations: readonly Operation[]): string {
  const security = securityHandlersType(module, operations)
  if (security === undefined) return `options?: ${module.applied(module.runtimeType("RouterOptions"))}`
  const used = schemesUsedBy(operations)
  const usesAll = used.size === module.project.input.securitySchemes.length
  const needed = usesAll && !module.framework.environment ? [] : [[...used].map(literal).join(" | ")]
  return `options: ${module.applied(module.runtimeType("SecuredRouterOptions"), security, ...needed)}`
}
