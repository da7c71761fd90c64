import { createJudge } from "../rules/judge.ts"
import { alongside, areTypeDisjoint, dereference } from "./analysis.ts"
import { boundsOf } from "./bounds.ts"
import { ANY } from "./construct.ts"
import type { ArraySchema, NumberSchema, ObjectSchema, Schema, StringSchema } from "./model.ts"

// Two chains of references can be longer than the stack is deep.
const DEEPEST = 64

/** Proves that one schema admits every value that another does. Where it finds no proof, the answer is no. */
export class Inclusion {
  readonly #admits = createJudge()
  readonly #known = new Map<Schema, Map<Schema, boolean>>()
  /** Pairs that count as proved, in order. Those after a pair that is still open may rest on it. */
  readonly #trail: [answers: Map<Schema, boolean>, narrow: Schema][] = []
  #depth = 0

  admitsAll(outer: Schema, inner: Schema): boolean {
    const [wide, narrow] = [dereference(outer), dereference(inner)]
    if (wide === narrow || wide.kind === "any" || narrow.kind === "never") return true
    const answers = this.#known.get(wide) ?? new Map<Schema, boolean>()
    const known = answers.get(narrow)
    if (known !== undefined || this.#depth > DEEPEST) return known ?? false

    // Recursive schemas meet this pair again, and may then assume it.
    this.#known.set(wide, answers.set(narrow, true))
    const start = this.#trail.push([answers, narrow]) - 1
    this.#depth++
    const isProved = this.#prove(wide, narrow)
    this.#depth--
    if (isProved) return true
    for (const [assumed, schema] of this.#trail.splice(start)) assumed.delete(schema)
    answers.set(narrow, false)
    return false
  }

  #prove(wide: Schema, narrow: Schema): boolean {
    if (narrow.kind === "enum")
      return (narrow.exactValues ?? narrow.values).every((value) => this.#admits(wide, value))
    if (wide.kind === "intersection") return wide.members.every((it) => this.admitsAll(it, narrow))
    if (narrow.kind === "union" || narrow.kind === "tagged")
      return alongside(narrow).every((it) => this.admitsAll(wide, it))
    if (narrow.kind === "intersection") return narrow.members.some((it) => this.admitsAll(wide, it))
    if (narrow.kind === "unevaluated") return this.admitsAll(wide, narrow.schema)
    if (wide.kind === "union") {
      const isPlain = !wide.exclusive || areTypeDisjoint(wide.branches)
      return isPlain && wide.branches.some((it) => this.admitsAll(it, narrow))
    }
    if (wide.kind === "object" && narrow.kind === "object") return this.#object(wide, narrow)
    if (wide.kind === "array" && narrow.kind === "array") return this.#array(wide, narrow)
    if (wide.kind === "string" && narrow.kind === "string") return string(wide, narrow)
    if (wide.kind === "number" && narrow.kind === "number") return number(wide, narrow)
    if (wide.kind === "binary" && narrow.kind === "binary") return lengths(wide, narrow)
    return wide.kind === narrow.kind && (wide.kind === "null" || wide.kind === "boolean")
  }

  #object(wide: ObjectSchema, narrow: ObjectSchema): boolean {
    if (wide.patternProperties || wide.propertyNames || wide.dependentRequired) return false
    const others = wide.additionalProperties ?? ANY
    const narrowOthers = (!narrow.patternProperties && narrow.additionalProperties) || ANY
    return (
      [...wide.required].every((name) => narrow.required.has(name)) &&
      encloses(
        [wide.minProperties, wide.maxProperties],
        [narrow.minProperties ?? narrow.required.size, narrow.maxProperties],
      ) &&
      this.admitsAll(others, narrowOthers) &&
      [...wide.properties].every(([name, it]) =>
        this.admitsAll(it, narrow.properties.get(name) ?? narrowOthers),
      ) &&
      [...narrow.properties].every(([name, it]) => wide.properties.has(name) || this.admitsAll(others, it))
    )
  }

  #array(wide: ArraySchema, narrow: ArraySchema): boolean {
    if (wide.contains || (wide.uniqueItems && !narrow.uniqueItems)) return false
    const itemAt = (schema: ArraySchema, index: number) => schema.prefixItems?.[index] ?? schema.items ?? ANY
    const length = Math.max(wide.prefixItems?.length ?? 0, narrow.prefixItems?.length ?? 0) + 1
    return (
      encloses([wide.minItems, wide.maxItems], [narrow.minItems, narrow.maxItems]) &&
      Array.from({ length }).every((_, index) => this.admitsAll(itemAt(wide, index), itemAt(narrow, index)))
    )
  }
}

type Counts = readonly [least: number | undefined, most: number | undefined]

function encloses([least = 0, most = Infinity]: Counts, [from = 0, to = Infinity]: Counts): boolean {
  return least <= from && to <= most
}

type Lengths = Pick<StringSchema, "minLength" | "maxLength">

function lengths(wide: Lengths, narrow: Lengths): boolean {
  return encloses([wide.minLength, wide.maxLength], [narrow.minLength, narrow.maxLength])
}

function string(wide: StringSchema, narrow: StringSchema): boolean {
  const checks = ({ patterns = [], formats = [] }: StringSchema) => [...patterns.map(String), ...formats]
  return lengths(wide, narrow) && checks(wide).every((check) => checks(narrow).includes(check))
}

function number(wide: NumberSchema, narrow: NumberSchema): boolean {
  if (wide.exactBounds || (wide.integer && !narrow.integer)) return false
  const { minimum = -Infinity, maximum = Infinity } = boundsOf(narrow)
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = narrow
  const bounds = boundsOf(wide)
  const holds = (bound: number | undefined, test: (bound: number) => boolean) =>
    bound === undefined || test(bound)
  return (
    holds(bounds.minimum, (it) => it <= Math.max(minimum, exclusiveMinimum)) &&
    holds(bounds.maximum, (it) => it >= Math.min(maximum, exclusiveMaximum)) &&
    holds(wide.exclusiveMinimum, (it) => it < minimum || it <= exclusiveMinimum) &&
    holds(wide.exclusiveMaximum, (it) => it > maximum || it >= exclusiveMaximum) &&
    (wide.multipleOf ?? []).every((divisor) => narrow.multipleOf?.some((it) => it % divisor === 0))
  )
}
