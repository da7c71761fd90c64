import { matcherFor } from "@routewright/typescript-common-runtime/schema"
import { Judge, membersOf, type Side } from "../../rules/index.ts"
import { dereference, JSON_TYPES, objectsOf, typesOf } from "../analysis.ts"
import type { Schema, UnevaluatedSchema } from "../model.ts"
import { unstated } from "../unstated.ts"
import { Lists } from "./arrays.ts"
import { ANY_VALUE, type Case, casesOf, opened, type Prover, type Unfolding } from "./cases.ts"
import { enclosesLengths } from "./keywords.ts"
import { allOf, anyOf, branchesOf, having, matching, not } from "./logic.ts"
import { Objects } from "./objects.ts"
import { Proofs } from "./proofs.ts"
import { Sameness } from "./sameness.ts"
import { admitsNumbers, admitsStrings, candidatesOf, lengthsOf } from "./scalars.ts"
import { areTaggedApart } from "./tags.ts"

/** Bounds the time that one question takes, since logic can multiply cases without end. */
const MOST_CASES = 20_000

/**
 * Proves that one schema admits every value that is sent under another. A sent value has only the properties
 * that its schema declares for that side. If it finds no proof, the answer is no.
 */
export class SentInclusion implements Prover {
  readonly side: Side
  readonly isDeclaredOnly: boolean
  /** Proves the same about every valid value, undeclared properties included. */
  readonly literal: SentInclusion
  readonly #options: Unfolding
  readonly #judge: Judge
  readonly #sameness = new Sameness()
  readonly #proofs = new Proofs((wide, narrow) => this.#prove(wide, narrow), "postpone")
  /** Shared with `literal`. */
  readonly #budget: { cases: number; questions: number }

  /** `owner` is given when this is the `literal` prover of another. */
  constructor(options: Unfolding, owner?: SentInclusion) {
    this.side = options.side
    this.isDeclaredOnly = !owner
    this.#options = options
    this.#judge = owner ? owner.#judge : new Judge(options)
    this.#budget = owner ? owner.#budget : { cases: 0, questions: 0 }
    this.literal = owner ? this : new SentInclusion(options, this)
  }

  readonly admitsAll = (wide: Schema, narrow: Schema): boolean => {
    if (this.#budget.questions++ === 0) this.#budget.cases = MOST_CASES
    const isProved = this.#proofs.admitsAll(wide, narrow)
    this.#budget.questions--
    return isProved
  }

  #prove(wide: Schema, narrow: Schema): boolean {
    return (
      this.#sameness.areSame(wide, narrow) || this.#inEach(narrow, ANY_VALUE, (it) => this.#fits(it, wide))
    )
  }

