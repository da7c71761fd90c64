import type { Routes } from "../descriptor.ts"
import {
  createSegmentMatcher,
  literalOf,
  parseSegment,
  type Segment,
  type SegmentMatcher,
} from "./segment.ts"
import { createTailMatcher, type TailMatcher } from "./tail.ts"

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
  /** The same branches, where the description itself writes them with a needless escape. */
  readonly escaped: Map<string, Branch>
  /** Those with the most literal text first. */
  readonly templates: Template<SegmentMatcher>[]
  /** The whole rest of each path whose next segment has a variable that spans, in the same order. */
  readonly tails: Template<TailMatcher>[]
  readonly routes: Map<string, Route>
  /** How many of the segments that lead here are literal text. */
  readonly concreteness: number
}

interface Template<Matcher> {
  readonly key: string
  readonly match: Matcher
  readonly literalLength: number
  readonly branch: Branch
}

interface PathMatch {
  readonly branch: Branch
  readonly values: readonly string[]
  readonly spans: boolean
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
    const texts = path.replace(/^\//, "").split("/")
    const segments = texts.map(parseSegment)
    let branch = this.#root
    for (const [index, segment] of segments.entries()) {
      if (segment.spans.includes(true)) {
        branch = templateOf(branch, branch.tails, segments.slice(index), createTailMatcher)
        break
      }
      branch =
        segment.names.length === 0
          ? literalChildOf(branch, segment, texts[index] ?? "")
          : templateOf(branch, branch.templates, [segment], () => createSegmentMatcher(segment.literals))
    }
    const names = segments.flatMap((segment) => segment.names)
    for (const method of methods) {
      if (!branch.routes.has(method)) branch.routes.set(method, { method, path, names })
    }
  }

  #matchPath(path: string): PathMatch[] {
    const matches: PathMatch[] = []
    if (!path.startsWith("/")) return matches
    const segments = segmentsOf(path)
    collect(this.#root, segments, 1, [], matches)
    if (matches.every((it) => it.spans)) {
      // A slash too many or too few is forgiven, but that beats a span only by having more literal text.
      const exact = matches.length
      collect(this.#root, path.endsWith("/") ? segments.slice(0, -1) : [...segments, ""], 1, [], matches)
      if (exact > 0) return matches.sort(byConcreteness)
    }
    return matches.length > 1
      ? matches.sort((a, b) => byConcreteness(a, b) || Number(a.spans) - Number(b.spans))
      : matches
  }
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

function createBranch(concreteness: number): Branch {
  return {
    literals: new Map(),
    escaped: new Map(),
    templates: [],
    tails: [],
    routes: new Map(),
    concreteness,
  }
}

function branchBelow(parent: Branch, segments: readonly Segment[]): Branch {
  const literals = segments.filter(({ names, literals }) => names.length === 0 && literals[0] !== "")
  return createBranch(parent.concreteness + literals.length)
}

function literalChildOf(parent: Branch, segment: Segment, written: string): Branch {
  const [key = ""] = segment.literals
  const branch = parent.literals.get(key) ?? branchBelow(parent, [segment])
  parent.literals.set(key, branch)
  if (literalOf(written) === undefined) parent.escaped.set(written, branch)
  return branch
}

function templateOf<Matcher>(
  parent: Branch,
  templates: Template<Matcher>[],
  segments: readonly Segment[],
  createMatcher: (segments: readonly Segment[]) => Matcher,
): Branch {
  const key = JSON.stringify(segments.map(({ literals, spans }) => [literals, spans]))
  const known = templates.find((it) => it.key === key)
  if (known !== undefined) return known.branch
  const branch = branchBelow(parent, segments)
  const literalLength = segments.map(({ literals }) => literals.join("")).join("/").length
  templates.push({ key, match: createMatcher(segments), literalLength, branch })
  templates.sort((a, b) => b.literalLength - a.literalLength)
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
