import type { Group, Operation } from "@routewright/core"
import type { Project } from "../operations/module.ts"

/** Operations that one router serves, and the names of what is declared for them. */
export interface Section {
  readonly operations: readonly Operation[]
  readonly implementation: string
  readonly descriptors: string
  readonly factory: string
}

/** `prefix` tells it from other sections, and is empty for the whole API. */
export function sectionOf(operations: readonly Operation[], prefix: string): Section {
  return {
    operations,
    implementation: `${prefix}Implementation`,
    descriptors: `${prefix}Operations`.replace(/^./u, (first) => first.toLowerCase()),
    factory: `create${prefix}Router`,
  }
}

export function moduleOfGroup({ names }: Project, group: Group): string {
  return `routes/${names.group(group).fileName}`
}

/** The module that declares what all routers share. */
export function sharedModuleOf({ input }: Project): string {
  return input.groups.length > 0 ? "api" : "generated"
}
