import {
  type CharacterNode,
  type PatternNode,
  parsePattern,
} from "@routewright/typescript-common-runtime/schema"
import type { Random } from "./random.ts"

/** From the most readable to the least. */
const CLASSES = [
  "abcdefghijklmnopqrstuvwxyz",
  "0123456789",
  "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
  "-_!@#$*",
  " .:/+=,;%&?()[]{}<>|\\^~`'\"\t\r\n",
]
/** After this many repetitions, a quantifier just repeats its last text. */
const VARIED_ROUNDS = 40

/** No text is made that is much longer. */
export const LONGEST_TEXT = 100_000

const trees = new WeakMap<RegExp, PatternNode>()
const alphabets = new WeakMap<CharacterNode, readonly (readonly string[])[]>()

export interface Attempt {
  /** How long the text should be, as far as the pattern leaves that open. */
  readonly length: number
  /** The most repetitions that one quantifier adds beyond its minimum. */
  readonly share: number
  /** Takes letters, digits and signs in turn, as the look-aheads of a password's pattern want. */
  readonly isMixed: boolean
}

/** Text that is likely to match. Look-arounds and backreferences are passed over, so it must be checked. */
export function textMatching(pattern: RegExp, attempt: Attempt, random: Random): string {
  const tree = trees.get(pattern) ?? parsePattern(pattern)
  trees.set(pattern, tree)
  let slack = attempt.length - shortest(tree)
  let turn = 0

  function write(node: PatternNode): string {
    if (slack < -LONGEST_TEXT) return ""
    switch (node.kind) {
      case "character": {
        const classes = alphabetOf(node)
        return random.pick(classes[attempt.isMixed ? turn++ % Math.min(classes.length, 4) : 0] ?? [""])
      }
      case "sequence":
        return node.parts.map(write).join("")
      case "choice": {
        const option = random.pick(node.options)
        slack -= shortest(option) - shortest(node)
        return write(option)
      }
      case "repeat": {
        const unit = Math.max(shortest(node.body), 1)
        const added = Math.max(Math.min(node.max - node.min, attempt.share, Math.floor(slack / unit)), 0)
        slack -= added * unit
        const rounds = node.min + added
        const varied = Array.from({ length: Math.min(rounds, VARIED_ROUNDS) }, () => write(node.body))
        return varied.join("").padEnd(Math.min(rounds * unit, LONGEST_TEXT), varied.at(-1))
      }
      default:
        return ""
    }
  }
  return write(tree)
}

function shortest(node: PatternNode): number {
  switch (node.kind) {
    case "character":
      return 1
    case "sequence":
      return node.parts.reduce((sum, part) => sum + shortest(part), 0)
    case "choice":
      return Math.min(...node.options.map(shortest))
    case "repeat":
      return node.min * shortest(node.body)
    default:
      return 0
  }
}

/** The characters that a node admits, by class. */
function alphabetOf(node: CharacterNode): readonly (readonly string[])[] {
  let classes = alphabets.get(node)
  if (!classes) {
    classes = CLASSES.map((it) => [...it].filter(node.admits)).filter((it) => it.length > 0)
    if (classes.length === 0) classes = [[beyondAscii(node)]]
    alphabets.set(node, classes)
  }
  return classes
}

function beyondAscii({ admits }: CharacterNode): string {
  for (let code = 0; code < 0x20000; code++) {
    const isSurrogate = code >= 0xd800 && code <= 0xdfff
    if (!isSurrogate && admits(String.fromCodePoint(code))) return String.fromCodePoint(code)
  }
  return ""
}
