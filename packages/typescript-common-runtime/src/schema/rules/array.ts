import {
  type Collector,
  type Key,
  type Kind,
  LEFT_OUT,
  type Rule,
  type Structure,
  type Walk,
} from "../contract.ts"
import type { Shape } from "../library.ts"
import { mustHave, NOT_UNIQUE, outOfBounds } from "../messages.ts"
import { findDuplicate } from "../values/equality.ts"
import { isContainer } from "../values/value-type.ts"
import { BaseRule, failType } from "./rule.ts"

export interface Containment<Schema> {
  readonly schema: Schema
  /** 1 if absent. */
  readonly min?: number | undefined
  readonly max?: number | undefined
  /** The schema with no allowance for what is dropped or open. Only its matches count against `max`. */
  readonly asWritten?: Schema | undefined
}

export function mapContainment<From, To>(
  containment: Containment<From>,
  convert: (schema: From) => To,
): Containment<To> {
  const { schema, asWritten } = containment
  return { ...containment, schema: convert(schema), asWritten: asWritten && convert(asWritten) }
}

export interface ArrayKeywords {
  readonly prefixItems?: readonly Rule[] | undefined
  readonly items: Rule
  readonly minItems?: number | undefined
  readonly maxItems?: number | undefined
  readonly uniqueItems?: boolean | undefined
  readonly contains?: readonly Containment<Rule>[] | undefined
}

export class ArrayRule extends BaseRule implements Structure {
  readonly keywords: ArrayKeywords

  constructor(keywords: ArrayKeywords) {
    super()
    this.keywords = keywords
  }

  check(value: unknown, walk: Walk): boolean {
    if (!Array.isArray(value)) return failType(this, value, walk)
    const { minItems = 0, maxItems = Infinity, uniqueItems, contains } = this.keywords
    let isValid = value.length >= this.#fewestItems || walk.fail(outOfBounds("minimum", "array", minItems))
    if (value.length > maxItems) isValid = walk.fail(outOfBounds("maximum", "array", maxItems))

    const end = Math.min(value.length, maxItems)
    for (let index = 0; index < end && (isValid || walk.wantsMore); index++) {
      const rule = this.#ruleAt(index)
      const isFiller = value[index] === null && rule.isDropped && this.fillerAt(index) === null
      if (!isFiller && !walk.checkAt(index, rule, value[index])) isValid = false
    }
    if (!isValid || (uniqueItems && !checkUnique(this.#asSent(value, walk), walk, value))) return false
    return contains?.every((containment) => checkContains(containment, value, walk)) ?? true
  }

  /** The sender has left out the dropped items at the end. */
  get #fewestItems(): number {
    let count = this.keywords.minItems ?? 0
    if (this.keywords.items.isDropped) count = Math.min(count, this.keywords.prefixItems?.length ?? 0)
    while (count > 0 && this.#ruleAt(count - 1).isDropped) count--
    return count
  }

  #asSent(items: readonly unknown[], walk: Walk): readonly unknown[] {
    if (!comparesOutput(walk)) return items
    const sent = Array.from(items, (item, index) => walk.parseAt(index, this.#ruleAt(index), item))
    return sent.filter((item) => item !== LEFT_OUT)
  }

  #ruleAt(index: number): Rule {
    return this.keywords.prefixItems?.[index] ?? this.keywords.items
  }

  rulesAt(index: Key): readonly Rule[] {
    return [this.#ruleAt(Number(index))]
  }

  /** The items of a tuple mean what their places say. */
  fillerAt(index: number): null | undefined {
    return index < (this.keywords.prefixItems?.length ?? 0) ? null : undefined
  }

  override isOversized(value: unknown): boolean {
    return Array.isArray(value) && value.length > (this.keywords.maxItems ?? Infinity)
  }

  override collect({ value, walk, structures, tests }: Collector): void {
    if (!Array.isArray(value)) return
    structures.push(this)
    for (const { schema } of this.keywords.contains ?? [])
      tests.push({ rulesAt: (index) => (matchesAt(Number(index), schema, value, walk) ? [schema] : []) })
  }

  protected findKinds(): Kind[] {
    return [{ type: "array", label: "an array" }]
  }

  protected findShape(accepts: (value: unknown) => boolean): Shape {
    const { prefixItems = [], items } = this.keywords
    const parts = () => [...prefixItems, items].map((rule) => rule.shape)
    return [{ type: "array", item: (index) => this.#ruleAt(index).shape, parts, accepts }]
  }
}

/** A program's items are compared as they are sent, which may be less than it gave. */
function comparesOutput({ mode }: Walk): boolean {
  return mode.outgoing === true && !mode.verbatim
}

export function checkUnique(output: readonly unknown[], walk: Walk, given: readonly unknown[]): boolean {
  const items = comparesOutput(walk) ? output : given
  const hasParts = items.some(isContainer)
  if (hasParts) walk.askForRecheck()
  const known = walk.memoOf<number>(findDuplicate)
  const pair = findDuplicate(items, known)
  // Another rule may declare what tells two items apart, so only the recheck knows whether that is dropped.
  if (!pair || (hasParts && comparesOutput(walk) && !findDuplicate(walk.whole(given) as unknown[], known)))
    return true
  return walk.fail(`${NOT_UNIQUE}, but items ${pair[0]} and ${pair[1]} are equal`)
}

function checkContains(
  { schema, min = 1, max, asWritten = schema }: Containment<Rule>,
  items: readonly unknown[],
  walk: Walk,
): boolean {
  const reaches = (wanted: number, rule: Rule) => {
    let count = 0
    for (let index = 0; index < items.length && count < wanted; index++) {
      if (matchesAt(index, rule, items, walk)) count++
    }
    return count >= wanted
  }
  walk.askForRecheck()
  if (!reaches(min, schema)) return walk.fail(mustHave("at least", min, "matching item"))
  return (
    max === undefined || !reaches(max + 1, asWritten) || walk.fail(mustHave("at most", max, "matching item"))
  )
}

function matchesAt(index: number, rule: Rule, items: readonly unknown[], walk: Walk): boolean {
  return walk.matches(rule, walk.toWire(items[index], index, rule))
}
