// A pass that reads its schema from a table. All schemas share these loops, so V8 optimizes them within a few
// requests, and they make no code from strings.

import { LEFT_OUT, type Parser, REFUSED } from "../contract.ts"
import { type ArrayRule, checkUnique } from "../rules/array.ts"
import type { ObjectRule } from "../rules/object.ts"
import { type Entries, writeKey } from "../values/value-type.ts"
import { fillDefaults } from "../walk/output.ts"
import { type Job, otherKeysOf, propertyWalker } from "./job.ts"
import { KeyTable } from "./key-table.ts"
import { slotFor } from "./slot.ts"

/** Is told how much work a table has done: one for each property or item, and more for one that is walked. */
export interface Tally {
  count(work: number): void
}

/** A walked part, such as a `Date`, costs about as much as this many that the table settles. */
const WALKED = 50

/** The value itself is the output, unless something in it changes. */
export function objectByTable(rule: ObjectRule, job: Job, tally: Tally): Parser {
  const { mode, wantsOutput } = job
  const others = otherKeysOf(rule, job)
  if (rule.properties.size === 0 && others === "kept") return (value) => value

  const slots = new KeyTable(new Map(Array.from(rule.properties, ([key, it]) => [key, slotFor(it, job)])))
  const otherSlot = typeof others === "string" ? undefined : slotFor({ rule: others, required: false }, job)
  const walkProperty = propertyWalker(rule, job)
  const requiredCount = slots.entries.filter((slot) => slot.isRequired).length
  const defaultCount = mode.outgoing ? 0 : rule.defaults.length

  return (object, walk) => {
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
        part = slot.parse(given, walk)
        if (part === undefined) {
          tally.count(WALKED)
          part = walkProperty(key, value, given, walk)
        }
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
    fillDefaults(output, value, [rule], walk)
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
  const slot = slotFor({ rule: items, required: false }, job)

  return (array, walk) => {
    const value = array as readonly unknown[]
    if (value.length < minItems || value.length > maxItems) return REFUSED
    let copy: unknown[] | undefined
    for (let index = 0; index < value.length; index++) {
      const given = value[index]
      let part = slot.parse(given, walk)
      if (part === undefined) {
        tally.count(WALKED)
        part = wantsOutput ? walk.parseAt(index, items, given) : walk.judgeAt(index, items, given)
      }
      if (part === REFUSED) return REFUSED
      if (copy === undefined) {
        if (part === given || !wantsOutput) continue
        copy = Array.from({ length: index }, (_, earlier) => value[earlier])
      }
      if (part !== LEFT_OUT) copy.push(part)
    }
    tally.count(value.length)
    const output = copy ?? value
    return uniqueItems && !checkUnique(mode.outgoing ? output : value, walk, value) ? REFUSED : output
  }
}
