// The description's paths as a tree of segments.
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

/** A node of the tree. Paths that differ only in their variables' names share their nodes. */
export interface Branch {
  readonly literals: Map<string, Branch>
  /** Those of `literals` that the description writes with a needless escape, by that spelling. */
  readonly escaped: Map<string, Branch>
  /** Segments with variables, those with the most literal text first. */
  readonly templates: Template<SegmentMatcher>[]
  /** Paths that go on with a spanning variable, each as its whole rest, in the same order. */
  readonly tails: Template<TailMatcher>[]
  readonly routes: Map<string, Route>
  /** How many of the segments that lead here are literal text. */
  readonly concreteness: number
}

interface Template<Matcher> {
  readonly key: string
  readonly match: Matcher
  readonly literalLength: number
  /** One variable that is the whole segment. */
  readonly isBare: boolean
  readonly branch: Branch
}

export function createBranch(concreteness: number): Branch {
  return {
    literals: new Map(),
    escaped: new Map(),
    templates: [],
    tails: [],
    routes: new Map(),
    concreteness,
  }
}

/** Gives the branch at which the path ends, and the names of its variables. */
export function addPath(root: Branch, path: string): { branch: Branch; names: string[] } {
  const texts = path.replace(/^\//, "").split("/")
  const segments = texts.map(parseSegment)
  let branch = root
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
  return { branch, names: segments.flatMap((segment) => segment.names) }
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
  const isBare = literalLength === 0 && segments[0]?.names.length === 1
  templates.push({ key, match: createMatcher(segments), literalLength, isBare, branch })
  templates.sort((a, b) => b.literalLength - a.literalLength)
  return branch
}
