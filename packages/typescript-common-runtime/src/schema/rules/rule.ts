import { type Collector, type Key, type Kind, REFUSED, type Rule, type Walk } from "../contract.ts"
import type { Shape } from "../library.ts"
import { mustBe } from "../messages.ts"
import type { Entries, ValueType } from "../values/value-type.ts"
import { buildOutput } from "../walk/output.ts"
import { ValueWalk } from "../walk/value-walk.ts"

/** What most rules do. */
export abstract class BaseRule implements Rule {
  readonly isLeaf: boolean = false
  #kinds: readonly Kind[] | undefined
  #shape: Shape | undefined
  #encodes: boolean | undefined
  #keepsScalars: boolean | undefined
  #takesDays: boolean | undefined

  abstract check(value: unknown, walk: Walk): boolean
  protected abstract findKinds(): readonly Kind[]
  protected abstract findShape(accepts: (value: unknown) => boolean): Shape

  /** The rules that may describe the very same value. */
  protected get delegates(): readonly Rule[] {
    return []
  }

  get kinds(): readonly Kind[] {
    this.#kinds ??= this.findKinds()
    return this.#kinds
  }

  get shape(): Shape {
    this.#shape ??= this.findShape((value) => this.check(value, new ValueWalk()))
    return this.#shape
  }

  get resolved(): Rule {
    return this
  }

  get isDropped(): boolean {
    return false
  }

  get encodes(): boolean {
    this.#encodes ??= this.delegates.some((rule) => rule.encodes)
    return this.#encodes
  }

  get keepsScalars(): boolean {
    this.#keepsScalars ??= this.delegates.every((rule) => rule.keepsScalars)
    return this.#keepsScalars
  }

  get takesDays(): boolean {
    this.#takesDays ??= this.delegates.some((rule) => rule.takesDays)
    return this.#takesDays
  }

  output(value: unknown, walk: Walk): unknown {
    return buildOutput([this], value, walk)
  }

  parse(value: unknown, walk: Walk): unknown {
    return walk.matches(this, value) ? this.output(value, walk) : REFUSED
  }

  collect(_collector: Collector): void {}

  encode(value: unknown, key: Key, walk: Walk): unknown {
    return walk.toWire(
      value,
      key,
      this.delegates.find((rule) => rule.encodes),
    )
  }

  forType(_type: ValueType | undefined): Rule {
    return this
  }

  forValue(_value: unknown, _run: Walk): Rule {
    return this
  }

  excludes(_value: Entries): boolean {
    return false
  }

  isOversized(_value: unknown): boolean {
    return false
  }

  omitsNullAt(_key: string, _run: Walk): boolean {
    return false
  }
}

export const ANY_KIND: Kind = { type: "any", label: "anything" }
export const OBJECT_KIND: Kind = { type: "object", label: "an object" }

export function admitsType(rule: Rule, type: ValueType | undefined): boolean {
  return rule.kinds.some((kind) => kind.type === type || kind.type === "any")
}

export function labelsOf(rule: Rule): string[] {
  return rule.kinds.map((kind) => kind.label)
}

export function failType(rule: Rule, value: unknown, walk: Walk): false {
  return walk.wantsMore && walk.failKind(mustBe(labelsOf(rule)), { keyword: "type", rule, value })
}

/** Drops repeats, which would otherwise double with each level of nested unions. */
export function distinctKinds(kinds: readonly Kind[]): Kind[] {
  return [...new Map(kinds.map((kind) => [kind.label, kind])).values()]
}
