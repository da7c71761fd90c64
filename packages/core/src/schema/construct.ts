import { fingerprint } from "@routewright/typescript-common-runtime/schema"
import type { Annotations, Schema } from "./model.ts"
import { isUnstated } from "./unstated.ts"

export const ANY: Schema = Object.freeze({ kind: "any" })
export const NEVER: Schema = Object.freeze({ kind: "never" })
export const NULL: Schema = Object.freeze({ kind: "null" })

const ANNOTATIONS = [
  "location",
  "title",
  "description",
  "deprecated",
  "readOnly",
  "writeOnly",
  "contentMediaType",
  "declaredFormat",
  "examples",
] as const

/** Changes a schema in place, for all that hold it. */
export function replace(schema: Schema, by: Schema): void {
  for (const key of Object.keys(schema)) Reflect.deleteProperty(schema, key)
  Object.assign(schema, by)
}

/**
 * A shallow copy that may get more properties. It avoids `{ ...schema }`: on Node 20, adding to a spread copy
 * gives it a hidden class of its own, which slows every later access.
 */
export function copyOf<Kind extends Schema>(schema: Kind): Kind {
  return Object.assign({}, schema)
}

/** A copy of a schema, with the annotations that `sources` set. Later sources win. */
export function annotate(schema: Schema, ...sources: readonly Annotations[]): Schema {
  const copy = copyOf(schema)
  const target: Partial<Record<keyof Annotations, unknown>> = copy
  for (const source of sources) {
    for (const key of ANNOTATIONS) {
      if (source[key] !== undefined) target[key] = source[key]
    }
    if (source.default !== undefined) {
      copy.default = source.default
      copy.exactDefault = source.exactDefault
    }
    if (source.xml) copy.xml = { ...copy.xml, ...source.xml }
    if (source.extensions) copy.extensions = { ...copy.extensions, ...source.extensions }
    if (source.ignored) copy.ignored = source.ignored
  }
  return copy
}

/** `anyOf`, or `oneOf` if it is exclusive, in its simplest form. */
export function unite(alternatives: readonly Schema[], exclusive = false): Schema {
  const all = alternatives.flatMap((it) =>
    !exclusive && it.kind === "union" && !it.exclusive && !it.ignored ? it.branches : it,
  )
  const stated = all.findIndex((it) => isNull(it) && !isUnstated(it))
  const keptNull = stated >= 0 ? stated : all.findIndex(isNull)
  const branches = all.filter(
    (it, index) => it.kind !== "never" && (exclusive || !isNull(it) || index === keptNull),
  )
  const [first] = branches
  if (!first) return NEVER
  if (branches.length === 1) return first
  return joinEnums(branches) ?? { kind: "union", branches, exclusive }
}

export function isNull(schema: Schema): boolean {
  return schema.kind === "null"
}

/**
 * Joins a union of enums into one. A `oneOf` of `const`s is how OpenAPI 3.1 gives each value a description.
 */
function joinEnums(branches: readonly Schema[]): Schema | undefined {
  if (!branches.every((branch) => branch.kind === "enum")) return undefined
  const values = branches.flatMap((branch) => branch.values)
  const exactValues = branches.some((branch) => branch.exactValues)
    ? branches.flatMap((branch) => branch.exactValues ?? branch.values)
    : undefined
  const [first] = branches
  const shared = <Key extends "declaredFormat" | "extensibility">(key: Key) =>
    branches.every((branch) => branch[key] === first?.[key]) ? first?.[key] : undefined
  if (branches.some((branch) => branch.extensibility !== first?.extensibility)) return undefined
  const named = branches.flatMap((branch) => [...(branch.names ?? [])])
  const names = new Map(named)
  if (new Set((exactValues ?? values).map(fingerprint)).size < values.length || names.size < named.length)
    return undefined
  return {
    kind: "enum",
    values,
    exactValues,
    names: names.size > 0 ? names : undefined,
    declaredFormat: shared("declaredFormat"),
    extensibility: shared("extensibility"),
  }
}
