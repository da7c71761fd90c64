import { dayOf, otherSpellings } from "../../wire/conversions.ts"
import {
  type Compiler,
  type Complaint,
  type Fault,
  type Finding,
  type Key,
  LEFT_OUT,
  REFUSED,
  type Rule,
  type Walk,
  type WalkMode,
} from "../contract.ts"
import type { Problem } from "../library.ts"
import { JsonView, UNWRITABLE } from "../values/json-view.ts"
import { describeKind, type Entries, isContainer, isPlain, readKey, readOwn } from "../values/value-type.ts"
import { problemsOf, Report } from "./report.ts"

export interface WalkOptions {
  readonly mode: WalkMode
  /** Without it, every rule is walked. */
  readonly compiler?: Compiler | undefined
}

const WALKED: WalkOptions = { mode: {} }
/** A verdict that took this many tries is remembered. Any other is cheap enough to work out again. */
const WORTH_REMEMBERING = 4
/**
 * A search for faults skips parts that the quick pass finds valid. An invalid part is then read again at each
 * level above it, so the search stops asking below this depth.
 */
const DEEPEST_SKIP = 6

/** One walk over one value. It stops at the first fault, unless it was asked to report problems. */
export class ValueWalk implements Walk {
  readonly mode: WalkMode
  readonly #compiler: Compiler | undefined
  readonly #report: Report | undefined
  /** The walk that tries rules for this one, and keeps all that is remembered. */
  readonly #quiet: ValueWalk
  #exact: ValueWalk | undefined
  #view: JsonView | undefined
  #memos: Map<object, Map<unknown, unknown>> | undefined
  #tries = 0
  #needsRecheck = false
  /** The value that is being checked, before it was made fit to send. */
  #given: unknown
  #thrown: unknown

  constructor(maxProblems = 0, quiet?: ValueWalk, { mode, compiler }: WalkOptions = WALKED) {
    this.mode = quiet ? quiet.mode : mode
    this.#compiler = quiet ? quiet.#compiler : compiler
    this.#report = maxProblems > 0 ? new Report(maxProblems) : undefined
    this.#quiet = quiet ?? (this.#report ? new ValueWalk(0, undefined, { mode, compiler }) : this)
  }

