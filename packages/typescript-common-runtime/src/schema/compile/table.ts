// A pass that reads its schema from a table. All schemas share these loops, so V8 optimizes them within a few
// requests, and they make no code from strings.

import { LEFT_OUT, type Parser, type Property, REFUSED, type Rule, type Walk } from "../contract.ts"
import { type ArrayRule, checkUnique } from "../rules/array.ts"
import { ScalarRule } from "../rules/leaves.ts"
import type { ObjectRule } from "../rules/object.ts"
import { type Entries, isPlain, writeKey } from "../values/value-type.ts"
import { fillDefaults } from "../walk/output.ts"
import { isWalked, type Job, leafOf, otherKeysOf, type Pass, propertyWalker } from "./job.ts"
import { KeyTable } from "./key-table.ts"

/** Stands for Infinity, since V8 keeps a small integer in the object itself. */
const LONG = 2 ** 29

/** Is told how many properties or items a table has checked. */
export interface Tally {
  count(parts: number): void
}

/** A property or the items of a schema: the leaf or the pass that takes each type of ordinary value. */
class Slot {
  readonly isRequired: boolean
  readonly hasDefault: boolean
  // These admit the commonest scalars without asking a leaf, which is rarely in the processor's cache.
  readonly #freeLength: number = -1
  readonly #takesIntegers: boolean = false
  readonly #takesBooleans: boolean = false
  readonly #takesNull: boolean = false
  readonly #string: Rule | undefined
  readonly #number: Rule | undefined
  readonly #boolean: Rule | undefined
  readonly #null: Rule | undefined
  readonly #object: Pass | undefined
  readonly #array: Pass | undefined
  readonly #isOutgoing: boolean

  constructor({ rule, required = false, makeDefault }: Partial<Property> & { rule: Rule }, job: Job) {
    const { mode } = job
    this.isRequired = required
    this.hasDefault = makeDefault !== undefined
    this.#isOutgoing = mode.outgoing === true
    if (isWalked(rule, mode)) return
    this.#string = leafOf(rule, "string", mode)
    this.#number = leafOf(rule, "number", mode)
    this.#boolean = leafOf(rule, "boolean", mode)
    this.#null = leafOf(rule, "null", mode)
    this.#freeLength = Math.min(this.#string instanceof ScalarRule ? this.#string.freeLength : -1, LONG)
    this.#takesIntegers = isUnconstrained(this.#number)
    this.#takesBooleans = isUnconstrained(this.#boolean)
    this.#takesNull = isUnconstrained(this.#null)
    this.#object = job.passFor(rule, "object")
    this.#array = job.passFor(rule, "array")
  }

  /** The output or `REFUSED`. Undefined where the walk must decide. */
  parse(given: unknown, run: Walk): unknown {
    if (typeof given === "string")
      return given.length <= this.#freeLength ? given : byLeaf(this.#string, given, run)
    if (typeof given === "number")
      return this.#takesIntegers && Number.isSafeInteger(given) ? given : byLeaf(this.#number, given, run)
    if (typeof given === "boolean") return this.#takesBooleans ? given : byLeaf(this.#boolean, given, run)
    if (given === null) return this.#takesNull ? given : byLeaf(this.#null, given, run)
    const pass = Array.isArray(given) ? this.#array : isPlain(given) ? this.#object : undefined
    if (pass === undefined || (this.#isOutgoing && typeof (given as Entries).toJSON === "function"))
      return undefined
    return pass.parse(given, run)
  }
}

function isUnconstrained(leaf: Rule | undefined): boolean {
  return leaf instanceof ScalarRule && leaf.constraints.length === 0
}

function byLeaf(leaf: Rule | undefined, given: unknown, run: Walk): unknown {
  return leaf === undefined ? undefined : leaf.check(given, run) ? given : REFUSED
}

/** The value itself is the output, unless something in it changes. */
export function objectByTable(rule: ObjectRule, job: Job, tally: Tally): Parser {
  const { mode, wantsOutput } = job
  const others = otherKeysOf(rule, job)
  if (rule.properties.size === 0 && others === "kept") return (value) => value

  const slots = new KeyTable(new Map(Array.from(rule.properties, ([key, it]) => [key, new Slot(it, job)])))
  const otherSlot = typeof others === "string" ? undefined : new Slot({ rule: others }, job)
  const walk = propertyWalker(rule, job)
  const requiredCount = slots.entries.filter((slot) => slot.isRequired).length
  const defaultCount = mode.outgoing ? 0 : rule.defaults.length

  return (object, run) => {
    const value = object as Entries
    let output: Record<string, unknown> | undefined
    let place = -1
    let required = 0
    let defaulted = 0
    for (const key in value) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 makes this very spelling free inside a for-in
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue
      const given = value[key]
      const slot = slots.find(key, ++place) ?? otherSlot
      let part = given
      if (slot !== undefined) {
        if (slot.isRequired) required++
        if (slot.hasDefault && given !== undefined) defaulted++
        part = slot.parse(given, run)
        if (part === undefined) part = walk(key, value, given, run)
        if (part === REFUSED) return REFUSED
      } else if (others === "dropped") part = LEFT_OUT

      if (output === undefined) {
        if (part === given || !wantsOutput) continue
        output = copyBefore(key, value)
      }
      if (part !== LEFT_OUT) writeKey(output, key, part)
    }
    tally.count(place + 1)
    if (required !== requiredCount) return REFUSED
    if (!wantsOutput || defaulted >= defaultCount) return output ?? value
    output ??= { ...value }
    fillDefaults(output, value, [rule], run)
    return output
  }
}

function copyBefore(end: string, value: Entries): Record<string, unknown> {
  const copy = {}
  for (const key in value) {
    if (key === end) break
    writeKey(copy, key, value[key])
  }
  return copy
}

/** The value itself is the output, unless an item changes. */
export function arrayByTable({ keywords }: ArrayRule, job: Job, tally: Tally): Parser {
  const { mode, wantsOutput } = job
  const { items, minItems = 0, maxItems = Infinity, uniqueItems } = keywords
  const slot = new Slot({ rule: items }, job)

  return (array, run) => {
    const value = array as readonly unknown[]
    if (value.length < minItems || value.length > maxItems) return REFUSED
    let copy: unknown[] | undefined
    for (let index = 0; index < value.length; index++) {
      const given = value[index]
      let part = slot.parse(given, run)
      if (part === undefined)
        part = wantsOutput ? run.parseAt(index, items, given) : run.judgeAt(index, items, given)
      if (part === REFUSED) return REFUSED
      if (copy === undefined) {
        if (part === given || !wantsOutput) continue
        copy = Array.from({ length: index }, (_, earlier) => value[earlier])
      }
      if (part !== LEFT_OUT) copy.push(part)
    }
    tally.count(value.length)
    const output = copy ?? value
    return uniqueItems && !checkUnique(mode.outgoing ? output : value, run, value) ? REFUSED : output
  }
}
