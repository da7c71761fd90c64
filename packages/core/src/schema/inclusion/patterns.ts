// Compares what patterns match, by running their automata side by side over every kind of character.
import {
  type CharacterNode,
  type PatternNode,
  parsePattern,
} from "@routewright/typescript-common-runtime/schema"
import type { StringSchema } from "../model.ts"

const MOST_STATES = 2000
const MOST_CONFIGURATIONS = 5000

/**
 * The characters to try, the most readable first. The last four stand for everything beyond ASCII: a letter,
 * a space, a line break and a surrogate pair.
 */
const CHARACTERS = [
  ...new Set([
    ..."abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    ...Array.from({ length: 128 }, (_, code) => String.fromCharCode((code + 33) % 128)),
    ..."\u00e9\u00a0\u2028\u{1f600}",
  ]),
]

/** Matches a character class that names non-ASCII characters, for which `CHARACTERS` has too few samples. */
const BEYOND_ASCII = /[^\0-\x7f]|\\(?:[upP]|x[89a-fA-F]|[23][0-7]{2})/

type Strings = Pick<StringSchema, "patterns" | "minLength" | "maxLength">

/**
 * True where `wide` admits every text that `narrow` does, by their patterns and lengths. Otherwise the shortest
 * text that only `narrow` admits, or undefined where the patterns are too rich to tell.
 */
export function comparePatterns(wide: Strings, narrow: Strings): true | string | undefined {
  if (!wide.patterns?.length && !narrow.patterns?.length) return compareLengths(wide, narrow)
  const demanded = (wide.patterns ?? []).map((it) => new Automaton(it))
  if (demanded.some((it) => !it.isSupported)) return undefined
  const all = [
    ...demanded,
    ...(narrow.patterns ?? []).map((it) => new Automaton(it)).filter((it) => it.isSupported),
  ]
  const sets = all.flatMap((it) => it.sets)
  const kinds = new Map(
    CHARACTERS.toReversed().map((it) => [sets.map((set) => +set.admits(it)).join(""), it]),
  )
  const alphabet = CHARACTERS.filter((it) => [...kinds.values()].includes(it))
  // Beyond this length, no bound tells two lengths apart.
  const counted = Math.max(wide.minLength ?? 0, (wide.maxLength ?? -1) + 1, narrow.minLength ?? 0)
  const fits = ({ minLength = 0, maxLength = Infinity }: Strings, length: number) =>
    length >= minLength && length <= maxLength

  const seen = new Set<string>()
  const open = [{ text: "", length: 0, states: all.map((it) => it.start) }]
  for (const { text, length, states } of open) {
    const matches = all.map((it, index) => it.accepts(states[index] ?? [], length === 0))
    const isOffered = fits(narrow, length) && matches.slice(demanded.length).every(Boolean)
    if (isOffered && !(fits(wide, length) && matches.slice(0, demanded.length).every(Boolean))) return text
    if (length >= (narrow.maxLength ?? Infinity)) continue
    for (const character of alphabet) {
      const next = all.map((it, index) => it.step(states[index] ?? [], character, length === 0))
      const isDead = all.some((it, index) => index >= demanded.length && it.isDead(next[index] ?? []))
      const key = `${Math.min(length + 1, counted)} ${next.join(" ")}`
      if (isDead || seen.has(key)) continue
      if (seen.add(key).size > MOST_CONFIGURATIONS) return undefined
      open.push({ text: text + character, length: length + 1, states: next })
    }
  }
  return true
}

/** What the search would find with no pattern, one character at a time. */
function compareLengths(
  wide: Strings,
  { minLength = 0, maxLength = Infinity }: Strings,
): true | string | undefined {
  const isTooShort = minLength < (wide.minLength ?? 0)
  const length = isTooShort ? minLength : Math.max(minLength, (wide.maxLength ?? Infinity) + 1)
  if (length === Infinity || length > maxLength) return true
  return length > MOST_CONFIGURATIONS ? undefined : "a".repeat(length)
}

interface State {
  /** The condition for leaving this state. Without one, it can be left without consuming a character. */
  readonly guard?: CharacterNode | "start" | "end"
  readonly next: number[]
}

const MATCHED = 0

/**
 * A pattern as a nondeterministic automaton. A list of states stands for all matches that are still possible.
 */
class Automaton {
  readonly start: readonly number[]
  readonly sets: CharacterNode[] = []
  readonly #states: State[] = [{ next: [] }]
  isSupported: boolean

  constructor(pattern: RegExp) {
    // Without the flag, a character beyond the basic plane counts as two.
    this.isSupported = pattern.flags === "u"
    this.start = [this.#build(parsePattern(pattern), MATCHED)]
  }

  accepts(states: readonly number[], isAtStart: boolean): boolean {
    return this.#reach(states, isAtStart, true).has(MATCHED)
  }

  step(states: readonly number[], character: string, isAtStart: boolean): number[] {
    const reached = this.#reach(states, isAtStart, false)
    if (reached.has(MATCHED)) return [MATCHED]
    const next = [...reached].flatMap((index) => {
      const { guard, next: targets = [] } = this.#states[index] ?? {}
      return typeof guard === "object" && guard.admits(character) ? targets : []
    })
    return [...new Set([...this.start, ...next])].sort((a, b) => a - b)
  }

  /** Whether no text that goes on from here can match. */
  isDead(states: readonly number[]): boolean {
    const reached = [...this.#reach(states, false, true)]
    return reached.every((index) => index !== MATCHED && typeof this.#states[index]?.guard !== "object")
  }

  #reach(states: readonly number[], isAtStart: boolean, isAtEnd: boolean): Set<number> {
    const reached = new Set(states)
    for (const index of reached) {
      const { guard, next = [] } = this.#states[index] ?? {}
      if (!guard || (guard === "start" && isAtStart) || (guard === "end" && isAtEnd))
        for (const it of next) reached.add(it)
    }
    return reached
  }

  #add(state: State): number {
    this.isSupported &&= this.#states.length < MOST_STATES
    return this.#states.push(state) - 1
  }

  /** The state from which `node` leads to `next`. */
  #build(node: PatternNode, next: number): number {
    switch (node.kind) {
      case "character":
        this.isSupported &&= !BEYOND_ASCII.test(node.source)
        if (!this.sets.includes(node)) this.sets.push(node)
        return this.#add({ guard: node, next: [next] })
      case "start":
      case "end":
        return this.#add({ guard: node.kind, next: [next] })
      case "sequence":
        return node.parts.reduceRight((after, part) => this.#build(part, after), next)
      case "choice":
        return this.#add({ next: node.options.map((it) => this.#build(it, next)) })
      case "repeat": {
        let first = next
        if (node.max === Infinity) {
          const loop: State = { next: [next] }
          first = this.#add(loop)
          loop.next.push(this.#build(node.body, first))
        }
        const rounds = node.max === Infinity ? node.min : node.max
        for (let round = rounds; round > 0 && this.isSupported; round--) {
          const body = this.#build(node.body, first)
          first = this.#add({ next: round > node.min ? [body, next] : [body] })
        }
        return first
      }
      default:
        this.isSupported = false
        return next
    }
  }
}
