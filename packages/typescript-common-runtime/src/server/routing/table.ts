import type { Routes } from "../descriptor.ts"
import { literalOf } from "./segment.ts"
import { addPath, type Branch, createBranch, type Route } from "./tree.ts"

export interface RouteMatch {
  readonly route: Route
  /** One for each of the route's `names`, still percent-encoded. */
  readonly values: readonly string[]
}

interface PathMatch {
  readonly branch: Branch
  readonly values: readonly string[]
  readonly spans: boolean
}

export class RouteTable {
  readonly routes: Route[] = []
  readonly #root = createBranch(0)
  // One request asks about its path several times: once for each router, and in Koa for each method.
  #lastPath = ""
  #lastMatches: readonly PathMatch[] = []

  constructor(routes: Routes) {
    for (const [path, methods] of Object.entries(routes)) this.#add(path, methods)
  }

  /** The best of the routes that fit the path and have the method. */
  find(method: string, path: string): RouteMatch | undefined {
    const sole = soleMatch(this.#root, method, path)
    if (sole !== undefined) return sole
    if (path !== this.#lastPath) {
      this.#lastMatches = this.#matchPath(path)
      this.#lastPath = path
    }
    for (const { branch, values } of this.#lastMatches) {
      const route = routeOf(branch, method)
      if (route !== undefined) return { route, values }
    }
    return undefined
  }

  /** Whether each variable of the route is a whole segment, and no other route can match the same request. */
  isUnrivalled(route: Route): boolean {
    return soleMatch(this.#root, route.method, route.path)?.route === route
  }

  #add(path: string, methods: readonly string[]): void {
    const { branch, names } = addPath(this.#root, path)
    for (const method of methods) {
      if (branch.routes.has(method)) continue
      const route = { method, path, names }
      branch.routes.set(method, route)
      this.routes.push(route)
    }
  }

  #matchPath(path: string): PathMatch[] {
    const matches: PathMatch[] = []
    if (!path.startsWith("/")) return matches
    const segments = segmentsOf(path)
    collect(this.#root, segments, 1, [], matches)
    if (!path.endsWith("//") && matches.every((it) => it.spans)) {
      // Try again with the trailing slash added or removed. Such a match beats one by a spanning variable
      // only if it has more literal segments.
      const exact = matches.length
      collect(this.#root, path.endsWith("/") ? segments.slice(0, -1) : [...segments, ""], 1, [], matches)
      if (exact > 0) return matches.sort(byConcreteness)
    }
    return matches.length > 1
      ? matches.sort((a, b) => byConcreteness(a, b) || Number(a.spans) - Number(b.spans))
      : matches
  }
}

function routeOf({ routes }: Branch, method: string): Route | undefined {
  return routes.get(method) ?? (method === "HEAD" ? routes.get("GET") : undefined)
}

/** The fast path: walks the tree while there is only one way to go. Undefined if a full search is needed. */
function soleMatch(root: Branch, method: string, path: string): RouteMatch | undefined {
  if (!path.startsWith("/")) return undefined
  const values: string[] = []
  let branch: Branch | undefined = root
  for (let start = 1; branch !== undefined && start <= path.length; ) {
    const slash = path.indexOf("/", start)
    const segment = path.slice(start, slash < 0 ? path.length : slash)
    const { literals, templates, tails }: Branch = branch
    if (tails.length > 0) return undefined
    if (templates.length === 0) branch = segment.includes("%") ? undefined : literals.get(segment)
    else if (literals.size === 0 && templates.length === 1 && templates[0]?.isBare && segment !== "") {
      values.push(segment)
      branch = templates[0].branch
    } else return undefined
    start += segment.length + 1
  }
  const route = branch && routeOf(branch, method)
  return route && { route, values }
}

/** As `split("/")`, which takes three times as long. */
function segmentsOf(path: string): string[] {
  const segments: string[] = []
  let start = 0
  for (let end = path.indexOf("/"); end >= 0; end = path.indexOf("/", start)) {
    segments.push(path.slice(start, end))
    start = end + 1
  }
  segments.push(path.slice(start))
  return segments
}

function byConcreteness(a: PathMatch, b: PathMatch): number {
  return b.branch.concreteness - a.branch.concreteness
}

/** Adds the matches below `branch`, best first as compared from the left. No branch is visited twice. */
function collect(
  branch: Branch,
  segments: string[],
  index: number,
  values: string[],
  into: PathMatch[],
): void {
  const segment = segments[index]
  if (segment === undefined) {
    if (branch.routes.size > 0) into.push({ branch, values: values.slice(), spans: false })
    return
  }
  if (branch.literals.size > 0) {
    const text = literalOf(segment)
    const literal = text === undefined ? branch.escaped.get(segment) : branch.literals.get(text)
    if (literal !== undefined) collect(literal, segments, index + 1, values, into)
  }
  for (const template of branch.templates) {
    const found = template.match(segment)
    if (found === undefined) continue
    for (const value of found) values.push(value)
    collect(template.branch, segments, index + 1, values, into)
    for (const _ of found) values.pop()
  }
  for (const tail of branch.tails) {
    const found = tail.match(segments, index)
    if (found !== undefined) into.push({ branch: tail.branch, values: values.concat(found), spans: true })
  }
}
