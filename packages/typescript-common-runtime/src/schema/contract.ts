// What rules, the walk and the compiler know of each other.

import type { Mode, Problem, Shape } from "./library.ts"
import type { Entries, ValueType } from "./values/value-type.ts"

export type Key = string | number

/** Stands for the output of a value that is not valid. */
export const REFUSED: unique symbol = Symbol("refused")
/** Stands for the output of a value that is absent or dropped. */
export const LEFT_OUT: unique symbol = Symbol("left out")

/** A type of value that a rule may admit, and how a message names it. */
export interface Kind {
  readonly type: ValueType | "any"
  readonly label: string
}

/**
 * A schema in a form that no library owns. Zod and joi schemas are read into rules, so what JSON Schema needs
 * beyond either library is written once. The verdict comes first, on the value as it is sent.
 */
export interface Rule {
  readonly kinds: readonly Kind[]
  readonly shape: Shape
  /** Itself, unless it only stands for another. */
  readonly resolved: Rule
  /** It asks no other rule, and declares no part of a value. */
  readonly isLeaf: boolean
  /** `readOnly` in a request, `writeOnly` in a response. */
  readonly isDropped: boolean
  /** Whether a codec may have to write an outgoing value before it can be judged. */
  readonly encodes: boolean
  /** Whether every valid string, number, boolean and null is its own output. */
  readonly keepsScalars: boolean
  /** Whether an outgoing Date may stand for its day. */
  readonly takesDays: boolean

  check(value: unknown, walk: Walk): boolean
  /** What the program gets of a valid value. */
  output(value: unknown, walk: Walk): unknown
  /** The output, or `REFUSED`. */
  parse(value: unknown, walk: Walk): unknown
  /** Adds what it says about the output of a value that other rules may describe too. */
  collect(collector: Collector): void
  /** What is sent for a value of the program's. Only for a rule that `encodes`. */
  encode(value: unknown, key: Key, walk: Walk): unknown

  /** The simplest rule that gives the same verdict and output for every value of a type. */
  forType(type: ValueType | undefined): Rule
  /** The simplest rule that gives the same verdict and output for this value. */
  forValue(value: unknown, walk: Walk): Rule
  /** Whether a glance shows that an object cannot be valid. */
  excludes(value: Entries): boolean
  /** Whether a text or a list is too long, so that no costlier rule need look at it. */
  isOversized(value: unknown): boolean
  /** Whether null under this key counts as absent, in a mode that omits nulls. */
  omitsNullAt(key: string, walk: Walk): boolean
}

/** Which of the keywords that zod and joi have themselves was broken, so that each can say it in its own way. */
export type Fault =
  | { readonly keyword: "type"; readonly rule: Rule; readonly value: unknown }
  | { readonly keyword: "required"; readonly rule: Rule; readonly value?: undefined }
  | { readonly keyword: "additionalProperties" }
  | { readonly keyword: "pattern"; readonly pattern: RegExp }
  | {
      readonly keyword: "minimum" | "maximum"
      readonly of: "number" | "string" | "array"
      readonly limit: number | bigint
      readonly isExclusive?: boolean
    }

/** The message of a problem, perhaps with its fault. */
export type Complaint = string | { readonly message: string; readonly fault: Fault }

export interface Finding extends Problem {
  readonly fault?: Fault | undefined
}

export interface WalkMode extends Mode {
  /**
   * The value is as on the wire, and its output lacks only what is undeclared: nothing is converted or filled
   * in, no marked part is dropped, and no function of the user's runs.
   */
  readonly verbatim?: boolean | undefined
}

/** What a rule may ask of the walk that applies it. */
export interface Walk {
  readonly mode: WalkMode
  /** Whether a dropped part goes unchecked, because it is about to be left out of what is sent. */
  readonly skipsDropped: boolean
  /** Whether it is worth looking for another fault after one was found. */
  readonly wantsMore: boolean
  /** A walk that does not report, and omits no null. */
  readonly exact: Walk

