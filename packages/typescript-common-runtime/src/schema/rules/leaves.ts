import { stringify } from "../../wire/json.ts"
import { type Collector, type Complaint, type Kind, REFUSED, type Rule, type Walk } from "../contract.ts"
import type { Alternative, Shape } from "../library.ts"
import { FORBIDDEN, INEXACT_INTEGER, mustBe, UNSAFE_INTEGER } from "../messages.ts"
import { areEqual } from "../values/equality.ts"
import { hasCodePoints } from "../values/measures.ts"
import { isContainer, typeOf } from "../values/value-type.ts"
import { ANY_KIND, admitsType, BaseRule, failType, labelsOf } from "./rule.ts"

/** A `bigint` is an integer of any size, which may come as either type of JavaScript. */
export type ScalarType = "null" | "boolean" | "number" | "integer" | "bigint" | "string" | "binary" | "any"

/** Says what is wrong with a value of the right type, if anything. */
export type Constraint = (value: unknown) => Complaint | undefined

/** What decoders and encoders need to know of the constraints. */
export interface Traits {
  readonly takesDays?: boolean | undefined
  /** Of a text in code points, or of a file in bytes. */
  readonly minLength?: number | undefined
  readonly maxLength?: number | undefined
  /** Whether `maxLength` is the only constraint. */
  readonly isOnlyBounded?: boolean | undefined
}

const KINDS: Readonly<Record<ScalarType, Kind>> = {
  null: { type: "null", label: "null" },
  boolean: { type: "boolean", label: "a boolean" },
  number: { type: "number", label: "a number" },
  integer: { type: "number", label: "an integer" },
  bigint: { type: "number", label: "an integer" },
  string: { type: "string", label: "a string" },
  binary: { type: "binary", label: "a file" },
  any: ANY_KIND,
}

/** A body is parsed exactly if any part of it wants a bigint. The other numbers are as `JSON.parse` has them. */
export function toNumber(value: unknown): unknown {
  return typeof value === "bigint" ? Number(value) : value
}

abstract class Leaf extends BaseRule {
  override readonly isLeaf: boolean = true

  override parse(value: unknown, walk: Walk): unknown {
    return this.check(value, walk) ? this.output(value, walk) : REFUSED
  }

  override output(value: unknown, walk: Walk): unknown {
    return this.#rounds(value, walk) ? toNumber(value) : walk.whole(value)
  }

  override collect(collector: Collector): void {
    if (this.#rounds(collector.value, collector.walk)) collector.convert ??= toNumber
  }

  #rounds(value: unknown, walk: Walk): boolean {
    return typeof value === "bigint" && !walk.mode.outgoing && !this.keeps(value)
  }

  protected keeps(_value: bigint): boolean {
    return true
  }
}

export class ScalarRule extends Leaf {
  readonly type: ScalarType
  readonly constraints: readonly Constraint[]
  readonly #kind: Kind
  readonly #traits: Traits

  constructor(type: ScalarType, constraints: Constraint | readonly Constraint[] = [], traits: Traits = {}) {
    super()
    this.type = type
    this.constraints = [constraints].flat()
    this.#kind = KINDS[type]
    this.#traits = traits
  }

  override get takesDays(): boolean {
    return this.#traits.takesDays ?? false
  }

  /** Every text whose `length` is at most this meets the constraints. It is -1 if there is no such length. */
  get freeLength(): number {
    const { isOnlyBounded = this.constraints.length === 0, maxLength = Infinity } = this.#traits
    return isOnlyBounded ? maxLength : -1
  }

  check(value: unknown, walk: Walk): boolean {
    if (!this.#hasType(value)) return failType(this, value, walk)
    if (this.#wouldRound(value, walk)) {
      const message = this.type === "bigint" && !walk.mode.outgoing ? INEXACT_INTEGER : UNSAFE_INTEGER
      return walk.fail({ message, fault: { keyword: "type", rule: this, value } })
    }
    for (const constraint of this.constraints) {
      const problem = constraint(value)
      if (problem !== undefined) return walk.fail(problem)
    }
    return true
  }

  override isOversized(value: unknown): boolean {
    const { maxLength = Infinity } = this.#traits
    return this.type === "string" && typeof value === "string" && hasCodePoints(value, maxLength + 1)
  }

  #hasType(value: unknown): boolean {
    const { type } = this.#kind
    if (type !== "number") return type === "any" || typeOf(value) === type
    if (typeof value === "bigint") return this.type === "bigint" || isHuge(value)
    return this.type === "number" ? Number.isFinite(value) : Number.isInteger(value)
  }

