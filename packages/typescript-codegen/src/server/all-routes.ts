// Declares `allRoutes`, the paths and methods of the whole description. A router that serves only a group, or
// only what a filter has left, needs them to pass on the requests that belong to other operations.
import { describeRoutes, type Input, type Operation, routeOf } from "@routewright/core"
import { block, member } from "../operations/members.ts"
import { literal } from "../syntax/literals.ts"
import type { ServerModule } from "./server-module.ts"

export function allRoutesDeclaration(module: ServerModule): string[] {
  const { input } = module.project
  const isGrouped = input.groups.length > 0
  if (!hasAllRoutes(input)) return []
  const methods = describeRoutes([...input.operations, ...filteredRivals(input)])
  const routes = block(Object.entries(methods).map(([path, all]) => member(path, literal(all))))
  const head = isGrouped
    ? "/** Each group's router matches against all of these, so the order of mounting does not matter. */\nexport"
    : "/** The router matches against all of these, so that it leaves alone what the filter has removed. */\n"
  return [`${head} const allRoutes: ${module.runtimeType("Routes")} = ${routes}`]
}

export function hasAllRoutes(input: Input): boolean {
  return input.groups.length > 0 || filteredRivals(input).length > 0
}

/**
 * The filtered-out operations whose requests a remaining one could match. Only these appear in `allRoutes`.
 */
function filteredRivals({ operations, filteredOut = [] }: Input): Operation[] {
  if (filteredOut.length === 0) return []
  const kept = operations.map(outlineOf)
  return filteredOut.filter((operation) => {
    const removed = outlineOf(operation)
    return kept.some((it) => mayTake(it, removed))
  })
}

interface Outline {
  readonly method: string
  /** Without a trailing slash, which routing forgives. */
  readonly segments: readonly string[]
}

function outlineOf(operation: Operation): Outline {
  const method = operation.method === "HEAD" ? "GET" : operation.method
  return { method, segments: routeOf(operation).replace(/\/$/, "").split("/") }
}

function mayTake(kept: Outline, removed: Outline): boolean {
  if (kept.method !== removed.method) return false
  // A path without variables wins the requests that it fits exactly.
  if (!kept.segments.some(hasVariable)) return kept.segments.join("/") === removed.segments.join("/")
  for (const [index, segment] of kept.segments.entries()) {
    const other = removed.segments[index]
    if (other === undefined) return false
    if (segment.includes("+}") || other.includes("+}")) return true
    if (segment !== other && !hasVariable(segment) && !hasVariable(other)) return false
  }
  return kept.segments.length === removed.segments.length
}

function hasVariable(segment: string): boolean {
  return segment.includes("{")
}
