// A pattern as a graph of steps: Thompson's construction, with assertions as bits of a place in the text.
import { type CharacterNode, childrenOf, isAnchored, type LookNode, type PatternNode } from "./tree.ts"

export const AT_START = 1
export const AT_END = 2

/** Every step has every field, which keeps the automaton's loops quick. */
export interface Step {
  readonly id: number
  /** The index of the character set that it consumes, or -1. */
  readonly set: number
  /** The bits of a place that it looks at, and what they must be. */
  readonly asks: number
  readonly wants: number
  /** Empty where the match is complete. */
  readonly next: Step[]
  /** Shared by one step's copies in the optional rounds of a repeat. That with the higher id has more to come. */
  family: number
}

export interface Program {
  readonly entry: Step
  readonly size: number
  readonly sets: readonly CharacterNode[]
  /** The bits of a place that any step looks at. */
  readonly asks: number
  readonly isBackward: boolean
  /** Whether a match can begin only where the scan does. */
  readonly isAnchored: boolean
}

/** Sets `bit` on each place where the program's matches end. */
export interface Look {
  readonly program: Program
  readonly bit: number
}

export interface Compiled {
  readonly main: Program
  /** Inner ones first. */
  readonly looks: readonly Look[]
}

const MOST_STEPS = 100_000
const MOST_LOOKS = 28

/** Gives the programs, or else the feature that rules them out. */
export function compile(whole: PatternNode): Compiled | string {
  const tree = trim(trim(whole, 0), -1)
  const nodes = new Set([tree])
  for (const node of nodes) {
    if (node.kind === "opaque") return node.feature
    for (const child of childrenOf(node)) nodes.add(child)
  }
  if (sizeOf(tree) > MOST_STEPS) return "counted repeats that are too large to spell out"

  const looks: Look[] = []
  const bits = { ahead: new Map<PatternNode, number>(), behind: new Map<PatternNode, number>() }
  const bitOf = ({ body, isBehind }: LookNode): number => {
    const known = isBehind ? bits.behind : bits.ahead
    let bit = known.get(body)
    if (bit === undefined) {
      // Read backward, the matches of a lookahead end at the places where it holds.
      const program = programOf(body, !isBehind, bitOf)
      bit = AT_END << (looks.length + 1)
      looks.push({ program, bit })
      known.set(body, bit)
    }
    return bit
  }
  const main = programOf(tree, false, bitOf)
  return looks.length > MOST_LOOKS ? `more than ${MOST_LOOKS} lookarounds` : { main, looks }
}

/** At a loose end of a pattern, the fewest rounds of a repeat match wherever more do. */
function trim(node: PatternNode, edge: 0 | -1): PatternNode {
  if (node.kind === "repeat") return { ...node, max: node.min }
  if (node.kind === "choice") return { ...node, options: node.options.map((it) => trim(it, edge)) }
  if (node.kind !== "sequence") return node
  const outermost = node.parts.at(edge)
  return outermost ? { ...node, parts: node.parts.with(edge, trim(outermost, edge)) } : node
}

function sizeOf(node: PatternNode): number {
  const size = childrenOf(node).reduce((sum, child) => sum + sizeOf(child), 1)
  return node.kind === "repeat" ? size * (node.max === Infinity ? node.min + 1 : node.max) : size
}

function programOf(tree: PatternNode, isBackward: boolean, bitOf: (look: LookNode) => number): Program {
  const steps: Step[] = []
  const sets: CharacterNode[] = []

  function add(next: Step[], set = -1, asks = 0, wants = asks): Step {
    const step = { id: steps.length, set, asks, wants, next, family: steps.length }
    steps.push(step)
    return step
  }

  /** The step that matches `node` and goes on to `next`. */
  function before(next: Step, node: PatternNode): Step {
    switch (node.kind) {
      case "character":
        if (!sets.includes(node)) sets.push(node)
        return add([next], sets.indexOf(node))
      case "sequence":
        return isBackward ? node.parts.reduce(before, next) : node.parts.reduceRight(before, next)
      case "choice":
        return add(node.options.map((option) => before(next, option)))
      case "repeat": {
        let step =
          node.max === Infinity ? loop(next, node.body) : optional(next, node.body, node.max - node.min)
        for (let round = 0; round < node.min; round++) step = before(step, node.body)
        return step
      }
      case "look": {
        const bit = bitOf(node)
        return add([next], -1, bit, node.isNegated ? 0 : bit)
      }
      default:
        return add([next], -1, node.kind === "start" ? AT_START : AT_END)
    }
  }

  function loop(next: Step, body: PatternNode): Step {
    const fork = add([next])
    fork.next.push(before(fork, body))
    return fork
  }

  function optional(next: Step, body: PatternNode, rounds: number): Step {
    const first = steps.length
    let step = next
    for (let round = 0; round < rounds; round++) step = add([before(step, body), next])
    const copies = steps.slice(first)
    // An inner repeat has made families already, and a step can belong to one only.
    if (copies.some((it) => it.family !== it.id)) return step
    for (const [index, copy] of copies.entries()) copy.family = first + (index % (copies.length / rounds))
    return step
  }

  const entry = before(add([]), tree)
  const asks = steps.reduce((all, step) => all | step.asks, 0)
  const edge = isBackward ? "end" : "start"
  return { entry, size: steps.length, sets, asks, isBackward, isAnchored: isAnchored(tree, edge) }
}