  /** Whether `holds` is true of every non-empty case of `start` that also fits `schema`. */
  #inEach(schema: Schema, start: Case, holds: (one: Case) => boolean): boolean {
    for (const one of casesOf(schema, start, this.#options)) {
      if (--this.#budget.cases < 0 || (one && !holds(one) && !this.#isEmpty(one))) return false
    }
    return true
  }

  #fits(one: Case, schema: Schema): boolean {
    const wide = opened(dereference(schema))
    if (wide.kind === "any" || one.facts.some((it) => this.#sameness.areSame(wide, it))) return true
    const values = this.#valuesOf(one)
    if (values) return values.every((value) => this.#judge.admits(wide, value))

    switch (wide.kind) {
      case "intersection":
        return membersOf(wide, this.side).every((it) => this.#fits(one, it))
      case "not":
        return this.#avoids(one, wide.schema)
      case "conditional": {
        // The case may have the same condition as a fact, without having been split by it.
        const same = one.facts
          .filter((it) => it.kind === "conditional")
          .filter((it) => this.#sameness.areSame(it.condition, wide.condition))
        const met = allOf([matching(wide.condition), ...same.map((it) => it.whenTrue)])
        const unmet = allOf([not(wide.condition), ...same.map((it) => it.whenFalse)])
        return (
          this.#inEach(met, one, (it) => this.#fits(it, wide.whenTrue)) &&
          this.#inEach(unmet, one, (it) => this.#fits(it, wide.whenFalse))
        )
      }
      case "union":
        return this.#fitsBranch(one, wide.branches, wide.exclusive && !this.#options.isOneOfLenient)
      case "tagged":
        return this.#fitsBranch(one, branchesOf(wide), false)
      case "unevaluated":
        return this.#fits(one, wide.schema) && this.#fitsRest(one, wide)
      default:
        return wide.kind === one.leaves[0]?.kind && this.#fitsType(one, wide)
    }
  }

  #fitsType(one: Case, wide: Schema): boolean {
    if (wide.kind === "object") return new Objects(one, this).fit(wide)
    if (wide.kind === "array") return new Lists(one, this).fit(wide)
    if (wide.kind === "string") return admitsStrings(wide, one)
    if (wide.kind === "number") return admitsNumbers(wide, one)
    return wide.kind === "binary" && enclosesLengths(wide, lengthsOf(one))
  }

  #fitsBranch(one: Case, all: readonly Schema[], isExclusive: boolean): boolean {
    const branches = all.filter((it) => !isRuledOut(one, it))
    const known = branches.findIndex((branch) => one.facts.some((it) => this.#sameness.areSame(branch, it)))
    const taken = known >= 0 ? known : branches.findIndex((it) => this.#fits(one, it))
    if (
      taken >= 0 &&
      (!isExclusive || branches.every((it, index) => index === taken || this.#avoids(one, it)))
    )
      return true
    const parts = this.#split(one, branches)
    return (
      parts.length > 0 &&
      parts.every((part) => this.#inEach(part, one, (it) => this.#fitsBranch(it, branches, isExclusive)))
    )
  }

  /** Divides a case by the values or the types of a property that the branches may tell apart, such as a tag. */
  #split(one: Case, branches: readonly Schema[]): Schema[] {
    if (one.leaves[0]?.kind !== "object") return []
    const objects = new Objects(one, this)
    const listsValues = (schema: Schema | undefined) => schema && dereference(schema).kind === "enum"
    const rivals = branches.flatMap(objectsOf)
    for (const name of objects.required) {
      const tags = rivals.map((it) => it.properties.get(name)).filter(listsValues)
      if (tags.every((it) => it && tags[0] && this.#sameness.areSame(it, tags[0]))) continue
      const values = new Set<unknown>()
      const isListed = this.#inEach(objects.valueAt(name), ANY_VALUE, (it) => {
        const found = this.#valuesOf(it)
        for (const value of found ?? []) values.add(value)
        return found !== undefined
      })
      const scalars = [...values].filter(isScalar)
      if (isListed && values.size > 1 && scalars.length === values.size)
        return scalars.map((value) => matching(having(name, { kind: "enum", values: [value] })))
    }
    for (const name of objects.required) {
      const stated = rivals.flatMap((it) => it.properties.get(name) ?? [])
      if (new Set(stated.map((it) => [...typesOf(it)].join())).size < 2) continue
      const parts = this.#typesAt(objects, name).map((it) => matching(having(name, it)))
      if (parts.length > 1) return parts
    }
    return []
  }

  /** A bare schema for each type that a property may have. None if it may be binary data. */
  #typesAt(objects: Objects, name: string): Schema[] {
    const value = objects.valueAt(name)
    const bare = JSON_TYPES.map(unstated).filter((it) => !this.admitsAll(not(it), value))
    return this.admitsAll(anyOf(bare), value) ? bare : []
  }

  #fitsRest(one: Case, { of, evaluated, rest }: UnevaluatedSchema): boolean {
    if (one.leaves[0]?.kind !== (of === "items" ? "array" : "object")) return true
    const certain = evaluated.filter((it) => it.when.every((condition) => this.#fits(one, condition)))
    if (certain.some((it) => it.all)) return true
    if (of === "items")
      return new Lists(one, this).fitFrom(Math.max(0, ...certain.map((it) => it.prefix ?? 0)), rest)

    const objects = new Objects(one, this)
    const patterns = certain.flatMap((it) => it.patterns ?? [])
    const isEvaluated = (name: string) =>
      certain.some((it) => it.names?.includes(name)) || patterns.some((it) => matcherFor(it)(name))
    return (
      this.admitsAll(rest, objects.otherValues(patterns)) &&
      [...objects.names].every((name) => isEvaluated(name) || this.admitsAll(rest, objects.valueAt(name)))
    )
  }

  /** Whether no value of the case fits `schema`. */
  #avoids(one: Case, schema: Schema): boolean {
    if (isRuledOut(one, schema) || one.excluded.some((it) => this.#sameness.areSame(schema, it))) return true
    return this.#inEach(matching(schema), one, () => false)
  }

  #isEmpty(one: Case): boolean {
    const values = this.#valuesOf(one)
    if (values) return values.length === 0
    const kind = one.leaves[0]?.kind
    if (kind === "object" && new Objects(one, this).isEmpty) return true
    if (kind === "array" && new Lists(one, this).isEmpty) return true
    // A value may avoid an excluded schema only through an undeclared property, so the literal prover is
    // asked.
    return one.excluded.some((it) => !isRuledOut(one, it) && this.literal.#fits({ ...one, excluded: [] }, it))
  }

  /** Undefined where there are too many to list. */
  #valuesOf(one: Case): unknown[] | undefined {
    const admits = (schema: Schema, value: unknown) => this.#judge.admits(schema, value)
    return candidatesOf(one)?.filter(
      (value) => one.leaves.every((it) => admits(it, value)) && !one.excluded.some((it) => admits(it, value)),
    )
  }
}

function isRuledOut({ leaves }: Case, schema: Schema): boolean {
  return leaves.some((it) => areTaggedApart(it, schema))
}

function isScalar(value: unknown): value is string | number | boolean | null {
  return value === null || ["string", "number", "boolean"].includes(typeof value)
}
