import type { Shape } from "../library.ts"
import { mustBe, REQUIRED } from "../messages.ts"
import type { Collector } from "../output.ts"
import type { Run } from "../run.ts"
import { uniteShapes } from "../shapes.ts"
import { isEntries, readKey } from "../values/value-type.ts"
import { OBJECT_KIND } from "./object.ts"
import { type Kind, labelsOf, Rule } from "./rule.ts"

export type Tag = string | number | boolean

/** A union of objects in which one property picks the branch, and problems speak of that branch only. */
export class TaggedRule extends Rule {
  readonly #property: string
  readonly #cases: ReadonlyMap<unknown, Rule>
  readonly #fallback: Rule | undefined

  constructor(property: string, cases: Iterable<readonly [unknown, Rule]>, fallback?: Rule) {
    super()
    this.#property = property
    this.#cases = new Map(cases)
    this.#fallback = fallback
  }

  check(value: unknown, run: Run): boolean {
    if (!isEntries(value)) return run.wantsMore && run.fail(mustBe(labelsOf(this)))
    const branch = this.#branchFor(value)
    if (branch) return branch.check(value, run)
    if (readKey(value, this.#property) === undefined) return run.fail(REQUIRED, this.#property)
    return (
      run.wantsMore &&
      run.fail(mustBe([...this.#cases.keys()].map((tag) => JSON.stringify(tag))), this.#property)
    )
  }

  override collect(collector: Collector): void {
    const branch = this.#branchFor(collector.value)
    if (branch) collector.visit(branch)
    collector.structures.push({ required: [this.#property], rulesAt: () => [] })
  }

  override output(value: unknown, run: Run): unknown {
    const output = this.#branchFor(value)?.output(value, run)
    const hasKeptTag = isEntries(output) && readKey(output, this.#property) !== undefined
    return hasKeptTag ? output : super.output(value, run)
  }

  #branchFor(value: unknown): Rule | undefined {
    return isEntries(value) ? (this.#cases.get(readKey(value, this.#property)) ?? this.#fallback) : undefined
  }

  protected findKinds(): Kind[] {
    return [OBJECT_KIND]
  }

  protected findShape(): Shape {
    const property = this.#property
    const branches = new Set([...this.#cases.values(), this.#fallback ?? []].flat())
    const shapes = [...branches].map((branch) =>
      branch.shape
        .filter((alternative) => alternative.type === "object")
        .map((alternative) => ({
          ...alternative,
          names: alternative.names.includes(property) ? alternative.names : [property, ...alternative.names],
          accepts: (value: unknown) => this.#branchFor(value) === branch && alternative.accepts(value),
        })),
    )
    return uniteShapes(shapes)
  }
}
