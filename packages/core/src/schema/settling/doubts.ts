// A "doubt" is a keyword that is not enforced, such as an unknown format. Ignoring it should only let more
// values pass. But under `not`, `if` and `oneOf` a match can count against a value, so ignoring it could
// refuse valid ones. Those schemas are loosened here, so that only a certain match counts.

import { dereference, descendantsOf, sameValueAs, typesOf } from "../analysis.ts"
import { ANY, annotate, NEVER, replace, unite } from "../construct.ts"
import { doubtOf } from "../formats.ts"
import type { Schema } from "../model.ts"
import { searchFor } from "../search.ts"

/**
 * How many levels deep the branches of a `oneOf` are compared, and references under `not` and `if` are
 * followed.
 */
const DEEPEST = 3

export function settleDoubts(schemas: ReadonlySet<Schema>): void {
  const tests = [...schemas].filter(countsAgainst)
  const doubtful = findDoubtful(descendantsOf(tests))
  const doubts = new Doubts(doubtful)
  const changes = tests.filter((it) => doubtful.has(it)).map((it) => [it, doubts.settled(it)] as const)
  for (const [schema, settled] of changes) {
    if (settled !== schema) replace(schema, annotate(settled, schema))
  }
}

function countsAgainst(schema: Schema): boolean {
  if (schema.kind === "union") return schema.exclusive
  if (schema.kind === "array") return schema.contains?.some((it) => it.max !== undefined) === true
  return schema.kind === "not" || schema.kind === "conditional"
}

/** The schemas that have a doubt, or hold one that does. */
function findDoubtful(schemas: ReadonlySet<Schema>): Set<Schema> {
  const all = [...schemas]
  return new Set(all.some(doubtOf) ? all.filter(searchFor((it) => Boolean(doubtOf(it)))) : [])
}

class Doubts {
  readonly #doubtful: ReadonlySet<Schema>

  constructor(doubtful: ReadonlySet<Schema>) {
    this.#doubtful = doubtful
  }

  settled(schema: Schema): Schema {
    switch (schema.kind) {
      case "not": {
        const certain = this.#certain(schema.schema)
        return certain.kind === "never" ? ANY : { ...schema, schema: certain }
      }
      case "conditional": {
        const { condition, whenTrue, whenFalse } = schema
        if (!this.#doubtful.has(condition)) return schema
        const either = [whenTrue, whenFalse].some((it) => it.kind === "any")
          ? ANY
          : unite([whenTrue, whenFalse])
        const certain = this.#certain(condition)
        const inner: Schema = { kind: "conditional", condition: certain, whenTrue, whenFalse: either }
        return { ...schema, whenTrue: certain.kind === "never" ? either : inner }
      }
      case "array": {
        const contains = schema.contains?.map((it) =>
          this.#doubtful.has(it.schema) ? { ...it, max: undefined } : it,
        )
        return { ...schema, contains }
      }
      case "union": {
        const { branches } = schema
        const isBlurred = branches.some((it, index) =>
          this.#mayTellApart(it, branches.toSpliced(index, 1), 0),
        )
        return isBlurred ? { ...schema, exclusive: false } : schema
      }
      default:
        return schema
    }
  }

  /** A stricter schema, for the values that would match even if the ignored keywords were enforced. */
  #certain(schema: Schema, references = 0): Schema {
    if (!this.#doubtful.has(schema)) return schema
    if (doubtOf(schema) !== undefined) return NEVER
    const certain = (it: Schema) => this.#certain(it, references)
    switch (schema.kind) {
      case "ref":
        return references < DEEPEST - 1 ? this.#certain(schema.target.schema, references + 1) : NEVER
      case "union":
        return schema.exclusive ? NEVER : unite(schema.branches.map(certain))
      case "intersection":
        return { ...schema, members: schema.members.map(certain) }
      case "object": {
        if (schema.patternProperties || schema.propertyNames) return NEVER
        const properties = new Map([...schema.properties].map(([name, it]) => [name, certain(it)]))
        const additionalProperties = schema.additionalProperties && certain(schema.additionalProperties)
        return { ...schema, properties, additionalProperties }
      }
      case "array":
        if (schema.prefixItems || schema.contains) return NEVER
        return { ...schema, items: schema.items && certain(schema.items) }
      default:
        return NEVER
    }
  }

  /** Whether an ignored keyword may be the only difference between a branch of a `oneOf` and the others. */
  #mayTellApart(schema: Schema, all: readonly Schema[], depth: number): boolean {
    if (!this.#doubtful.has(schema) || depth > DEEPEST) return false
    const types = [...typesOf(schema)]
    const rivals = all
      .filter((it) => dereference(it) !== dereference(schema) && types.some((type) => typesOf(it).has(type)))
      .map(sameValueAs)
    if (rivals.length === 0) return false
    const rivalParts = (partOf: (rival: Schema) => Schema | undefined) =>
      rivals.flat().flatMap((it) => partOf(it) ?? [])

    return sameValueAs(schema).some((own) => {
      const doubt = doubtOf(own)
      if (doubt !== undefined && !rivals.every((rival) => rival.some((it) => doubtOf(it) === doubt)))
        return true
      if (own.kind === "array" && own.items) {
        const items = rivalParts((it) => (it.kind === "array" ? (it.items ?? ANY) : undefined))
        return this.#mayTellApart(own.items, items, depth + 1)
      }
      if (own.kind !== "object") return false
      return [...own.properties].some(([name, property]) => {
        if (!this.#doubtful.has(property)) return false
        const others = rivalParts((it) => (it.kind === "object" ? it.properties.get(name) : undefined))
        if (others.length > 0) return this.#mayTellApart(property, others, depth + 1)
        // Only this branch has the property. It is likely to set the branch apart only if it is required, and
        // by more than a format.
        return own.required.has(name) && sameValueAs(property).some((it) => it.ignored !== undefined)
      })
    })
  }
}
