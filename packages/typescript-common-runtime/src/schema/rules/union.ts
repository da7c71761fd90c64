import type { Shape } from "../library.ts"
import { mustBe } from "../messages.ts"
import { buildOutput, type Collector } from "../output.ts"
import type { Run } from "../run.ts"
import { uniteShapes } from "../shapes.ts"
import { isEntries, readKey, typeOf, type ValueType } from "../values/value-type.ts"
import { EnumRule, NULL } from "./leaves.ts"
import { admitsType, distinctKinds, type Kind, labelsOf, Rule } from "./rule.ts"

/** `anyOf`, or `oneOf` if it is exclusive. */
export class UnionRule extends Rule {
  readonly #branches: readonly Rule[]
  readonly #isExclusive: boolean
  readonly #candidates = new Map<ValueType | undefined, readonly Rule[]>()

  constructor(branches: readonly Rule[], isExclusive = false) {
    super()
    this.#branches = branches
    this.#isExclusive = isExclusive
  }

  check(value: unknown, run: Run): boolean {
    const candidates = this.#candidatesFor(value)
    const [first] = candidates
    if (!first) return run.wantsMore && run.fail(mustBe(labelsOf(this)))
    if (candidates.length === 1) return first.check(value, run)

    let matched = 0
    for (const branch of candidates) {
      if (!run.matches(branch, value)) continue
      if (!this.#isExclusive) return true
      if (++matched > 1) return run.fail("must match exactly one alternative, but matches several")
    }
    return matched === 1 || (run.wantsMore && explainMismatch(candidates, value, run))
  }

  override collect(collector: Collector): void {
    for (const branch of this.#matching(collector.value, collector.run)) collector.visit(branch)
  }

  override output(value: unknown, run: Run): unknown {
    if (typeof value !== "object") return value
    const branches = this.#matching(value, run)
    const [first] = branches
    return first && branches.length === 1 ? first.output(value, run) : buildOutput(branches, value, run)
  }

  #matching(value: unknown, run: Run): readonly Rule[] {
    const candidates = this.#candidatesFor(value)
    return candidates.length === 1 ? candidates : candidates.filter((branch) => run.matches(branch, value))
  }

  #candidatesFor(value: unknown): readonly Rule[] {
    const type = typeOf(value)
    let candidates = this.#candidates.get(type)
    if (!candidates) {
      candidates = this.#branches.filter((branch) => admitsType(branch, type))
      this.#candidates.set(type, candidates)
    }
    return candidates
  }

  protected findKinds(): Kind[] {
    return distinctKinds(this.#branches.flatMap((branch) => branch.kinds))
  }

  protected findShape(): Shape {
    return uniteShapes(this.#branches.map((branch) => branch.shape))
  }
}

export function nullable(rule: Rule): Rule {
  return new UnionRule([rule, NULL])
}

/** An enum, with null set apart, because joi cannot tell a listed null from an allowed one. */
export function enumRule(values: readonly unknown[]): Rule {
  const others = values.filter((value) => value !== null)
  if (others.length === values.length) return new EnumRule(values)
  return others.length === 0 ? NULL : nullable(new EnumRule(others))
}

/** Explaining every branch would bury the cause, so it explains the one that the sender most likely meant. */
function explainMismatch(candidates: readonly Rule[], value: unknown, run: Run): false {
  if (candidates.every((branch) => branch instanceof EnumRule))
    return run.fail(mustBe(candidates.flatMap(labelsOf)))
  const scores = candidates.map((branch) => likeness(branch, value))
  const best = Math.max(...scores)
  const isClear = scores.indexOf(best) === scores.lastIndexOf(best)
  if (!isClear) run.fail(`must match one of ${candidates.length} alternatives`)
  if (run.wantsMore) candidates[scores.indexOf(best)]?.check(value, run)
  return false
}

/** How many of an object's keys a branch declares; a constant that fits or clashes outweighs them. */
function likeness(branch: Rule, value: unknown): number {
  if (!isEntries(value)) return 0
  const scores = branch.shape.map((alternative) => {
    if (alternative.type !== "object") return -Infinity
    let score = 0
    for (const name of alternative.names) {
      const part = readKey(value, name)
      if (part === undefined) continue
      const [only, other] = alternative.property(name)
      const isConstant = only?.type === "string" && only.values?.length === 1 && !other
      score += isConstant ? (only.accepts(part) ? 100 : -100) : 1
    }
    return score
  })
  return Math.max(-Infinity, ...scores)
}
