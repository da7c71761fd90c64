import { createJudge } from "../../rules/judge.ts"
import { alongside, areTypeDisjoint } from "../analysis.ts"
import { ANY } from "../construct.ts"
import type { ArraySchema, ObjectSchema, Schema } from "../model.ts"
import { itemOf } from "./arrays.ts"
import { encloses, enclosesLengths, enclosesNumber, enclosesString } from "./keywords.ts"
import { Proofs } from "./proofs.ts"

/**
 * Proves that one schema admits every value that another does. If it finds no proof, the answer is no. Idioms
 * use it, so proving more would change released behaviour: stronger reasoning belongs in `SentInclusion`.
 */
export class Inclusion {
  readonly #admits = createJudge()
  readonly #proofs = new Proofs((wide, narrow) => this.#prove(wide, narrow), "give up")

  admitsAll(wide: Schema, narrow: Schema): boolean {
    return this.#proofs.admitsAll(wide, narrow)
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
    if (wide.kind === "string" && narrow.kind === "string") return enclosesString(wide, narrow)
    if (wide.kind === "number" && narrow.kind === "number") return enclosesNumber(wide, narrow)
    if (wide.kind === "binary" && narrow.kind === "binary") return enclosesLengths(wide, narrow)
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
    const length = Math.max(wide.prefixItems?.length ?? 0, narrow.prefixItems?.length ?? 0) + 1
    return (
      encloses([wide.minItems, wide.maxItems], [narrow.minItems, narrow.maxItems]) &&
      Array.from({ length }).every((_, index) => this.admitsAll(itemOf(wide, index), itemOf(narrow, index)))
    )
  }
}
