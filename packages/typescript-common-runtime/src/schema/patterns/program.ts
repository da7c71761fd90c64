// A pattern as a graph of steps, by Thompson's construction. A "place" is a position between two characters,
// described by bits: whether it is the start or the end, and which lookarounds hold there.
import { mostRoundsSpelledOut, repeatsToCount, sizeOf, widthOf } from "./repeats.ts"
import {
  type CharacterNode,
  childrenOf,
  isAnchored,
  type PatternNode,
  type RepeatNode,
  trim,
} from "./tree.ts"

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
  /** The bit of the counted repeat that it enters, or 0. */
  enters: number
  /** Empty where the match is complete, or a counter takes over. */
  readonly next: Step[]
  /**
   * The optional rounds of a repeat are copies, and the copies of one step share a family. The one with the
   * highest id has the most rounds left, so it can match whatever the others can.
   */
  family: number
}

/** A repeat that a `Counter` follows. Its lengths are in characters. */
export interface Count {
  /** Set on a place where an attempt may leave the repeat, and go on at `exit`. */
  readonly bit: number
  readonly exit: Step
  readonly width: number
  readonly shortest: number
  readonly longest: number
  /** A round ends after any character of this set. For a longer round it is -1, and `roundBit` marks the ends. */
  readonly set: number
  readonly roundBit: number
}

export interface Program {
  readonly entry: Step
  readonly size: number
  readonly sets: readonly CharacterNode[]
  readonly counts: readonly Count[]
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
  readonly roundsSpelledOut: number
}

const MOST_STEPS = 100_000
const MOST_BITS = 28
const TOO_MANY_LOOKS = `more than ${MOST_BITS} lookarounds`

/** Gives the programs, or else the feature that rules them out. */
export function compile(whole: PatternNode): Compiled | string {
  const tree = trim(trim(whole, "start"), "end")
  const nodes = new Set([tree])
  for (const node of nodes) {
    if (node.kind === "opaque") return node.feature
    for (const child of childrenOf(node)) nodes.add(child)
  }
  const compiled = compileWith(tree, repeatsToCount(tree))
  // Counters take bits as lookarounds do, so a pattern with very many of those has to do without.
  return compiled === TOO_MANY_LOOKS ? compileWith(tree, new Set()) : compiled
}

function compileWith(tree: PatternNode, counted: ReadonlySet<PatternNode>): Compiled | string {
  if (sizeOf(tree, counted) > MOST_STEPS) return "counted repeats that are too large to spell out"

  let bitsTaken = 0
  const newBit = () => AT_END << ++bitsTaken
  const looks: Look[] = []
  const bits = { ahead: new Map<PatternNode, number>(), behind: new Map<PatternNode, number>() }
  const bitOf = (body: PatternNode, isBehind: boolean): number => {
    const known = isBehind ? bits.behind : bits.ahead
    let bit = known.get(body)
    if (bit === undefined) {
      // Read backward, the matches of a lookahead end at the places where it holds.
      const program = programOf(body, !isBehind, { counted, newBit, bitOf })
      bit = newBit()
      looks.push({ program, bit })
      known.set(body, bit)
    }
    return bit
  }
  const main = programOf(tree, false, { counted, newBit, bitOf })
  if (bitsTaken > MOST_BITS) return TOO_MANY_LOOKS
  return { main, looks, roundsSpelledOut: mostRoundsSpelledOut(tree, counted) }
}

/** What the programs of one pattern share. */
interface Shared {
  readonly counted: ReadonlySet<PatternNode>
  newBit(): number
  /** The bit of the places that have a match of `body` just behind them, or else just ahead. */
  bitOf(body: PatternNode, isBehind: boolean): number
}

function programOf(tree: PatternNode, isBackward: boolean, { counted, newBit, bitOf }: Shared): Program {
  const steps: Step[] = []
  const sets: CharacterNode[] = []
  const counts: Count[] = []

  function indexOf(set: CharacterNode): number {
    return sets.includes(set) ? sets.indexOf(set) : sets.push(set) - 1
  }

  function add(next: Step[], set = -1, asks = 0, wants = asks): Step {
    const step = { id: steps.length, set, asks, wants, enters: 0, next, family: steps.length }
    steps.push(step)
    return step
  }

  /** The step that matches `node` and goes on to `next`. */
  function before(next: Step, node: PatternNode): Step {
    switch (node.kind) {
      case "character":
        return add([next], indexOf(node))
      case "sequence":
        return isBackward ? node.parts.reduce(before, next) : node.parts.reduceRight(before, next)
      case "choice":
        return add(node.options.map((option) => before(next, option)))
      case "repeat": {
        if (counted.has(node)) return count(next, node)
        let step =
          node.max === Infinity ? loop(next, node.body) : optional(next, node.body, node.max - node.min)
        for (let round = 0; round < node.min; round++) step = before(step, node.body)
        return step
      }
      case "look": {
        const bit = bitOf(node.body, node.isBehind)
        return add([next], -1, bit, node.isNegated ? 0 : bit)
      }
      default:
        return add([next], -1, node.kind === "start" ? AT_START : AT_END)
    }
  }

  function count(next: Step, { body, min, max }: RepeatNode): Step {
    const width = widthOf(body) ?? 1
    const isSingle = body.kind === "character"
    const exit = max === Infinity ? loop(next, body) : next
    const entrance = add([])
    entrance.enters = newBit()
    counts.push({
      bit: entrance.enters,
      exit,
      width,
      shortest: width * Math.max(min, 1),
      longest: width * (max === Infinity ? min : max),
      set: isSingle ? indexOf(body) : -1,
      roundBit: isSingle ? 0 : bitOf(body, !isBackward),
    })
    return min === 0 ? add([entrance, next]) : entrance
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
  return { entry, size: steps.length, sets, counts, asks, isBackward, isAnchored: isAnchored(tree, edge) }
}
