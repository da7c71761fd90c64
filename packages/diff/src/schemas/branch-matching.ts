import {
  areTaggedApart,
  areTypeDisjoint,
  constantsOf,
  dereference,
  JSON_TYPES,
  objectsOf,
  type Schema,
  typesOf,
  unstated,
  withTag,
} from "@routewright/core"
import { both, pairUp, type Versions } from "../versions.ts"
import type { Context } from "./difference.ts"

export interface Branch {
  readonly schema: Schema
  /** With its tag, if it has one. */
  readonly whole: Schema
  readonly tag?: string | undefined
  readonly name: string | undefined
  /** Its types, sorted and joined. */
  readonly types: string
}

/** Nested unions are flattened, and a schema that is no union is its own only branch. */
function branchesIn(written: Schema): Branch[] {
  const schema = dereference(written)
  if (schema.kind === "never") return []
  if (schema.kind === "any") return JSON_TYPES.map((type) => branchOf(unstated(type)))
  if (schema.kind === "union") return schema.branches.flatMap(branchesIn)
  if (schema.kind === "enum" && typesOf(schema).size > 1 && schema.values.includes(null)) {
    const others = <Value>(values: readonly Value[]) => values.filter((it) => it !== null)
    const exactValues = schema.exactValues && others(schema.exactValues)
    return [branchOf({ ...schema, values: others(schema.values), exactValues }), branchOf(unstated("null"))]
  }
  if (schema.kind !== "tagged") return [branchOf(written)]
  const tagged = schema.cases.flatMap((one) =>
    one.tags.map((tag) => ({
      ...branchOf(one.schema),
      tag: String(tag),
      whole: withTag(schema.property, { ...one, tags: [tag] }),
    })),
  )
  return schema.fallback ? [...tagged, branchOf(schema.fallback)] : tagged
}

function branchOf(schema: Schema): Branch {
  const name = schema.kind === "ref" ? schema.target.name : schema.title
  return { schema, whole: schema, name, types: [...typesOf(schema)].sort().join() }
}

/** Pairs each old branch with the new one that it most likely became. */
export function matchBranches(pair: Versions<Schema>, { sameness }: Context): Versions<Branch | undefined>[] {
  const branches = both(pair, branchesIn)
  const hasSameName = (a: Branch, b: Branch) => a.name !== undefined && a.name === b.name
  const isSame = (a: Branch, b: Branch) =>
    !areTaggedApart(a.schema, b.schema) && sameness.areSame(a.schema, b.schema)
  const isAlone = (all: Branch[], { types }: Branch) =>
    all.findIndex((it) => it.types === types) === all.findLastIndex((it) => it.types === types)
  const isAloneInType = (branch: Branch) =>
    isAlone(branches.before, branch) && isAlone(branches.after, branch)
  const mayBeOne = (a: Branch, b: Branch) => a.types === b.types && !areTaggedApart(a.schema, b.schema)
  const tests: ((a: Branch, b: Branch) => boolean)[] = [
    (a, b) => a.tag !== undefined && a.tag === b.tag,
    (a, b) => hasSameName(a, b) && isSame(a, b),
    isSame,
    (a, b) => hasSameName(a, b) && !areTypeDisjoint([a.schema, b.schema]),
    (a, b) => a.types === b.types && isAloneInType(a),
    (a, b) => mayBeOne(a, b) && [a, b].every((it) => constantsOf(it.schema).size > 0),
    (a, b) => mayBeOne(a, b) && likeness(a.schema, b.schema) === 1,
    (a, b) => mayBeOne(a, b) && !(a.name && b.name) && likeness(a.schema, b.schema) >= 0.5,
  ]
  const mayMatch = (a: Branch, b: Branch) => a.tag === undefined || b.tag === undefined || a.tag === b.tag
  return pairUp(branches, ...tests.map((test) => (a: Branch, b: Branch) => mayMatch(a, b) && test(a, b)))
}

export function namesIn(schema: Schema): Set<string> {
  return new Set(objectsOf(schema).flatMap((it) => [...it.properties.keys()]))
}

/** The share of their properties that two schemas have in common. */
function likeness(first: Schema, second: Schema): number {
  const [these, those] = [namesIn(first), namesIn(second)]
  const all = new Set([...these, ...those]).size
  return all === 0 ? 1 : (these.size + those.size - all) / all
}
