// Proves that a backtracking engine runs a pattern in linear time. A pattern that fails here may still be harmless.
import { type CharacterNode, childrenOf, isAnchored, type PatternNode, trim } from "./tree.ts"

const MOST_STEPS_ONCE = 10_000
const MOST_STEPS_AT_EACH_PLACE = 64

export function isSafeToBacktrack(whole: PatternNode): boolean {
  // Once a final `[a-z]+` has its first round the match is certain, so its other rounds are read only once.
  const tree = trim(whole, "end", ({ body }) => body.kind === "character")
  const { ways, length } = effortOf(tree)
  if (!isAnchored(tree, "start")) return ways * length <= MOST_STEPS_AT_EACH_PLACE
  return ways * length <= MOST_STEPS_ONCE || isPredictable(tree, NOTHING)
}

/** Bounds on how many paths lead through a node, and on the steps of each. */
function effortOf(node: PatternNode): { ways: number; length: number } {
  const children = childrenOf(node).map(effortOf)
  const length = children.reduce((sum, it) => sum + it.length, 1)
  if (node.kind === "choice") return { ways: children.reduce((sum, it) => sum + it.ways, 0), length }
  const ways = children.reduce((product, it) => product * it.ways, 1)
  if (node.kind === "repeat") {
    if (node.max === Infinity) return { ways: Infinity, length }
    return { ways: (node.max - node.min + 1) * ways ** node.max, length: length * Math.max(node.max, 1) }
  }
  // A backreference costs no more than its group did. Any other opaque node could hold anything.
  return { ways: node.kind === "opaque" && node.feature !== "a backreference" ? Infinity : ways, length }
}

/** A bit for each ASCII character, and one for all the others together. */
type Characters = bigint
const NOTHING: Characters = 0n
const BEYOND_ASCII: Characters = 1n << 128n

/** Whether the next character settles every choice, so that each step back fails at once. */
function isPredictable(node: PatternNode, following: Characters): boolean {
  switch (node.kind) {
    case "sequence": {
      let next = following
      return node.parts.toReversed().every((part) => {
        const holds = isPredictable(part, next)
        next = openingOf(part, next)
        return holds
      })
    }
    case "choice": {
      let taken = NOTHING
      const isDistinct = (option: PatternNode) => {
        const [before, opening] = [taken, openingOf(option, following)]
        taken |= opening
        return (before & opening) === NOTHING && isPredictable(option, following)
      }
      return node.options.filter(mayBeEmpty).length <= 1 && node.options.every(isDistinct)
    }
    case "repeat": {
      const again = openingOf(node.body, NOTHING)
      if (mayBeEmpty(node.body) || (node.min < node.max && (again & following) !== NOTHING)) return false
      return isPredictable(node.body, node.max > 1 ? again | following : following)
    }
    default:
      return node.kind !== "look" && node.kind !== "opaque"
  }
}

function mayBeEmpty(node: PatternNode): boolean {
  if (node.kind === "sequence") return node.parts.every(mayBeEmpty)
  if (node.kind === "choice") return node.options.some(mayBeEmpty)
  return node.kind === "repeat" ? node.min === 0 || mayBeEmpty(node.body) : node.kind !== "character"
}

/** The characters that can come first in the node and what follows it. */
function openingOf(node: PatternNode, following: Characters): Characters {
  switch (node.kind) {
    case "character":
      return charactersOf(node)
    case "sequence":
      return node.parts.reduceRight((next, part) => openingOf(part, next), following)
    case "choice":
      return node.options.reduce((all, option) => all | openingOf(option, following), NOTHING)
    case "repeat":
      return openingOf(node.body, following) | (node.min === 0 ? following : NOTHING)
    default:
      return following
  }
}

const MAY_LEAVE_ASCII = /^\.|^\[\^|\\[sSWDpPux\d]|[^ -~]/
const known = new WeakMap<CharacterNode, Characters>()

function charactersOf(node: CharacterNode): Characters {
  let characters = known.get(node)
  if (characters === undefined) {
    characters = MAY_LEAVE_ASCII.test(node.source) ? BEYOND_ASCII : NOTHING
    for (let code = 0; code < 128; code++) {
      if (node.admits(String.fromCharCode(code))) characters |= 1n << BigInt(code)
    }
    known.set(node, characters)
  }
  return characters
}
