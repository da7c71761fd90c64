import type { Shape } from "../library.ts"
import type { Collector } from "../output.ts"
import type { Run } from "../run.ts"
import { intersectShapes, uniteShapes } from "../shapes.ts"
import { typeOf } from "../values/value-type.ts"
import { ANY } from "./leaves.ts"
import { ANY_KIND, admitsType, type Kind, Rule } from "./rule.ts"

/** `allOf`. */
export class IntersectionRule extends Rule {
  readonly #members: readonly Rule[]

  constructor(members: readonly Rule[]) {
    super()
    this.#members = members
  }

  check(value: unknown, run: Run): boolean {
    let isValid = true
    for (const member of this.#members) {
      if (run.checkShared(member, value)) continue
      if (!run.wantsMore) return false
      isValid = false
    }
    return isValid
  }

  override collect(collector: Collector): void {
    for (const member of this.#members) collector.visit(member)
  }

  protected findKinds(): readonly Kind[] {
    const typed = this.#members.filter((member) => !member.kinds.some((kind) => kind.type === "any"))
    const isCommon = ({ type }: Kind) => type !== "any" && typed.every((member) => admitsType(member, type))
    return typed[0]?.kinds.filter(isCommon) ?? [ANY_KIND]
  }

  protected findShape(accepts: (value: unknown) => boolean): Shape {
    return intersectShapes(
      this.#members.map((member) => member.shape),
      accepts,
    )
  }
}

/** A rule that no type of value fails outright. */
abstract class UntypedRule extends Rule {
  protected findKinds(): Kind[] {
    return [ANY_KIND]
  }
}

export class NotRule extends UntypedRule {
  readonly #excluded: Rule

  constructor(excluded: Rule) {
    super()
    this.#excluded = excluded
  }

  check(value: unknown, run: Run): boolean {
    return !run.matches(this.#excluded, value) || run.fail("must not match the excluded schema")
  }

  protected findShape(): Shape {
    return ANY.shape
  }
}

/** `if`, `then` and `else`. */
export class ConditionalRule extends UntypedRule {
  readonly #condition: Rule
  readonly #whenTrue: Rule
  readonly #whenFalse: Rule

  constructor(condition: Rule, whenTrue: Rule, whenFalse: Rule) {
    super()
    this.#condition = condition
    this.#whenTrue = whenTrue
    this.#whenFalse = whenFalse
  }

  check(value: unknown, run: Run): boolean {
    return run.checkShared(run.matches(this.#condition, value) ? this.#whenTrue : this.#whenFalse, value)
  }

  override collect(collector: Collector): void {
    const applicable = collector.run.matches(this.#condition, collector.value)
      ? [this.#condition, this.#whenTrue]
      : [this.#whenFalse]
    for (const rule of applicable) collector.visit(rule)
  }

  protected findShape(): Shape {
    return uniteShapes([this.#whenTrue.shape, this.#whenFalse.shape, this.#condition.shape])
  }
}

/** Keywords without `type`: they bind values of their own type and let all others pass. */
export class WhenTypeRule extends UntypedRule {
  readonly #rule: Rule

  constructor(rule: Rule) {
    super()
    this.#rule = rule
  }

  check(value: unknown, run: Run): boolean {
    return !this.#binds(value) || this.#rule.check(value, run)
  }

  override collect(collector: Collector): void {
    if (this.#binds(collector.value)) collector.visit(this.#rule)
  }

  override output(value: unknown, run: Run): unknown {
    return this.#binds(value) ? this.#rule.output(value, run) : value
  }

  #binds(value: unknown): boolean {
    return admitsType(this.#rule, typeOf(value))
  }

  protected findShape(accepts: (value: unknown) => boolean): Shape {
    return [...this.#rule.shape, { type: "any", accepts }]
  }
}
