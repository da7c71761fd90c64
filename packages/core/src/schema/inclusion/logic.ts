// Combinators of schemas. The same parts always give the same object, so that proofs about it can be cached.
import { ANY, NEVER } from "../construct.ts"
import type { ObjectSchema, Schema, TaggedCase, TaggedSchema } from "../model.ts"

/** A node of a trie over lists of schemas, with the combinations that were built from its list. */
interface Built {
  intersection?: Schema
  union?: Schema
  not?: Schema
  readonly next: WeakMap<Schema, Built>
}

const BUILT: Built = { next: new WeakMap() }

function builtFrom(parts: readonly Schema[]): Built {
  return parts.reduce(({ next }, part) => {
    const built = next.get(part) ?? { next: new WeakMap() }
    next.set(part, built)
    return built
  }, BUILT)
}

export function allOf(schemas: readonly Schema[]): Schema {
  const members = [...new Set(schemas)].filter((it) => it.kind !== "any")
  if (members.length < 2) return members[0] ?? ANY
  const built = builtFrom(members)
  built.intersection ??= { kind: "intersection", members }
  return built.intersection
}

export function anyOf(schemas: readonly Schema[]): Schema {
  const branches = [...new Set(schemas)].filter((it) => it.kind !== "never")
  if (branches.length < 2) return branches[0] ?? NEVER
  const built = builtFrom(branches)
  built.union ??= { kind: "union", branches, exclusive: false }
  return built.union
}

export function not(schema: Schema): Schema {
  const built = builtFrom([schema])
  built.not ??= { kind: "not", schema }
  return built.not
}

/** Admits what `schema` does, but declares none of its properties. */
export function matching(schema: Schema): Schema {
  return schema.kind === "any" ? schema : not(not(schema))
}

/** An object that has a property, with a value that fits `schema`. */
export function having(name: string, schema: Schema = ANY): ObjectSchema {
  return { kind: "object", properties: new Map([[name, schema]]), required: new Set([name]) }
}

/** A case together with its tag, which the case's own schema need not state. */
export function withTag(property: string, { tags, schema }: TaggedCase): Schema {
  const members = [having(property, { kind: "enum", values: tags }), schema]
  return { kind: "intersection", title: tags.join(" or "), members }
}

const BRANCHES = new WeakMap<TaggedSchema, readonly Schema[]>()

/** A tagged union as plain branches that exclude each other. */
export function branchesOf(schema: TaggedSchema): readonly Schema[] {
  const { property, cases, fallback } = schema
  const known = BRANCHES.get(schema)
  if (known) return known
  const branches = cases.map((it) => withTag(property, it))
  if (fallback) {
    const tagged = having(property, { kind: "enum", values: cases.flatMap((it) => it.tags) })
    const object: Schema = { kind: "object", properties: new Map(), required: new Set() }
    branches.push({ kind: "intersection", title: "default", members: [object, fallback, not(tagged)] })
  }
  BRANCHES.set(schema, branches)
  return branches
}
