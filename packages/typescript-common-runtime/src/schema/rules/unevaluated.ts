import type { Alternative, Shape } from "../library.ts"
import type { Collector } from "../output.ts"
import type { Run } from "../run.ts"
import { isEntries, presentKeys } from "../values/value-type.ts"
import { type Kind, Rule } from "./rule.ts"

/** Keys or items that count as evaluated, if the value matches all of `when`. */
export interface Evaluation<Schema> {
  readonly when?: readonly Schema[] | undefined
  readonly all?: boolean | undefined
  readonly names?: readonly string[] | undefined
  readonly patterns?: readonly RegExp[] | undefined
  /** This many items from the start. */
  readonly prefix?: number | undefined
  readonly contains?: Schema | undefined
}

export function mapEvaluation<From, To>(
  evaluation: Evaluation<From>,
  convert: (schema: From) => To,
): Evaluation<To> {
  const { when, contains } = evaluation
  return { ...evaluation, when: when?.map((it) => convert(it)), contains: contains && convert(contains) }
}

/** `unevaluatedProperties` or `unevaluatedItems`. */
export class UnevaluatedRule extends Rule {
  readonly #of: "properties" | "items"
  readonly #rule: Rule
  readonly #evaluations: readonly Evaluation<Rule>[]
  readonly #rest: Rule

  constructor(of: "properties" | "items", rule: Rule, evaluations: readonly Evaluation<Rule>[], rest: Rule) {
    super()
    this.#of = of
    this.#rule = rule
    this.#evaluations = evaluations
    this.#rest = rest
  }

  check(value: unknown, run: Run): boolean {
    if (!run.checkShared(this.#rule, value)) return false
    let isValid = true
    for (const [key, part] of this.#unevaluated(value, run)) {
      if (run.checkAt(key, this.#rest, part, true)) continue
      if (!run.wantsMore) return false
      isValid = false
    }
    return isValid
  }

  override collect(collector: Collector): void {
    collector.visit(this.#rule)
    const unevaluated = new Map(this.#unevaluated(collector.value, collector.run))
    collector.structures.push({ rulesAt: (key) => (unevaluated.has(key) ? [this.#rest] : []) })
  }

  #unevaluated(value: unknown, run: Run): (readonly [string | number, unknown])[] {
    const parts = this.#partsOf(value)
    if (parts.length === 0) return parts
    const active = this.#evaluations.filter(({ when = [] }) => when.every((rule) => run.matches(rule, value)))
    return parts.filter(([key, part]) => !active.some((evaluation) => covers(evaluation, key, part, run)))
  }

  #partsOf(value: unknown): (readonly [string | number, unknown])[] {
    if (this.#of === "items") return Array.isArray(value) ? [...value.entries()] : []
    return isEntries(value) ? presentKeys(value).map((key) => [key, value[key]]) : []
  }

  protected findKinds(): readonly Kind[] {
    return this.#rule.kinds
  }

  protected findShape(accepts: (value: unknown) => boolean): Shape {
    const orRest = (shape: Shape) => (shape.every((it) => it.type === "any") ? this.#rest.shape : shape)
    return this.#rule.shape.map((it): Alternative => {
      if (it.type === "array" && this.#of === "items")
        return { ...it, accepts, item: (index) => orRest(it.item(index)) }
      if (it.type !== "object" || this.#of !== "properties") return it
      const open = it.open || this.#rest.shape.length > 0
      return {
        ...it,
        accepts,
        open,
        property: (name) => (it.names.includes(name) ? it.property(name) : orRest(it.property(name))),
      }
    })
  }
}

function covers(evaluation: Evaluation<Rule>, key: string | number, part: unknown, run: Run): boolean {
  const { all, names = [], patterns = [], prefix = 0, contains } = evaluation
  if (all) return true
  if (typeof key === "string") return names.includes(key) || patterns.some((pattern) => pattern.test(key))
  return key < prefix || (contains !== undefined && run.matches(contains, part))
}
