import { Alphabet, type Letter } from "./alphabet.ts"
import { Counter } from "./counter.ts"
import { AT_END, AT_START, type Program, type Step } from "./program.ts"

/** Where all attempts stand after a character. */
interface State {
  readonly steps: readonly Step[]
  /** Its outlook at a place with no bits, as nearly all places are. The others are in `marked`, by their bits. */
  plain: Outlook | undefined
  marked: Map<number, Outlook> | undefined
}

/** Where the attempts of a state get to at one place, before the next character. */
interface Outlook {
  readonly isComplete: boolean
  /** The steps that consume a character. */
  readonly waiting: readonly Step[]
  /** The bits of the counted repeats that an attempt enters here. */
  readonly enters: number
  /** The state after each letter, by the letter's id. */
  readonly next: (State | undefined)[]
}

/** Bounds the cache of states. It counts their steps, and `STATE_WEIGHT` more for each state. */
const MOST_REMEMBERED = 300_000
const STATE_WEIGHT = 50
/**
 * Caching costs more than it saves if states never recur. So a full cache is emptied only after this many misses
 * for each state in it.
 */
const REST_PER_STATE = 16

/** Follows all attempts at a match at once, and remembers the states that they pass through. */
export class Automaton {
  readonly #program: Program
  readonly #alphabet: Alphabet
  readonly #isUnicode: boolean
  readonly #counters: readonly Counter[]
  /** The bits of the counters that have attempts in this scan. */
  #counting = 0
  readonly #states = new Map<string, State>()
  #remembered = 0
  #rested = 0
  #initial: State
  /** Marks that need no clearing: the last pass that met a step or family, and the family's best step in it. */
  readonly #metIn: Float64Array
  readonly #best: Int32Array
  #pass = 0

  constructor(program: Program, isUnicode: boolean) {
    this.#program = program
    this.#alphabet = new Alphabet(program.sets)
    this.#isUnicode = isUnicode
    this.#counters = program.counts.map((count) => new Counter(count))
    this.#initial = stateOf([program.entry])
    this.#metIn = new Float64Array(program.size)
    this.#best = new Int32Array(program.size)
  }

  /** Whether anything matches. With a `bit` it goes on instead, and sets that in `marks` where matches end. */
  scan(text: string, marks: Int32Array | undefined, bit = 0): boolean {
    const { asks, isBackward } = this.#program
    const last = isBackward ? 0 : text.length
    let state = this.#initial
    let exits = 0
    this.#counting = 0
    for (let at = text.length - last; state.steps.length > 0 || this.#counting !== 0; ) {
      const edges = (at === 0 ? AT_START : 0) | (at === text.length ? AT_END : 0)
      const place = ((edges | (marks?.[at] ?? 0)) & asks) | exits
      const outlook = (place === 0 ? state.plain : state.marked?.get(place)) ?? this.#lookOut(state, place)
      if (outlook.isComplete) {
        if (!marks || bit === 0) return true
        marks[at] = (marks[at] ?? 0) | bit
      }
      if (at === last) break

      const code = this.#codeFrom(text, at)
      const letter = this.#alphabet.letterOf(code)
      state = outlook.next[letter.id] ?? this.#advance(outlook, letter)
      at += (code > 0xffff ? 2 : 1) * (isBackward ? -1 : 1)
      exits = outlook.enters | this.#counting && this.#count(outlook.enters, letter, marks?.[at] ?? 0)
    }
    return false
  }

  /** Moves the counters past a letter, to a place with these marks. Gives the bits of those that may be left. */
  #count(enters: number, letter: Letter, marks: number): number {
    let exits = 0
    for (const counter of this.#counters) {
      const { bit, set, roundBit } = counter.count
      if (enters & bit) {
        if (!(this.#counting & bit)) counter.start()
        this.#counting |= bit
        counter.enter()
      } else if (!(this.#counting & bit)) continue
      if (counter.advance(set < 0 ? (marks & roundBit) !== 0 : letter.isIn[set] === true)) exits |= bit
      else if (counter.isSpent) this.#counting &= ~bit
    }
    return exits
  }

  #codeFrom(text: string, at: number): number {
    const { isBackward } = this.#program
    const unit = text.charCodeAt(isBackward ? at - 1 : at)
    if (unit < 0xd800 || !this.#isUnicode) return unit
    const pair = text.codePointAt(isBackward ? at - 2 : at) ?? 0
    return pair > 0xffff ? pair : unit
  }

  #lookOut(state: State, place: number): Outlook {
    const pass = ++this.#pass
    const waiting: Step[] = []
    const open = state.steps.slice()
    for (const { bit, exit } of this.#program.counts) if (place & bit) open.push(exit)
    let isComplete = false
    let enters = 0
    for (let step = open.pop(); step; step = open.pop()) {
      if (this.#metIn[step.id] === pass || (place & step.asks) !== step.wants) continue
      this.#metIn[step.id] = pass
      if (step.set >= 0) waiting.push(step)
      else if (step.enters !== 0) enters |= step.enters
      else if (step.next.length === 0) isComplete = true
      else for (const next of step.next) open.push(next)
    }

    const outlook = { isComplete, waiting: this.#bestOfFamilies(waiting), enters, next: [] }
    if (this.#remembered > MOST_REMEMBERED) return outlook
    this.#remembered += waiting.length + STATE_WEIGHT
    if (place === 0) state.plain = outlook
    else state.marked = (state.marked ?? new Map()).set(place, outlook)
    return outlook
  }

  /** Keeps one step of each family. Without this, `a(?:.|ab){0,5000}c` would keep thousands of attempts going. */
  #bestOfFamilies(steps: Step[]): Step[] {
    const pass = ++this.#pass
    let isCrowded = false
    for (const { id, family } of steps) {
      const isRival = this.#metIn[family] === pass
      if (!isRival || id > (this.#best[family] ?? 0)) this.#best[family] = id
      this.#metIn[family] = pass
      isCrowded ||= isRival
    }
    return isCrowded ? steps.filter(({ id, family }) => this.#best[family] === id) : steps
  }

  #advance(outlook: Outlook, letter: Letter): State {
    const { entry, isAnchored } = this.#program
    const steps = isAnchored ? [] : [entry]
    for (const { set, next } of outlook.waiting) if (letter.isIn[set] && next[0]) steps.push(next[0])
    if (this.#remembered > MOST_REMEMBERED) {
      if (++this.#rested > REST_PER_STATE * this.#states.size) this.#forget()
      return stateOf(steps)
    }

    const key = Int32Array.from(steps, (step) => step.id)
      .sort()
      .join()
    const state = this.#states.get(key) ?? stateOf(steps)
    this.#states.set(key, state)
    this.#remembered++
    outlook.next[letter.id] = state
    return state
  }

  #forget(): void {
    this.#states.clear()
    this.#remembered = 0
    this.#rested = 0
    this.#initial = stateOf([this.#program.entry])
  }
}

function stateOf(steps: readonly Step[]): State {
  return { steps, plain: undefined, marked: undefined }
}
