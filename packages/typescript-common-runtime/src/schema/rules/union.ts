import { type Collector, type Key, type Kind, REFUSED, type Rule, type Walk } from "../contract.ts"
import type { Shape } from "../library.ts"
import { matchesSeveral, mustBe } from "../messages.ts"
import { uniteShapes } from "../shapes.ts"
import { type Entries, isContainer, typeOf, type ValueType } from "../values/value-type.ts"
import { buildOutput } from "../walk/output.ts"
import { closestBranch, encodeByBranch } from "./branches.ts"
import { type Matches, tellApart } from "./exclusion.ts"
import { EnumRule, NULL } from "./leaves.ts"
import { admitsType, BaseRule, distinctKinds, failType, labelsOf } from "./rule.ts"

/** `anyOf`, or `oneOf` if it is exclusive. */
export class UnionRule extends BaseRule {
  readonly branches: readonly Rule[]
  readonly isExclusive: boolean
  /** The branches as the description has them, if `branches` were loosened for `readOnly` or `writeOnly`. */
  readonly asWritten: readonly Rule[] | undefined
  readonly #names: readonly (string | undefined)[]
  readonly #candidates = new Map<ValueType | undefined, readonly Rule[]>()
  /** Kept apart too, since objects are what a union is asked about most. */
  #objectCandidates: readonly Rule[] | undefined

  /** `names` are those that the description has for the branches. */
  constructor(
    branches: readonly Rule[],
    isExclusive = false,
    names: readonly (string | undefined)[] = [],
    asWritten?: readonly Rule[],
  ) {
    super()
    this.branches = branches
    this.isExclusive = isExclusive
    this.asWritten = asWritten
    this.#names = names
  }

  protected override get delegates(): readonly Rule[] {
    return this.branches
  }

  check(value: unknown, walk: Walk): boolean {
    const candidates = this.#candidatesFor(typeOf(value))
    const [first] = candidates
    if (!first) return failType(this, value, walk)
    if (candidates.length === 1) return first.check(value, walk)

    if (this.isExclusive) {
      walk.askForRecheck()
      const { branches, isAmbiguous } = this.#matches(value, walk)
      if (isAmbiguous) return walk.wantsMore && walk.fail(matchesSeveral(this.#namesOf(branches)))
      if (branches.length > 0) return true
    } else if (candidates.some((branch) => walk.matches(branch, value))) return true
    return walk.wantsMore && explainMismatch(candidates, value, walk)
  }

  /** Tries each branch once, where a verdict and then an output would do so twice. */
  override parse(value: unknown, walk: Walk): unknown {
    if (!isContainer(value) || this.#candidatesFor(typeOf(value)).length < 2) return super.parse(value, walk)
    if (this.isExclusive) walk.askForRecheck()
    const { branches, isAmbiguous } = this.#matches(value, walk)
    const [first] = branches
    if (!first || (this.isExclusive && isAmbiguous)) return REFUSED
    return branches.length === 1 ? walk.outputOf(first, value) : buildOutput(branches, value, walk)
  }

  override collect(collector: Collector): void {
    const { value, walk, forgiveness } = collector
    const candidates = this.#candidatesFor(typeOf(value))
    let branches = candidates.length > 1 ? this.#matches(value, walk).branches : candidates
    if (branches.length === 0 && forgiveness === "lenient") branches = candidates
    if (branches.length === 0 && forgiveness === "trusting")
      branches = [closestBranch(candidates, value).branch ?? []].flat()
    for (const branch of branches) collector.visit(branch)
  }

  override encode(value: unknown, key: Key, walk: Walk): unknown {
    return encodeByBranch(this.branches, value, key, walk)
  }

  override forType(type: ValueType | undefined): Rule {
    const [first, second] = this.#candidatesFor(type)
    return first && !second ? first.forType(type) : this
  }

  override forValue(value: unknown, walk: Walk): Rule {
    const type = typeOf(value)
    const candidates = this.#candidatesFor(type)
    let sole: Rule | undefined
    for (const branch of candidates) {
      if (type === "object" && candidates.length > 1 && branch.excludes(value as Entries)) continue
      if (sole) return this
      sole = branch
    }
    return sole?.forValue(value, walk) ?? this
  }

  override isOversized(value: unknown): boolean {
    const sole = this.forType(typeOf(value))
    return sole !== this && sole.isOversized(value)
  }

  #matches(value: unknown, walk: Walk): Matches {
    const { branches, asWritten } = this
    const matching = this.#matching(value, walk)
    if (matching.length < 2 || !asWritten) return { branches: matching, isAmbiguous: matching.length > 1 }
    return tellApart(matching, (branch) => asWritten[branches.indexOf(branch)] ?? branch, value, walk)
  }

  /** Prefers branches that admit the value's nulls to those that match only once the nulls are omitted. */
  #matching(value: unknown, walk: Walk): readonly Rule[] {
    const matching = this.#candidatesFor(typeOf(value)).filter((branch) => walk.matches(branch, value))
    if (matching.length < 2 || !walk.mode.omitsNulls) return matching
    const exact = matching.filter((branch) => walk.exact.matches(branch, value))
    return exact.length > 0 ? exact : matching
  }

  #candidatesFor(type: ValueType | undefined): readonly Rule[] {
    if (type === "object" && this.#objectCandidates) return this.#objectCandidates
    let candidates = this.#candidates.get(type)
    if (!candidates) {
      candidates = this.branches.filter((branch) => admitsType(branch, type))
      this.#candidates.set(type, candidates)
      if (type === "object") this.#objectCandidates = candidates
    }
    return candidates
  }

  #namesOf(branches: readonly Rule[]): string[] {
    return this.branches.flatMap((branch, index) =>
      branches.includes(branch) ? (this.#names[index] ?? `alternative ${index + 1}`) : [],
    )
  }

  protected findKinds(): Kind[] {
    return distinctKinds(this.branches.flatMap((branch) => branch.kinds))
  }

  protected findShape(): Shape {
    return uniteShapes(this.branches.map((branch) => branch.shape))
  }
}

export function nullable(rule: Rule): Rule {
  return new UnionRule([rule, NULL])
}

/** Undoes `nullable`. */
export function withoutNull(rule: Rule): Rule {
  const [first, second, third] = rule instanceof UnionRule ? rule.branches : []
  return first && second === NULL && !third ? first : rule
}

/** An enum, with null set apart, because joi cannot tell a listed null from an allowed one. */
export function enumRule(values: readonly unknown[]): Rule {
  const others = values.filter((value) => value !== null)
  if (others.length === values.length) return new EnumRule(values)
  return others.length === 0 ? NULL : nullable(new EnumRule(others))
}

/** Explaining every branch would bury the cause, so it explains the one that the sender most likely meant. */
function explainMismatch(candidates: readonly Rule[], value: unknown, walk: Walk): false {
  if (candidates.every((branch) => branch.resolved instanceof EnumRule))
    return walk.fail(mustBe(candidates.flatMap(labelsOf)))
  const { branch, isClear } = closestBranch(candidates, value)
  if (!isClear) walk.fail(`must match one of ${candidates.length} alternatives`)
  if (walk.wantsMore) branch?.check(value, walk)
  return false
}
