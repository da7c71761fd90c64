import type { Shape } from "../library.ts"
import { buildOutput, type Collector } from "../output.ts"
import { Run } from "../run.ts"
import type { ValueType } from "../values/value-type.ts"

/** A type of value that a rule may admit, and how a message names it. */
export interface Kind {
  readonly type: ValueType | "any"
  readonly label: string
}

/**
 * A schema in a form that no library owns. Zod and joi schemas are read into rules, so what JSON Schema needs
 * beyond either library is written once. The verdict (`check`) comes first, on the value as sent; `output` then
 * builds what the program gets, and may assume a valid value.
 */
export abstract class Rule {
  /** A flat rule never tries two rules on one value, so its verdicts are not worth remembering. */
  readonly isFlat: boolean = false
  #kinds: readonly Kind[] | undefined
  #shape: Shape | undefined

  abstract check(value: unknown, run: Run): boolean

  /** Adds the object and array rules that describe a valid value. */
  collect(_collector: Collector): void {}

  output(value: unknown, run: Run): unknown {
    return buildOutput([this], value, run)
  }

  get kinds(): readonly Kind[] {
    this.#kinds ??= this.findKinds()
    return this.#kinds
  }

  get shape(): Shape {
    this.#shape ??= this.findShape((value) => this.check(value, new Run()))
    return this.#shape
  }

  protected abstract findKinds(): readonly Kind[]
  protected abstract findShape(accepts: (value: unknown) => boolean): Shape
}

export const ANY_KIND: Kind = { type: "any", label: "anything" }

export function admitsType(rule: Rule, type: ValueType | undefined): boolean {
  return rule.kinds.some((kind) => kind.type === type || kind.type === "any")
}

export function labelsOf(rule: Rule): string[] {
  return rule.kinds.map((kind) => kind.label)
}

/** Drops repeats, which would otherwise double with each level of nested unions. */
export function distinctKinds(kinds: readonly Kind[]): Kind[] {
  return [...new Map(kinds.map((kind) => [kind.label, kind])).values()]
}
