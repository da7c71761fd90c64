import type { Shape } from "../library.ts"
import { mustBe, mustHave } from "../messages.ts"
import type { Collector, Structure } from "../output.ts"
import type { Run } from "../run.ts"
import { fingerprint } from "../values/fingerprint.ts"
import { NEVER } from "./leaves.ts"
import { type Kind, labelsOf, Rule } from "./rule.ts"

export interface Containment<Schema> {
  readonly schema: Schema
  /** 1 if absent. */
  readonly min?: number | undefined
  readonly max?: number | undefined
}

export interface ArrayKeywords {
  readonly prefixItems?: readonly Rule[] | undefined
  readonly items: Rule
  readonly minItems?: number | undefined
  readonly maxItems?: number | undefined
  readonly uniqueItems?: boolean | undefined
  readonly contains?: readonly Containment<Rule>[] | undefined
}

export class ArrayRule extends Rule implements Structure {
  readonly keywords: ArrayKeywords

  constructor(keywords: ArrayKeywords) {
    super()
    this.keywords = keywords
  }

  check(value: unknown, run: Run): boolean {
    if (!Array.isArray(value)) return run.wantsMore && run.fail(mustBe(labelsOf(this)))
    const { minItems = 0, maxItems = value.length, uniqueItems, contains } = this.keywords
    let isValid = value.length >= minItems || run.fail(mustHave("at least", minItems, "item"))
    if (value.length > maxItems) isValid = run.fail(mustHave("at most", maxItems, "item"))

    // The items past a tuple's end are all the same fault.
    const end = this.keywords.items === NEVER ? Math.min(value.length, maxItems) : value.length
    for (let index = 0; index < end && (isValid || run.wantsMore); index++) {
      if (!run.checkAt(index, this.#ruleAt(index), value[index])) isValid = false
    }
    if (!isValid || (uniqueItems && !checkUnique(value, run))) return false
    return contains?.every((containment) => checkContains(containment, value, run)) ?? true
  }

  #ruleAt(index: number): Rule {
    return this.keywords.prefixItems?.[index] ?? this.keywords.items
  }

  rulesAt(index: string | number): readonly Rule[] {
    return [this.#ruleAt(Number(index))]
  }

  override collect(collector: Collector): void {
    collector.structures.push(this)
  }

  override output(value: unknown, run: Run): unknown {
    return Array.isArray(value) ? value.map((item, index) => this.#ruleAt(index).output(item, run)) : value
  }

  protected findKinds(): Kind[] {
    return [{ type: "array", label: "an array" }]
  }

  protected findShape(accepts: (value: unknown) => boolean): Shape {
    return [{ type: "array", item: (index) => this.#ruleAt(index).shape, accepts }]
  }
}

function checkUnique(items: readonly unknown[], run: Run): boolean {
  const firstIndexes = new Map<unknown, number>()
  for (const [index, item] of items.entries()) {
    const key = item instanceof Blob ? item : fingerprint(item)
    const first = firstIndexes.get(key)
    if (first !== undefined)
      return run.fail(`must have unique items, but items ${first} and ${index} are equal`)
    firstIndexes.set(key, index)
  }
  return true
}

function checkContains(
  { schema, min = 1, max }: Containment<Rule>,
  items: readonly unknown[],
  run: Run,
): boolean {
  const count = items.filter((item) => run.matches(schema, item)).length
  if (count < min) return run.fail(mustHave("at least", min, "matching item"))
  return max === undefined || count <= max || run.fail(mustHave("at most", max, "matching item"))
}
