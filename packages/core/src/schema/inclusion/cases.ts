// Splits a schema into cases without unions or conditions, which can be reasoned about one type at a time.
import { membersOf, openTypeOf, type Side } from "../../rules/index.ts"
import { dereference, JSON_TYPES, objectsOf, typesOf } from "../analysis.ts"
import { ANY, NULL } from "../construct.ts"
import type { EnumSchema, Schema } from "../model.ts"
import { unstated } from "../unstated.ts"
import { anyOf, branchesOf, not } from "./logic.ts"

/** One way in which a value can fit a schema. */
export interface Case {
  /** Schemas of one type, or enums. The value fits them all. */
  readonly leaves: readonly Schema[]
  /** The leaves that declare properties. Those that come from a condition only test them. */
  readonly declaring: readonly Schema[]
  /** Every schema that the value is known to fit. */
  readonly facts: readonly Schema[]
  /** The schemas that it is known not to fit. */
  readonly excluded: readonly Schema[]
}

export interface Unfolding {
  readonly side: Side
  readonly isOneOfLenient?: boolean | undefined
}

export const ANY_VALUE: Case = { leaves: [], declaring: [], facts: [], excluded: [] }

type Term = readonly [schema: Schema, declares: boolean]

/**
 * Splits `start` into the cases that also fit `schema`. An impossible one is yielded as undefined, so that it
 * counts against the budget.
 */
export function casesOf(schema: Schema, start: Case, options: Unfolding): Iterable<Case | undefined> {
  return unfold([[schema, true]], start, options)
}

function* unfold(open: readonly Term[], before: Case, options: Unfolding): Generator<Case | undefined> {
  const [term, ...rest] = open
  if (!term) {
    if (before.leaves.length > 0) return yield before
    return yield* JSON_TYPES.map((type) => ({ ...before, leaves: [unstated(type)] }))
  }
  const schema = opened(dereference(term[0]))
  const declares = term[1]
  const now = { ...before, facts: [...before.facts, schema] }
  const through = (inner: readonly Schema[], excluded: readonly Schema[] = []) =>
    unfold(
      [...inner.map((it): Term => [it, declares]), ...rest],
      { ...now, excluded: [...now.excluded, ...excluded] },
      options,
    )

  switch (schema.kind) {
    case "never":
      return yield undefined
    case "any":
    case "ref":
      return yield* through([])
    case "not":
      if (schema.schema.kind !== "not") return yield* through([], [schema.schema])
      return yield* unfold([[schema.schema.schema, false], ...rest], now, options)
    case "intersection":
      return yield* through(membersOf(schema, options.side))
    case "unevaluated": {
      const declaresOthers = schema.of === "properties" && schema.rest.kind !== "never"
      return yield* through(declaresOthers ? [schema.schema, ANY_KEYS] : [schema.schema])
    }
    case "conditional":
      if (before.facts.filter((it) => it.kind === "conditional").length >= MOST_CONDITIONS)
        return yield* through([declarationsOf(schema)])
      yield* through([schema.condition, schema.whenTrue])
      return yield* through([not(schema.condition), schema.whenFalse])
    case "tagged":
      for (const branch of branchesOf(schema)) yield* through([branch])
      return
    case "union":
      for (const [index, branch] of schema.branches.entries()) {
        const isExclusive = schema.exclusive && !options.isOneOfLenient
        yield* through([branch], isExclusive ? schema.branches.toSpliced(index, 1) : [])
      }
      return
    default: {
      const types = [...typesOf(schema)]
      if (!now.leaves.every((leaf) => types.some((type) => typesOf(leaf).has(type)))) return yield undefined
      const declaring = declares ? [...now.declaring, schema] : now.declaring
      yield* unfold(rest, { ...now, leaves: [...now.leaves, schema], declaring }, options)
    }
  }
}

/** Each condition doubles the cases, so further ones are only kept as facts. */
const MOST_CONDITIONS = 4

/** A schema that admits every value, and declares some keys of an object. */
function withKeys(properties: ReadonlyMap<string, Schema>, additionalProperties: Schema | undefined): Schema {
  const object: Schema = { kind: "object", properties, required: new Set(), additionalProperties }
  return anyOf([object, ...JSON_TYPES.filter((type) => type !== "object").map(unstated)])
}

const ANY_KEYS = withKeys(new Map(), ANY)

/** A schema that admits every value, and declares every property that `schema` might. */
function declarationsOf(schema: Schema): Schema {
  const objects = objectsOf(schema)
  const names = objects.flatMap((it) => [...it.properties.keys(), ...it.required])
  const isMap = objects.some((it) => it.additionalProperties || it.patternProperties)
  return withKeys(new Map(names.map((name) => [name, ANY_KEYS])), isMap ? ANY_KEYS : undefined)
}

const INTEGER: Schema = { kind: "number", integer: true }

/** An open enum admits every value of its type. */
export function opened(schema: Schema): Schema {
  const type = schema.kind === "enum" && openTypeOf(schema, {})
  if (!type) return schema
  const { values } = schema as EnumSchema
  const any = values.every((it) => it === null || Number.isInteger(it)) ? INTEGER : unstated(type)
  return values.includes(null) ? anyOf([any, NULL]) : any
}

export function leavesOf<Kind extends Schema["kind"]>(
  { leaves }: Case,
  kind: Kind,
): (Schema & { kind: Kind })[] {
  return leaves.filter((it): it is Schema & { kind: Kind } => it.kind === kind)
}

/** What proofs about objects and lists need for proofs about their properties and items. */
export interface Prover {
  readonly side: Side
  /** Whether values hold only what their schema declares. */
  readonly isDeclaredOnly: boolean
  /** A prover about every valid value, undeclared properties included. */
  readonly literal: Prover
  admitsAll(wide: Schema, narrow: Schema): boolean
}