  #wouldRound(value: unknown, walk: Walk): boolean {
    if (typeof value === "bigint") return this.type === "integer" && !walk.mode.outgoing
    return (this.type === "integer" || this.type === "bigint") && !Number.isSafeInteger(value)
  }

  protected override keeps(): boolean {
    return this.type !== "number" && this.type !== "integer"
  }

  protected findKinds(): Kind[] {
    return [this.#kind]
  }

  protected findShape(accepts: (value: unknown) => boolean): Shape {
    const { minLength, maxLength } = this.#traits
    if (this.type === "binary") return [{ type: "binary", minLength, maxLength, accepts }]
    if (this.type === "bigint") return [{ type: "number", isBig: true, accepts }]
    return [{ type: this.type === "integer" ? "number" : this.type, accepts }]
  }
}

/** Whether a JSON parser could have given this bigint: it is beyond 2^53, but within the range of numbers. */
function isHuge(value: bigint): boolean {
  return !Number.isSafeInteger(Number(value)) && Number.isFinite(Number(value))
}

/** Whether the number that an integer rounds to stands for that integer, and not for a neighbour. */
function spells(value: bigint): boolean {
  const text = String(Number(value))
  return text === String(value) || text.includes("e")
}

function needsAllDigits(value: unknown): boolean {
  return typeof value === "bigint" || (Number.isInteger(value) && !Number.isSafeInteger(value))
}

export class EnumRule extends Leaf {
  readonly values: readonly unknown[]
  readonly scalars: ReadonlySet<unknown>
  readonly #structures: readonly unknown[]

  constructor(values: readonly unknown[]) {
    super()
    this.values = values
    this.scalars = new Set(values.filter((value) => !isContainer(value)))
    this.#structures = values.filter(isContainer)
  }

  check(value: unknown, walk: Walk): boolean {
    if (this.scalars.has(value)) return true
    if (typeof value === "bigint" && isHuge(value) && this.scalars.has(Number(value)) && spells(value))
      return true
    if (this.#structures.length > 0 && isContainer(value)) {
      walk.askForRecheck()
      const whole = walk.whole(value)
      if (this.#structures.some((it) => areEqual(it, whole))) return true
    }
    if (!walk.wantsMore) return false
    if (!admitsType(this, typeOf(value))) return failType(this, value, walk)
    return walk.fail({ message: mustBe(labelsOf(this)), fault: { keyword: "type", rule: this, value } })
  }

  protected override keeps(value: bigint): boolean {
    return this.scalars.has(value)
  }

  protected findKinds(): Kind[] {
    return this.values.map((value) => ({
      type: typeOf(value) ?? "any",
      label: stringify(value),
    }))
  }

  protected findShape(accepts: (value: unknown) => boolean): Shape {
    const partsAt = (key: string | number) => {
      const holders = this.#structures.filter((value) => Object.hasOwn(Object(value), key))
      return new EnumRule(holders.map((value) => Object(value)[key])).shape
    }
    return [...new Set(this.kinds.map((kind) => kind.type))].map((type): Alternative => {
      if (type === "string")
        return { type, accepts, values: this.values.filter((it) => typeof it === "string") }
      if (type === "number") return { type, accepts, isBig: this.values.some(needsAllDigits) }
      const parts = () => [new EnumRule(this.#structures.flatMap((it) => Object.values(Object(it)))).shape]
      if (type === "array") return { type, accepts, item: partsAt, parts }
      if (type !== "object") return { type, accepts }
      const names = this.values.flatMap((value) => (typeOf(value) === type ? Object.keys(Object(value)) : []))
      return { type, accepts, names: [...new Set(names)], open: false, property: partsAt, parts }
    })
  }
}

class NeverRule extends Leaf {
  check(value: unknown, walk: Walk): boolean {
    return walk.fail({ message: FORBIDDEN, fault: { keyword: "type", rule: this, value } })
  }

  protected findKinds(): Kind[] {
    return []
  }

  protected findShape(): Shape {
    return []
  }
}

export const ANY: Rule = new ScalarRule("any")
export const NEVER: Rule = new NeverRule()
export const NULL: Rule = new ScalarRule("null")
export const BOOLEAN: Rule = new ScalarRule("boolean")
