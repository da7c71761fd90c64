import type { Group, Operation } from "@routewright/core"
import type { Project } from "../operations/module.ts"
import type { ServerTemplateOptions } from "../options.ts"
import { literal } from "../syntax/literals.ts"

/** Operations that one router serves, and the names of what is declared for them. */
export interface Section {
  readonly operations: readonly Operation[]
  readonly implementation: string
  readonly descriptors: string
  readonly factory: string
}

/** `prefix` goes into the declared names, as in `createPetsRouter`. It is empty for the whole API. */
export function sectionOf(operations: readonly Operation[], prefix: string): Section {
  return {
    operations,
    implementation: `${prefix}Implementation`,
    descriptors: `${prefix}Operations`.replace(/^./u, (first) => first.toLowerCase()),
    factory: `create${prefix}Router`,
  }
}

export function moduleOfGroup({ names }: Project<ServerTemplateOptions>, group: Group): string {
  return `routes/${names.group(group).fileName}`
}

/** The module that declares what all routers share. */
export function sharedModuleOf({ input }: Project<ServerTemplateOptions>): string {
  return input.groups.length > 0 ? "api" : "generated"
}

/** Whether the webhooks go into a file that nothing else imports, so that a server need not load them. */
export function hasWebhooksApart({ input }: Project<ServerTemplateOptions>): boolean {
  return input.webhooks.some((webhook) => webhook.fromExtension)
}

/** Re-exports the runtime's app functions, so that a user needs only one import. */
export function appExports({ runtime }: Project<ServerTemplateOptions>): string {
  return `export { answerProblems, bootstrap, createApp } from ${literal(runtime)}`
}
