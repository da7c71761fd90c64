import { ANY, NEVER } from "../construct.ts"
import type { ArraySchema, Containment, Schema } from "../model.ts"
import { type Case, leavesOf, type Prover } from "./cases.ts"
import { encloses } from "./keywords.ts"
import { allOf, anyOf, matching, not } from "./logic.ts"

/** Proofs about the lists that one case admits. */
export class Lists {
  readonly #prover: Prover
  readonly #case: Case
  readonly #arrays: readonly ArraySchema[]
  readonly #containments: readonly Containment[]
  /** From this index on, all items are alike. */
  readonly #prefix: number
  readonly #least: number
  readonly #most: number

  constructor(one: Case, prover: Prover) {
    const arrays = leavesOf(one, "array")
    this.#prover = prover
    this.#case = one
    this.#arrays = arrays
    this.#containments = arrays.flatMap((it) => it.contains ?? [])
    this.#prefix = Math.max(...arrays.map((it) => it.prefixItems?.length ?? 0))
    this.#least = Math.max(...arrays.map((it) => it.minItems ?? 0), ...this.#containments.map((it) => it.min))
    const end = upTo(this.#prefix + 1).find((index) => prover.admitsAll(NEVER, this.#itemAt(index)))
    this.#most = Math.min(end ?? Infinity, ...arrays.map((it) => it.maxItems ?? Infinity))
  }

  get isEmpty(): boolean {
    const isUnmet = ({ schema, min, max = Infinity }: Containment) =>
      min > max || (min > 0 && this.#every(not(schema), this.#prover.literal))
    return this.#least > this.#most || this.#containments.some(isUnmet)
  }

  fit(wide: ArraySchema): boolean {
    const length = Math.min(Math.max(this.#prefix, wide.prefixItems?.length ?? 0) + 1, this.#most)
    return (
      encloses([wide.minItems, wide.maxItems], [this.#least, this.#most]) &&
      (!wide.uniqueItems || this.#most < 2 || this.#arrays.some((it) => it.uniqueItems)) &&
      upTo(length).every((index) => this.#prover.admitsAll(itemOf(wide, index), this.#itemAt(index))) &&
      (wide.contains ?? []).every((it) => this.#hasEnough(it) && this.#hasFewEnough(it))
    )
  }

  /** Whether every item from an index on fits `wide`. */
  fitFrom(start: number, wide: Schema): boolean {
    const length = Math.min(Math.max(this.#prefix, start) + 1, this.#most)
    return upTo(length).every((index) => index < start || this.#prover.admitsAll(wide, this.#itemAt(index)))
  }

  #hasEnough({ schema, min }: Containment): boolean {
    if (min === 0 || (this.#least >= min && this.fitFrom(0, schema))) return true
    const certain = upTo(Math.min(this.#least, this.#prefix))
    return (
      certain.filter((index) => this.#prover.admitsAll(schema, this.#itemAt(index))).length >= min ||
      this.#containments.some((it) => it.min >= min && this.#every(schema, this.#prover, it.schema))
    )
  }

  #hasFewEnough({ schema, max = Infinity }: Containment): boolean {
    if (this.#most <= max || this.fitFrom(0, not(schema))) return true
    return this.#containments.some(
      (it) => (it.max ?? Infinity) <= max && this.#every(it.schema, this.#prover.literal, schema),
    )
  }

  /** Whether every item that fits `among` fits `wide`. */
  #every(wide: Schema, prover: Prover, among: Schema = ANY): boolean {
    return upTo(this.#prefix + 1).every((index) =>
      prover.admitsAll(wide, allOf([this.#itemAt(index), among])),
    )
  }

  #itemAt(index: number): Schema {
    const { declaring } = this.#case
    const item = allOf(
      this.#arrays.map((it) => (declaring.includes(it) ? itemOf(it, index) : matching(itemOf(it, index)))),
    )
    // `contains` declares properties too, for the items that fit it.
    return anyOf([item, ...this.#containments.map((it) => allOf([item, it.schema]))])
  }
}

export function itemOf(schema: ArraySchema, index: number): Schema {
  return schema.prefixItems?.[index] ?? schema.items ?? ANY
}

function upTo(length: number): number[] {
  return Array.from({ length }, (_, index) => index)
}
