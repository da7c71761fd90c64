// The description's paths in the syntax of Fastify's router, which allows 31 routes for one pattern.
import type { OperationInfo } from "@routewright/typescript-common-runtime/server"

const ROUTERS_PER_WILDCARD = 25

interface Route {
  readonly method: string
  readonly url: string
  /** Of the description. Those that Fastify cannot tell apart share a route. */
  readonly paths: Set<string>
}

/** Undefined where the segment has a variable. */
export function literalIn(segment: string): string | undefined {
  return /[:*]/.test(segment.replaceAll("::", "")) ? undefined : segment.replaceAll("::", ":")
}

export function routesFor(operations: readonly OperationInfo[]): Iterable<Route> {
  const routes = new Map<string, Route>()
  for (const { method: declared, path } of operations) {
    const url = patternOf(path)
    for (const method of declared === "GET" ? ["GET", "HEAD"] : [declared]) {
      const key = `${method} ${url.replace(/\/:\w+/g, "/:")}`
      const route = routes.get(key) ?? { method, url, paths: new Set() }
      routes.set(key, route)
      route.paths.add(path)
    }
  }
  return routes.values()
}

/** Fits every request that the path does, and may fit more. */
function patternOf(path: string): string {
  const patterns: string[] = []
  for (const segment of path.replace(/^\//, "").split("/")) {
    if (segment.includes("+}")) return `/${[...patterns, "*"].join("/")}`
    const name = /\{([^{}]+)\}/.exec(segment)?.[1] ?? (/[*?#%]/.test(segment) ? "segment" : undefined)
    patterns.push(name === undefined ? segment.replaceAll(":", "::") : `:${name.replace(/\W/g, "_")}`)
  }
  return `/${patterns.join("/")}`
}

/** Covers all the paths. The more routers an app has already, the more of each path's start is spelled out. */
export function wildcardsFor(operations: readonly OperationInfo[], earlierRouters: number): Set<string> {
  const length = 1 + Math.floor(earlierRouters / ROUTERS_PER_WILDCARD)
  return new Set(operations.map(({ path }) => `${path.slice(0, length).replace(/[^\w/].*|(?<=.)\/$/, "")}*`))
}
