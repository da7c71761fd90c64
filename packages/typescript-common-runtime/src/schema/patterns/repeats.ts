// Decides which repeats get a counter. The others are spelled out, with a copy of their steps for each round.
import { childrenOf, type PatternNode, type RepeatNode } from "./tree.ts"

/** In characters. Attempts can overlap in 2^10 ways in such a repeat, which an automaton can still remember. */
const LONGEST_SPELLED_OUT = 10
/** A counter takes a byte for each character of its required rounds. */
const LONGEST_REQUIRED = 10_000_000
const MOST_COUNTERS = 16

/** The repeats that are long, and whose rounds all have the same width. */
export function repeatsToCount(tree: PatternNode): Set<PatternNode> {
  const counted = new Set<PatternNode>()
  let counters = 0

  function visit(node: PatternNode, copies: number): void {
    if (node.kind === "repeat" && isCountable(node) && counters + copies <= MOST_COUNTERS) {
      counted.add(node)
      counters += copies
    }
    for (const child of childrenOf(node)) visit(child, copies * copiesInside(node, counted))
  }
  visit(tree, 1)
  return counted
}

function isCountable({ body, min, max }: RepeatNode): boolean {
  const [width = 0, rounds] = [widthOf(body), max === Infinity ? min : max]
  return rounds > 1 && rounds * width > LONGEST_SPELLED_OUT && Math.max(min, 1) * width <= LONGEST_REQUIRED
}

/** How many characters each match of the node has. Undefined if that varies. */
export function widthOf(node: PatternNode): number | undefined {
  if (node.kind === "character") return 1
  if (node.kind === "look") return 0
  const widths = childrenOf(node).map(widthOf)
  const [first] = widths
  if (node.kind === "choice") return widths.every((it) => it === first) ? first : undefined
  if (widths.includes(undefined) || (node.kind === "repeat" && node.min !== node.max)) return undefined
  return widths.reduce((sum: number, it = 0) => sum + it, 0) * (node.kind === "repeat" ? node.min : 1)
}

/** How many steps the node takes, roughly. */
export function sizeOf(node: PatternNode, counted: ReadonlySet<PatternNode>): number {
  const size = childrenOf(node).reduce((sum, child) => sum + sizeOf(child, counted), 1)
  return size * copiesInside(node, counted)
}

/** The most required rounds that any repeat spells out. An attempt may be under way in each of them at once. */
export function mostRoundsSpelledOut(node: PatternNode, counted: ReadonlySet<PatternNode>): number {
  const inner = Math.max(1, ...childrenOf(node).map((child) => mostRoundsSpelledOut(child, counted)))
  return node.kind === "repeat" && !counted.has(node) ? Math.max(node.min, 1) * inner : inner
}

function copiesInside(node: PatternNode, counted: ReadonlySet<PatternNode>): number {
  if (node.kind !== "repeat") return 1
  const rounds = counted.has(node) ? 1 : node.max === Infinity ? node.min : node.max
  // A repeat with no upper bound ends in a loop, which is one more copy.
  return node.max === Infinity ? rounds + 1 : rounds
}
