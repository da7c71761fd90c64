// Passes that read their schema from a table. All schemas share these loops, so V8 optimizes them within a few
// requests, and they make no code from strings.

import { LEFT_OUT, type Parser, REFUSED, type Walk } from "../contract.ts"
import { type ArrayRule, checkUnique } from "../rules/array.ts"
import type { ObjectRule } from "../rules/object.ts"
import { type Entries, writeKey } from "../values/value-type.ts"
import { fillDefaults } from "../walk/output.ts"
import { compileArray } from "./array.ts"
import { type Job, omitsNull, otherKeysOf, type PropertyWalker, propertyWalker } from "./job.ts"
import { KeyTable } from "./key-table.ts"
import { compileObject } from "./object.ts"
import type { Compilation } from "./part.ts"
import { COSTLY, SchemaPass } from "./pass.ts"
import { type Slot, slotFor } from "./slot.ts"

export class ObjectPass extends SchemaPass {
  #cells: KeyTable<Slot>["cells"] = []
  #requiredCount = 0
  #defaultCount = 0
  /** For a key that is not at its usual place. */
  #lookUp: (key: string, place: number) => Slot | "kept" | "dropped" = () => "dropped"
  readonly #walkProperty: PropertyWalker
  readonly #rule: ObjectRule

  constructor(rule: ObjectRule, job: Job) {
    super(job)
    this.#walkProperty = propertyWalker(rule, job)
    this.#rule = rule
  }

  protected compile(compilation: Compilation): Parser {
    return compileObject(this.#rule, compilation)
  }

  protected tabulate(): Parser {
    const { job } = this
    const rule = this.#rule
    const others = otherKeysOf(rule, job)
    if (rule.properties.size === 0 && others === "kept") return (value) => value
    const slots = new Map(
      Array.from(rule.properties, ([key, it]) => [key, slotFor(it, job, omitsNull(it, job.mode))]),
    )
    const otherwise = typeof others === "string" ? others : slotFor({ rule: others, required: false }, job)
    const table = new KeyTable(slots)
    this.#cells = table.cells
    this.#lookUp = (key, place) => table.find(key, place) ?? otherwise
    this.#requiredCount = [...slots.values()].filter((slot) => slot.isRequired).length
    this.#defaultCount = job.mode.outgoing || !job.wantsOutput ? 0 : rule.defaults.length
    return this.#byTable
  }

  /** The value itself is the output, unless something in it changes. */
  #byTable(object: unknown, walk: Walk): unknown {
    const value = object as Entries
    const cells = this.#cells
    let output: Record<string, unknown> | undefined
    let place = 0
    let required = 0
    let defaulted = 0
    for (const key in value) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 makes this very spelling free inside a for-in
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue
      const given = value[key]
      const isInPlace = place < cells.length && cells[place] === key
      const slot = isInPlace ? (cells[place + 1] as Slot) : this.#lookUp(key, place)
      place += 2
      let part = given
      if (typeof slot !== "string") {
        if (slot.isRequired) required++
        if (slot.hasDefault && given !== undefined) defaulted++
        part = slot.parse(given, walk)
        if (part === undefined) {
          this.count(COSTLY)
          part = this.#walkProperty(key, value, given, walk)
        }
        if (part === REFUSED) return REFUSED
      } else if (slot === "dropped") part = LEFT_OUT

      if (output === undefined) {
        if (part === given || !this.job.wantsOutput) continue
        this.count(COSTLY)
        output = copyBefore(key, value)
      }
      if (part !== LEFT_OUT) writeKey(output, key, part)
    }
    this.count(place / 2)
    if (required !== this.#requiredCount) return REFUSED
    if (defaulted >= this.#defaultCount) return output ?? value
    output ??= { ...value }
    fillDefaults(output, value, [this.#rule], walk)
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

export class ArrayPass extends SchemaPass {
  #slot: Slot | undefined
  readonly #rule: ArrayRule

  constructor(rule: ArrayRule, job: Job) {
    super(job)
    this.#rule = rule
  }

  protected compile(compilation: Compilation): Parser {
    return compileArray(this.#rule, compilation)
  }

  protected tabulate(): Parser {
    const { items, minItems, maxItems, uniqueItems } = this.#rule.keywords
    this.#slot = slotFor({ rule: items, required: false }, this.job)
    return minItems || maxItems !== undefined || uniqueItems ? this.#withKeywords : this.#byTable
  }

  #withKeywords(array: unknown, walk: Walk): unknown {
    const value = array as readonly unknown[]
    const { minItems = 0, maxItems = Infinity, uniqueItems } = this.#rule.keywords
    if (value.length < minItems || value.length > maxItems) return REFUSED
    const output = this.#byTable(value, walk)
    if (output === REFUSED || !uniqueItems) return output
    return checkUnique(output, walk, value) ? output : REFUSED
  }

  /** The value itself is the output, unless an item changes. */
  #byTable(array: unknown, walk: Walk): readonly unknown[] | typeof REFUSED {
    const value = array as readonly unknown[]
    let copy: unknown[] | undefined
    for (let index = 0; index < value.length; index++) {
      const given = value[index]
      let part = this.#slot?.parse(given, walk)
      if (part === undefined) {
        this.count(COSTLY)
        const { items } = this.#rule.keywords
        part = this.job.wantsOutput ? walk.parseAt(index, items, given) : walk.judgeAt(index, items, given)
      }
      if (part === REFUSED) return REFUSED
      if (copy === undefined) {
        if (part === given || !this.job.wantsOutput) continue
        copy = Array.from({ length: index }, (_, earlier) => value[earlier])
      }
      if (part !== LEFT_OUT) copy.push(part)
    }
    this.count(value.length)
    return copy ?? value
  }
}