  /** A walk that says what is wrong, and remembers the verdicts of this one. */
  reporting(maxProblems: number): ValueWalk {
    return new ValueWalk(maxProblems, this.#quiet)
  }

  get findings(): readonly Finding[] {
    return this.#report?.findings ?? []
  }

  get problems(): Problem[] {
    return problemsOf(this.findings)
  }

  /** The error of a user's function that stands behind a problem. */
  get thrown(): unknown {
    return this.#thrown
  }

  get hasBigInteger(): boolean {
    return this.#quiet.#view?.hasBigInteger ?? false
  }

  get needsRecheck(): boolean {
    return this.#quiet.#needsRecheck
  }

  get skipsDropped(): boolean {
    return this.mode.outgoing === true && !this.mode.verbatim
  }

  get wantsMore(): boolean {
    return this.#report?.hasRoom ?? false
  }

  get exact(): Walk {
    const quiet = this.#quiet
    if (!this.mode.omitsNulls) return quiet
    if (!quiet.#exact) {
      quiet.#exact = new ValueWalk(0, undefined, {
        mode: { ...this.mode, omitsNulls: false },
        compiler: this.#compiler?.exact,
      })
      quiet.#exact.#view = this.#json
    }
    return quiet.#exact
  }

  fail(complaint: Complaint, ...below: readonly Key[]): false {
    this.#report?.add(complaint, below)
    return false
  }

  failKind(wanted: string, fault?: Fault): false {
    const message = this.mode.outgoing ? `${wanted}, got ${describeKind(this.#given)}` : wanted
    return this.fail(fault ? { message, fault } : message)
  }

  checkInHelper(rule: Rule, value: unknown): boolean {
    if (this.#report) this.#report.helpers++
    const isValid = rule.check(value, this)
    if (this.#report) this.#report.helpers--
    return isValid
  }

  blame(error: unknown): void {
    this.#thrown ??= error
  }

  problemOf(rule: Rule, value: unknown): string | undefined {
    return this.problemsOf(rule, value, 1)[0]?.message
  }

  problemsOf(rule: Rule, value: unknown, most: number): readonly Problem[] {
    const walk = this.reporting(most)
    walk.#given = value
    rule.check(value, walk)
    return walk.problems
  }

  askForRecheck(): void {
    this.#quiet.#needsRecheck = true
  }

  /** Checks the whole value, or the part at which the report stands. */
  checkGiven(rule: Rule, given: unknown, key: Key = "", isShared = false): boolean {
    if (this.skipsDropped && rule.isDropped) return true
    const outer = this.#given
    this.#given = given
    const value = this.toWire(given, key, rule)
    const isValid = isShared ? this.checkShared(rule, value) : rule.check(value, this)
    this.#given = outer
    return isValid
  }

  checkAt(key: Key, rule: Rule, given: unknown, isShared = false): boolean {
    if (!this.#report) return this.#judgeAt(key, rule, given, isShared) !== REFUSED
    const mayBeSkipped = this.#compiler && this.#report.path.length < DEEPEST_SKIP && isContainer(given)
    if (mayBeSkipped && this.judgeAt(key, rule, given) !== REFUSED) return true
    this.#report.path.push(key)
    const isValid = this.checkGiven(rule, given, key, isShared)
    this.#report.path.pop()
    return isValid
  }

  checkShared(rule: Rule, value: unknown): boolean {
    if (this.matches(rule, value)) return true
    if (this.wantsMore) rule.check(value, this)
    return false
  }

  /**
   * Wherever several rules meet one value they come through here, and costly verdicts are remembered: that
   * keeps nested and recursive unions from taking exponential time.
   */
  matches(rule: Rule, value: unknown): boolean {
    const quiet = this.#quiet
    const sole = rule.forValue(value, quiet)
    if (sole.isLeaf) return sole.check(value, quiet)

    const before = quiet.#tries++
    const known = quiet.#memos?.get(sole)?.get(value)
    if (known !== undefined) return known === true
    const pass = this.#compiler?.passFor(sole, value, false)
    const verdict = pass ? pass.parse(value, quiet) !== REFUSED : sole.check(value, quiet)
    if (quiet.#tries - before > WORTH_REMEMBERING) this.memoOf(sole).set(value, verdict)
    return verdict
  }

  parse(rule: Rule, value: unknown): unknown {
    const quiet = this.#quiet
    const sole = rule.forValue(value, quiet)
    const pass = this.#compiler?.passFor(sole, value, true)
    return pass ? pass.parse(value, quiet) : sole.parse(value, quiet)
  }

  parseAt(key: Key, rule: Rule, given: unknown): unknown {
    if (this.skipsDropped && rule.isDropped) return LEFT_OUT
    const value = this.toWire(given, key, rule)
    return value === undefined && typeof key === "string" ? LEFT_OUT : this.parse(rule, value)
  }

  judgeAt(key: Key, rule: Rule, given: unknown): unknown {
    return this.#judgeAt(key, rule, given, true)
  }

  #judgeAt(key: Key, rule: Rule, given: unknown, isShared: boolean): unknown {
    if (this.skipsDropped && rule.isDropped) return LEFT_OUT
    const value = this.toWire(given, key, rule)
    if (value === undefined && typeof key === "string") return LEFT_OUT
    const isValid = isShared || this.#compiler ? this.matches(rule, value) : rule.check(value, this)
    return isValid ? given : REFUSED
  }

  outputOf(rule: Rule, value: unknown): unknown {
    const quiet = this.#quiet
    const sole = rule.forValue(value, quiet)
    const pass = this.#compiler?.passFor(sole, value, true)
    const output = pass ? pass.parse(value, quiet) : REFUSED
    // A default comes here unjudged.
    return output === REFUSED ? sole.output(value, quiet) : output
  }

  read(object: Entries, key: string): unknown {
    if (!this.mode.outgoing) return isPlain(object) ? readOwn(object, key) : readKey(object, key)
    const given = readOwn(object, key)
    return given instanceof Date || this.#json.of(given, key) !== undefined ? given : undefined
  }

  keysOf(object: Entries): string[] {
    const { outgoing } = this.mode
    return Object.keys(object).filter(
      (key) => (outgoing ? this.read(object, key) : object[key]) !== undefined,
    )
  }

  toWire(given: unknown, key: Key, rule?: Rule): unknown {
    if (!this.mode.outgoing || this.mode.verbatim) return given
    if (rule?.encodes && (isContainer(given) || this.#json.of(given, "") !== undefined))
      return rule.encode(given, key, this)
    const value = this.#json.of(given, key)
    if (!rule || !(given instanceof Date) || value === UNWRITABLE || this.matches(rule, value)) return value
    return (
      otherSpellings(given).find((it) => this.matches(rule, it)) ?? (rule.takesDays ? dayOf(given) : value)
    )
  }

  whole(value: unknown): unknown {
    return this.mode.outgoing ? this.#json.deep(value) : value
  }

  memoOf<Result>(owner: object): Map<unknown, Result> {
    const quiet = this.#quiet
    quiet.#memos ??= new Map()
    const memo = quiet.#memos.get(owner) ?? new Map()
    if (memo.size === 0) quiet.#memos.set(owner, memo)
    return memo as Map<unknown, Result>
  }

  get #json(): JsonView {
    this.#quiet.#view ??= new JsonView()
    return this.#quiet.#view
  }
}
