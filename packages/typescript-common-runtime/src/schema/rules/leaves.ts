import type { Shape } from "../library.ts"
import { FORBIDDEN, mustBe, UNSAFE_INTEGER } from "../messages.ts"
import type { Run } from "../run.ts"
import { fingerprint } from "../values/fingerprint.ts"
import { typeOf } from "../values/value-type.ts"
import { ANY_KIND, type Kind, labelsOf, Rule } from "./rule.ts"

export type ScalarType = "null" | "boolean" | "number" | "integer" | "string" | "binary" | "any"

/** Says what is wrong with a value of the right type, if anything. */
export type Constraint = (value: unknown) => string | undefined

const LABELS: Readonly<Record<ScalarType, string>> = {
  null: "null",
  boolean: "a boolean",
  number: "a number",
  integer: "an integer",
  string: "a string",
  binary: "a file",
  any: ANY_KIND.label,
}

abstract class Leaf extends Rule {
  override readonly isFlat: boolean = true

  override output(value: unknown): unknown {
    return value
  }
}

export class ScalarRule extends Leaf {
  readonly #type: Exclude<ScalarType, "integer">
  readonly #isInteger: boolean
  readonly #constraint: Constraint | undefined

  constructor(type: ScalarType, constraint?: Constraint) {
    super()
    this.#type = type === "integer" ? "number" : type
    this.#isInteger = type === "integer"
    this.#constraint = constraint
  }

  check(value: unknown, run: Run): boolean {
    if (!this.#hasType(value)) return run.wantsMore && run.fail(mustBe(labelsOf(this)))
    if (this.#isInteger && !Number.isSafeInteger(value)) return run.fail(UNSAFE_INTEGER)
    const problem = this.#constraint?.(value)
    return problem === undefined || run.fail(problem)
  }

  #hasType(value: unknown): boolean {
    if (this.#type === "number") return this.#isInteger ? Number.isInteger(value) : Number.isFinite(value)
    return this.#type === "any" || typeOf(value) === this.#type
  }

  protected findKinds(): Kind[] {
    return [{ type: this.#type, label: LABELS[this.#isInteger ? "integer" : this.#type] }]
  }

  protected findShape(accepts: (value: unknown) => boolean): Shape {
    return [{ type: this.#type, accepts }]
  }
}

export class EnumRule extends Leaf {
  readonly values: readonly unknown[]
  readonly #scalars: ReadonlySet<unknown>
  readonly #structures: ReadonlySet<string>

  constructor(values: readonly unknown[]) {
    super()
    this.values = values
    this.#scalars = new Set(values)
    this.#structures = new Set(values.filter((value) => typeof value === "object" && value).map(fingerprint))
  }

  check(value: unknown, run: Run): boolean {
    if (this.#scalars.has(value)) return true
    if (this.#structures.size > 0 && this.#structures.has(fingerprint(value))) return true
    return run.wantsMore && run.fail(mustBe(labelsOf(this)))
  }

  protected findKinds(): Kind[] {
    return this.values.map((value) => ({ type: typeOf(value) ?? "any", label: JSON.stringify(value) }))
  }

  protected findShape(accepts: (value: unknown) => boolean): Shape {
    const partsAt = (key: string | number) => {
      const holders = this.values.filter(
        (value) => typeof value === "object" && value && Object.hasOwn(value, key),
      )
      return new EnumRule(holders.map((value) => Object(value)[key])).shape
    }
    return [...new Set(this.kinds.map((kind) => kind.type))].map((type) => {
      if (type === "string")
        return { type, accepts, values: this.values.filter((it) => typeof it === "string") }
      if (type === "array") return { type, accepts, item: partsAt }
      if (type !== "object") return { type, accepts }
      const names = this.values.flatMap((value) => (typeOf(value) === type ? Object.keys(Object(value)) : []))
      return { type, accepts, names: [...new Set(names)], open: false, property: partsAt }
    })
  }
}

class NeverRule extends Leaf {
  check(_value: unknown, run: Run): boolean {
    return run.fail(FORBIDDEN)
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
