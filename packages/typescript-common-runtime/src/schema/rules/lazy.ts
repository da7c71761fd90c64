import type { Shape } from "../library.ts"
import type { Collector } from "../output.ts"
import type { Run } from "../run.ts"
import { type Kind, Rule } from "./rule.ts"

/** Stands for a rule that is made on first use: one that refers to itself, or one that may never be needed. */
export class LazyRule extends Rule {
  readonly #make: () => Rule
  #made: Rule | undefined

  constructor(make: () => Rule) {
    super()
    this.#make = make
  }

  get target(): Rule {
    this.#made ??= this.#make()
    return this.#made
  }

  check(value: unknown, run: Run): boolean {
    return this.target.check(value, run)
  }

  override collect(collector: Collector): void {
    collector.visit(this.target)
  }

  override output(value: unknown, run: Run): unknown {
    return this.target.output(value, run)
  }

  protected findKinds(): readonly Kind[] {
    return this.target.kinds
  }

  protected findShape(): Shape {
    return this.target.shape
  }
}