  fail(complaint: Complaint, ...below: readonly Key[]): false
  /** Fails for the kind of the value, which an outgoing problem names. */
  failKind(message: string, fault?: Fault): false
  /** Checks the rule of a helper, whose problems have no fault, since its library knows none of them. */
  checkInHelper(rule: Rule, value: unknown): boolean
  /** Notes an error that a user's function threw, as the cause of what then fails. */
  blame(error: unknown): void
  /** The first problem of a value, without reporting it. */
  problemOf(rule: Rule, value: unknown): string | undefined
  /** Up to `most` problems of a value, without reporting them. */
  problemsOf(rule: Rule, value: unknown, most: number): readonly Problem[]
  /** Notes a verdict that dropping a part of the value could overturn, as that of `minProperties`. */
  askForRecheck(): void

  /** Checks a property or an item, as it was given. `isShared` where another rule checks the same one. */
  checkAt(key: Key, rule: Rule, given: unknown, isShared?: boolean): boolean
  /** Checks a value that other rules check too. */
  checkShared(rule: Rule, value: unknown): boolean
  /** Tries a rule without reporting. */
  matches(rule: Rule, value: unknown): boolean
  /** The output, or `REFUSED`, by the quickest way. */
  parse(rule: Rule, value: unknown): unknown
  /** As `parse`, for a property or an item as it was given. */
  parseAt(key: Key, rule: Rule, given: unknown): unknown
  /** As `parseAt`, but anything besides `REFUSED` and `LEFT_OUT` may stand for the output. */
  judgeAt(key: Key, rule: Rule, given: unknown): unknown
  /** The output of a valid value. */
  outputOf(rule: Rule, value: unknown): unknown

  /** Undefined if the object has no such property, or none that would be sent. */
  read(object: Entries, key: string): unknown
  /** The keys for which `read` gives a value. */
  keysOf(object: Entries): string[]
  /** What stands for `given` on the wire, one level deep. Without a rule, as `JSON.stringify` has it. */
  toWire(given: unknown, key: Key, rule?: Rule): unknown
  /** The output of a value that no rule describes further. */
  whole(value: unknown): unknown
  /** What `owner` has worked out during this walk, by value. */
  memoOf<Result>(owner: object): Map<unknown, Result>
}

export interface Property {
  readonly rule: Rule
  readonly required: boolean
  /** Short for a `DroppedRule` around `rule`. */
  readonly dropped?: boolean | undefined
  readonly makeDefault?: (() => unknown) | undefined
}

/** What one rule says about the parts of an object or an array. */
export interface Structure {
  readonly properties?: ReadonlyMap<string, Property>
  /** The properties that have one. */
  readonly defaults?: readonly (readonly [string, Property])[]
  /** Names that count as declared because `required` or `dependentRequired` has them. */
  readonly named?: readonly string[]
  /** Every rule that applies to an item or a property. */
  rulesAt(key: Key): readonly Rule[]
  omitsNullAt?(key: string, walk: Walk): boolean
  /** What holds the place of an item that is dropped. Without it, later items move up. */
  fillerAt?(index: number): null | undefined
}

/** How to make the output of a value that may not be valid: see `Mode`. */
export type Forgiveness = "lenient" | "trusting"

/** Gathers what all the rules that match one value say about its output. */
export interface Collector {
  value: unknown
  readonly walk: Walk
  readonly forgiveness: Forgiveness | undefined
  readonly structures: Structure[]
  /** The structures of rules that only test the value. They can keep a key, but never close an object. */
  readonly tests: Structure[]
  isDropped: boolean
  /** Applied last, to the output that the structures give. */
  convert: ((output: unknown) => unknown) | undefined
  /** Each rule is visited once, however many lead to it. */
  visit(rule: Rule): void
  /** As `visit`, for an `if` or a `contains` that the value matches. */
  visitTest(rule: Rule): void
}

/** Gives the output of a valid value, or `REFUSED`. */
export type Parser = (value: unknown, walk: Walk) => unknown

/** Checks an object or an array and makes its output, in one loop. */
export interface Pass {
  /** Call it on the pass each time: compiled code takes its place once the schema is busy. */
  readonly parse: Parser
}

/** Makes the quick passes over objects and arrays for one mode: tables at first, then compiled code. */
export interface Compiler {
  /** The same, for the mode that omits no null. */
  readonly exact: Compiler | undefined
  /** Undefined where the rule, or this value, must be walked. */
  passFor(rule: Rule, value: unknown, wantsOutput: boolean): Pass | undefined
  /** Compiles an object schema from its next use on, however little work it has had, where that is allowed. */
  markBusy(rule: Rule): void
}
