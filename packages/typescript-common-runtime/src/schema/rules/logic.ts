import type { Collector, Key, Kind, Rule, Walk } from "../contract.ts"
import type { Shape } from "../library.ts"
import { intersectShapes, uniteShapes } from "../shapes.ts"
import { type Entries, isEntries, typeOf, type ValueType } from "../values/value-type.ts"
import { encodeByBranch } from "./branches.ts"
import { ANY } from "./leaves.ts"
import { ANY_KIND, admitsType, BaseRule } from "./rule.ts"

/** `allOf`. */
export class IntersectionRule extends BaseRule {
  readonly members: readonly Rule[]

  constructor(members: readonly Rule[]) {
    super()
    this.members = members
  }

  protected override get delegates(): readonly Rule[] {
    return this.members
  }

  check(value: unknown, walk: Walk): boolean {
    const bound = this.members.find((member) => member.isOversized(value))
    if (bound) return bound.check(value, walk)
    const sent = this.#withoutOmitted(value, walk)
    let isValid = true
    for (const member of this.members) {
      if (walk.checkShared(member, sent)) continue
      if (!walk.wantsMore) return false
      isValid = false
    }
    return isValid
  }

  override collect(collector: Collector): void {
    collector.value = this.#withoutOmitted(collector.value, collector.walk)
    for (const member of this.members) collector.visit(member)
  }

  override excludes(value: Entries): boolean {
    return this.members.some((member) => member.excludes(value))
  }

  override isOversized(value: unknown): boolean {
    return this.members.some((member) => member.isOversized(value))
  }

  override omitsNullAt(key: string, walk: Walk): boolean {
    return this.members.some((member) => member.omitsNullAt(key, walk))
  }

  /** What one member omits is absent for all, such as those that say which properties go together. */
  #withoutOmitted(value: unknown, walk: Walk): unknown {
    if (!walk.mode.omitsNulls || !isEntries(value)) return value
    const isOmitted = (key: string) => value[key] === null && this.omitsNullAt(key, walk)
    if (!Object.keys(value).some(isOmitted)) return value
    const known = walk.memoOf(this.members)
    if (!known.has(value))
      known.set(value, Object.fromEntries(Object.entries(value).filter(([key]) => !isOmitted(key))))
    return known.get(value)
  }

  protected findKinds(): readonly Kind[] {
    const typed = this.members.filter((member) => !member.kinds.some((kind) => kind.type === "any"))
    const isCommon = ({ type }: Kind) => type !== "any" && typed.every((member) => admitsType(member, type))
    return typed[0]?.kinds.filter(isCommon) ?? [ANY_KIND]
  }

  protected findShape(accepts: (value: unknown) => boolean): Shape {
    return intersectShapes(
      this.members.map((member) => member.shape),
      accepts,
    )
  }
}

/** A rule that no type of value fails outright. */
abstract class UntypedRule extends BaseRule {
  protected findKinds(): Kind[] {
    return [ANY_KIND]
  }
}

export class NotRule extends UntypedRule {
  readonly excluded: Rule

  constructor(excluded: Rule) {
    super()
    this.excluded = excluded
  }

  check(value: unknown, walk: Walk): boolean {
    walk.askForRecheck()
    return !walk.exact.matches(this.excluded, value) || walk.fail("must not match the excluded schema")
  }

  protected findShape(): Shape {
    return ANY.shape
  }
}

/** `if`, `then` and `else`. */
export class ConditionalRule extends UntypedRule {
  readonly condition: Rule
  readonly whenTrue: Rule
  readonly whenFalse: Rule
  /** The condition with no allowance for what is dropped. It picks the branch, and `condition` marks the output. */
  readonly asWritten: Rule

  constructor(condition: Rule, whenTrue: Rule, whenFalse: Rule, asWritten: Rule = condition) {
    super()
    this.condition = condition
    this.whenTrue = whenTrue
    this.whenFalse = whenFalse
    this.asWritten = asWritten
  }

  protected override get delegates(): readonly Rule[] {
    return [this.whenTrue, this.whenFalse]
  }

  check(value: unknown, walk: Walk): boolean {
    walk.askForRecheck()
    return walk.checkShared(walk.exact.matches(this.asWritten, value) ? this.whenTrue : this.whenFalse, value)
  }

  override collect(collector: Collector): void {
    const holds = collector.walk.exact.matches(this.asWritten, collector.value)
    if (holds) collector.visitTest(this.condition)
    collector.visit(holds ? this.whenTrue : this.whenFalse)
  }

  override encode(value: unknown, key: Key, walk: Walk): unknown {
    return encodeByBranch(this.delegates, value, key, walk)
  }

  protected findShape(): Shape {
    return uniteShapes([this.whenTrue.shape, this.whenFalse.shape, this.condition.shape])
  }
}

/** Keywords without `type`: they bind values of their own type and let all others pass. */
export class WhenTypeRule extends UntypedRule {
  readonly rule: Rule

  constructor(rule: Rule) {
    super()
    this.rule = rule
  }

  protected override get delegates(): readonly Rule[] {
    return [this.rule]
  }

  check(value: unknown, walk: Walk): boolean {
    return this.#ruleFor(typeOf(value)).check(value, walk)
  }

  override collect(collector: Collector): void {
    collector.visit(this.#ruleFor(typeOf(collector.value)))
  }

  override encode(value: unknown, key: Key, walk: Walk): unknown {
    return encodeByBranch([this.rule, ANY], value, key, walk)
  }

  override forType(type: ValueType | undefined): Rule {
    return this.#ruleFor(type).forType(type)
  }

  override forValue(value: unknown, walk: Walk): Rule {
    return this.#ruleFor(typeOf(value)).forValue(value, walk)
  }

  override excludes(value: Entries): boolean {
    return this.#ruleFor("object").excludes(value)
  }

  override isOversized(value: unknown): boolean {
    return this.#ruleFor(typeOf(value)).isOversized(value)
  }

  override omitsNullAt(key: string, walk: Walk): boolean {
    return this.rule.omitsNullAt(key, walk)
  }

  #ruleFor(type: ValueType | undefined): Rule {
    return admitsType(this.rule, type) ? this.rule : ANY
  }

  protected findShape(accepts: (value: unknown) => boolean): Shape {
    return [...this.rule.shape, { type: "any", accepts }]
  }
}
