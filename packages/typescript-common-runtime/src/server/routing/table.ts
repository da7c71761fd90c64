import type { Routes } from "../descriptor.ts"
import { createSegmentMatcher, decodeLiteral, parseSegment, type SegmentMatcher } from "./segment.ts"

export interface Route {
  readonly method: string
  readonly path: string
  readonly names: readonly string[]
}

export interface RouteMatch {
  readonly route: Route
  /** One for each of the route's `names`, still percent-encoded. */
  readonly values: readonly string[]
}

/** A node of the tree of segments. Templates that differ only in their variables' names share one. */
interface Branch {
  readonly literals: Map<string, Branch>
  /** Those with the most literal text first. */
  readonly templates: Template[]
  readonly routes: Map<string, Route>
  /** How many of the segments that lead here have no variable. */
  readonly concreteness: number
}

interface Template {
  readonly key: string
  readonly match: SegmentMatcher
  readonly literalLength: number
  readonly branch: Branch
}

interface PathMatch {
  readonly branch: Branch
  readonly values: readonly string[]
}

export class RouteTable {
  readonly #root = createBranch(0)
  // One request asks about its path several times: once for each router, and in Koa for each method.
  #lastPath = ""
  #lastMatches: readonly PathMatch[] = []

  constructor(routes: Routes) {
    for (const [path, methods] of Object.entries(routes)) this.#add(path, methods)
  }

  /** The best of the routes that fit the path and have the method. */
  find(method: string, path: string): RouteMatch | undefined {
    if (path !== this.#lastPath) {
      this.#lastMatches = this.#matchPath(path)
      this.#lastPath = path
    }
    for (const { branch, values } of this.#lastMatches) {
      const { routes } = branch
      const route = routes.get(method) ?? (method === "HEAD" ? routes.get("GET") : undefined)
      if (route !== undefined) return { route, values }
    }
    return undefined
  }

  #add(path: string, methods: readonly string[]): void {
    let branch = this.#root
    const names: string[] = []
    for (const text of path.replace(/^\//, "").split("/")) {
      const segment = parseSegment(text)
      names.push(...segment.names)
      branch = childOf(branch, segment.literals)
    }
    for (const method of methods) {
      if (!branch.routes.has(method)) branch.routes.set(method, { method, path, names })
    }
  }

  #matchPath(path: string): PathMatch[] {
    const matches: PathMatch[] = []
    if (!path.startsWith("/")) return matches
    const segments = path.split("/")
    collect(this.#root, segments, 1, [], matches)
    if (matches.length === 0) {
      collect(this.#root, path.endsWith("/") ? segments.slice(0, -1) : [...segments, ""], 1, [], matches)
    }
    return matches.length > 1
      ? matches.sort((a, b) => b.branch.concreteness - a.branch.concreteness)
      : matches
  }
}

function createBranch(concreteness: number): Branch {
  return { literals: new Map(), templates: [], routes: new Map(), concreteness }
}

function childOf(parent: Branch, literals: readonly string[]): Branch {
  const key = literals.join("{}")
  const isLiteral = literals.length === 1
  const known = isLiteral ? parent.literals.get(key) : parent.templates.find((it) => it.key === key)?.branch
  if (known !== undefined) return known
  const branch = createBranch(parent.concreteness + Number(isLiteral))
  if (isLiteral) parent.literals.set(key, branch)
  else {
    const literalLength = literals.join("").length
    parent.templates.push({ key, match: createSegmentMatcher(literals), literalLength, branch })
    parent.templates.sort((a, b) => b.literalLength - a.literalLength)
  }
  return branch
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
    if (branch.routes.size > 0) into.push({ branch, values })
    return
  }
  const literal = branch.literals.size > 0 ? branch.literals.get(decodeLiteral(segment)) : undefined
  if (literal !== undefined) collect(literal, segments, index + 1, values, into)
  for (const template of branch.templates) {
    const found = template.match(segment)
    if (found !== undefined) collect(template.branch, segments, index + 1, values.concat(found), into)
  }
}
