import type { Collector, Kind, Rule, Walk } from "../contract.ts"
import type { Shape } from "../library.ts"
import type { Entries, ValueType } from "../values/value-type.ts"
import { keepsMarked } from "../walk/output.ts"
import { BaseRule } from "./rule.ts"

/** A rule that gives the verdict of one other, and has its types. */
export abstract class WrapperRule extends BaseRule {
  abstract get target(): Rule

  protected override get delegates(): readonly Rule[] {
    return [this.target]
  }

  override get isDropped(): boolean {
    return this.target.isDropped
  }

  check(value: unknown, walk: Walk): boolean {
    return this.target.check(value, walk)
  }

  override collect(collector: Collector): void {
    collector.visit(this.target)
  }

  override excludes(value: Entries): boolean {
    return this.target.excludes(value)
  }

  override isOversized(value: unknown): boolean {
    return this.target.isOversized(value)
  }

  override omitsNullAt(key: string, walk: Walk): boolean {
    return this.target.omitsNullAt(key, walk)
  }

  protected findKinds(): readonly Kind[] {
    return this.target.kinds
  }

  protected findShape(_accepts: (value: unknown) => boolean): Shape {
    return this.target.shape
  }
}

/** Stands for a rule that is made on first use: one that refers to itself, or one that may never be needed. */
export class LazyRule extends WrapperRule {
  readonly #make: () => Rule
  #made: Rule | undefined

  constructor(make: () => Rule) {
    super()
    this.#make = make
  }

  get target(): Rule {
    this.#made ??= this.#make().resolved
    return this.#made
  }

  override get resolved(): Rule {
    return this.target
  }

  override forType(type: ValueType | undefined): Rule {
    return this.target.forType(type)
  }

  override forValue(value: unknown, walk: Walk): Rule {
    return this.target.forValue(value, walk)
  }
}

/** The rule of a helper, which its library runs as one custom check. */
export class HelperRule extends LazyRule {
  override check(value: unknown, walk: Walk): boolean {
    return walk.checkInHelper(this.target, value)
  }
}

/** A value that is left out of the output. One that was received is checked first. */
export class DroppedRule extends WrapperRule {
  readonly target: Rule

  constructor(target: Rule) {
    super()
    this.target = target
  }

  override get isDropped(): boolean {
    return true
  }

  override get keepsScalars(): boolean {
    return false
  }

  override collect(collector: Collector): void {
    collector.isDropped = true
    if (keepsMarked(collector.walk, collector.forgiveness)) collector.visit(this.target)
  }
}
