import type { Collector, Key, Rule, Walk } from "../contract.ts"
import type { Alternative, Shape } from "../library.ts"
import { matcherFor } from "../patterns/matcher.ts"
import { type Entries, isEntries } from "../values/value-type.ts"
import { WrapperRule } from "./lazy.ts"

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

type Covers = (key: Key, given: unknown, walk: Walk) => boolean

/** `unevaluatedProperties` or `unevaluatedItems`. */
export class UnevaluatedRule extends WrapperRule {
  readonly of: "properties" | "items"
  readonly target: Rule
  readonly rest: Rule
  readonly #evaluations: readonly { readonly when: readonly Rule[]; readonly covers: Covers }[]

  constructor(
    of: "properties" | "items",
    target: Rule,
    evaluations: readonly Evaluation<Rule>[],
    rest: Rule,
  ) {
    super()
    this.of = of
    this.target = target
    this.rest = rest
    this.#evaluations = evaluations.map((it) => ({ when: it.when ?? [], covers: coverageOf(it) }))
  }

  override check(value: unknown, walk: Walk): boolean {
    if (!walk.checkShared(this.target, value)) return false
    walk.askForRecheck()
    const isUnevaluated = this.#testFor(value, walk)
    let isValid = true
    for (const key of this.#keysOf(value, walk)) {
      if (!isUnevaluated(key) || walk.checkAt(key, this.rest, (value as Entries)[key], true)) continue
      if (!walk.wantsMore) return false
      isValid = false
    }
    return isValid
  }

  override collect(collector: Collector): void {
    collector.visit(this.target)
    if (!(this.of === "items" ? Array.isArray : isEntries)(collector.value)) return
    const isUnevaluated = this.#testFor(collector.value, collector.walk)
    collector.structures.push({ rulesAt: (key) => (isUnevaluated(key) ? [this.rest] : []) })
  }

  #keysOf(value: unknown, walk: Walk): Iterable<Key> {
    if (this.of === "items") return Array.isArray(value) ? value.keys() : []
    return isEntries(value) ? walk.keysOf(value) : []
  }

  #testFor(value: unknown, walk: Walk): (key: Key) => boolean {
    let active: readonly Covers[] | undefined
    return (key) => {
      active ??= this.#evaluations
        .filter(({ when }) => when.every((rule) => walk.matches(rule, value)))
        .map((it) => it.covers)
      return !active.some((covers) => covers(key, (value as Entries)[key], walk))
    }
  }

  protected override findShape(accepts: (value: unknown) => boolean): Shape {
    const orRest = (shape: Shape) => (shape.every((it) => it.type === "any") ? this.rest.shape : shape)
    return this.target.shape.map((it): Alternative => {
      if (it.type !== "array" && it.type !== "object") return it
      const parts = () => [...(it.parts?.() ?? []), this.rest.shape]
      if (it.type === "array")
        return this.of === "items" ? { ...it, accepts, parts, item: (index) => orRest(it.item(index)) } : it
      if (this.of !== "properties") return it
      return {
        ...it,
        accepts,
        parts,
        open: it.open || this.rest.shape.length > 0,
        property: (name) => (it.names.includes(name) ? it.property(name) : orRest(it.property(name))),
      }
    })
  }
}

function coverageOf({ all, names, patterns = [], prefix = 0, contains }: Evaluation<Rule>): Covers {
  const named = new Set(names)
  const matchers = patterns.map(matcherFor)
  return (key, given, walk) => {
    if (all) return true
    if (typeof key === "string") return named.has(key) || matchers.some((matches) => matches(key))
    return (
      key < prefix || (contains !== undefined && walk.matches(contains, walk.toWire(given, key, contains)))
    )
  }
}
