import type { Collector, Key, Kind, Rule, Structure, Walk } from "../contract.ts"
import type { Shape } from "../library.ts"
import { mustBe, REQUIRED } from "../messages.ts"
import { uniteShapes } from "../shapes.ts"
import { isEntries } from "../values/value-type.ts"
import { ValueWalk } from "../walk/value-walk.ts"
import { encodeByBranch } from "./branches.ts"
import { ObjectRule } from "./object.ts"
import { BaseRule, failType, OBJECT_KIND } from "./rule.ts"

export type Tag = string | number | boolean

/** A union of objects in which one property picks the branch, and problems speak of that branch only. */
export class TaggedRule extends BaseRule {
  readonly property: string
  /** A case for `undefined` takes an object without the property. */
  readonly cases: ReadonlyMap<unknown, Rule>
  readonly fallback: Rule | undefined
  /** Keeps the tag, also where its branch does not declare it. */
  readonly #tagKeeper: Structure

  constructor(property: string, cases: Iterable<readonly [unknown, Rule]>, fallback?: Rule) {
    super()
    this.property = property
    this.cases = new Map(cases)
    this.fallback = fallback
    this.#tagKeeper = { named: [property], rulesAt: () => [] }
  }

  protected override get delegates(): readonly Rule[] {
    return [...new Set([...this.cases.values(), this.fallback ?? []].flat())]
  }

  check(value: unknown, walk: Walk): boolean {
    if (!isEntries(value)) return failType(this, value, walk)
    const branch = this.#branchFor(value, walk)
    if (branch) return branch.check(value, walk)
    if (!walk.wantsMore) return false
    const tags = [...this.cases.keys()].flatMap((tag) => (tag === undefined ? [] : JSON.stringify(tag)))
    const message = walk.read(value, this.property) === undefined ? REQUIRED : mustBe(tags)
    return walk.fail({ message, fault: { keyword: "type", rule: this, value } }, this.property)
  }

  override collect(collector: Collector): void {
    if (!isEntries(collector.value)) return
    const branch = this.#branchFor(collector.value, collector.walk)
    if (branch) collector.visit(branch)
    else if (collector.forgiveness === "lenient") for (const it of this.delegates) collector.visit(it)
    collector.structures.push(this.#tagKeeper)
  }

  override encode(value: unknown, key: Key, walk: Walk): unknown {
    return encodeByBranch(this.delegates, value, key, walk)
  }

  override forValue(value: unknown, walk: Walk): Rule {
    const branch = this.#branchFor(value, walk)?.resolved
    return branch instanceof ObjectRule && branch.properties.has(this.property) ? branch : this
  }

  #branchFor(value: unknown, walk: Walk): Rule | undefined {
    if (!isEntries(value)) return undefined
    return this.cases.get(walk.toWire(walk.read(value, this.property), this.property)) ?? this.fallback
  }

  protected findKinds(): Kind[] {
    return [OBJECT_KIND]
  }

  protected findShape(): Shape {
    const { property } = this
    const shapes = this.delegates.map((branch) =>
      branch.shape
        .filter((alternative) => alternative.type === "object")
        .map((alternative) => ({
          ...alternative,
          names: alternative.names.includes(property) ? alternative.names : [property, ...alternative.names],
          accepts: (value: unknown) =>
            this.#branchFor(value, new ValueWalk()) === branch && alternative.accepts(value),
        })),
    )
    return uniteShapes(shapes)
  }
}
