// The description's paths in the syntax of Fastify's router.

/** Fastify allows 31 routes for one pattern and method, and the app may have some of its own. */
const ROUTES_PER_PATTERN = 25

/** Undefined where the segment has a variable. */
export function literalIn(segment: string): string | undefined {
  return /[:*]/.test(segment.replaceAll("::", "")) ? undefined : segment.replaceAll("::", ":")
}

/** Whether Fastify reads the path as the description does, and finds the same variables in it. */
export function isPlain(path: string): boolean {
  return /^(\/(\{\w+\}|[^/{}:*?#%]*))+$/.test(path) && path !== "/"
}

/** The path as one would write it for Fastify, such as `/reports/:id.csv`. `onRoute` hooks see this. */
export function urlOf(path: string): string {
  return path
    .replaceAll(":", "::")
    .replace(/\/\{[^{}]+\+\}$/, "/*")
    .replace(/\{([^{}]+?)\+?\}/g, ":$1")
}

/** What Fastify's router is given. It fits every request that the path does, and may fit more. */
export function patternOf(path: string): string {
  const patterns: string[] = []
  for (const segment of path.replace(/^\//, "").split("/")) {
    if (segment.includes("+}")) return `/${[...patterns, "*"].join("/")}`
    const name = /\{([^{}]+)\}/.exec(segment)?.[1] ?? (/[*?#%]/.test(segment) ? "_" : undefined)
    patterns.push(name === undefined ? segment.replaceAll(":", "::") : `:${name.replace(/\W/g, "_")}`)
  }
  return `/${patterns.join("/")}`
}

/** Once a pattern has its share of routes, one that Fastify keeps apart from it: any first segment fits that. */
export function roomyPattern(pattern: string, path: string, earlierRoutes: number): string {
  const turn = Math.floor(earlierRoutes / ROUTES_PER_PATTERN)
  if (turn === 0) return pattern
  const anySegment = `/:_(.*|${turn})`
  if (pattern !== "/*") return pattern.replace(/^\/[^/]*/, anySegment)
  return path.lastIndexOf("/") > 0 ? `${anySegment}/*` : pattern
}
