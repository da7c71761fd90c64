// In the model, a schema without `type` is a union of all types. `{ minLength: 1 }` has one stated branch,
// for strings, and five "unstated" ones, which admit any value of their type.
import { dereference, JSON_TYPES } from "./analysis.ts"
import type { JsonType, Schema, UnionSchema } from "./model.ts"

const UNSTATED = Object.fromEntries(
  JSON_TYPES.map((type) => [type, Object.freeze(bareType(type))]),
) as Readonly<Record<JsonType, Schema>>

function bareType(type: JsonType): Schema {
  if (type === "object") return { kind: type, properties: new Map(), required: new Set() }
  return type === "number" ? { kind: type, integer: false } : { kind: type }
}

/** The shared branch that admits every value of a type because no keyword mentions that type. */
export function unstated(type: JsonType): Schema {
  return UNSTATED[type]
}

export function isUnstated(schema: Schema): boolean {
  return UNSTATED[schema.kind as JsonType] === schema
}

/** Whether a schema has keywords for some types, and lets values of others pass. */
export function isTypeless(schema: Schema): schema is UnionSchema {
  return schema.kind === "union" && schema.branches.some(isUnstated) && !schema.branches.every(isUnstated)
}

/** A schema without its unstated branches: for `{ minLength: 1 }`, the string schema. */
export function statedPartOf(schema: Schema): Schema {
  const content = dereference(schema)
  if (!isTypeless(content)) return schema
  const [first, ...others] = content.branches.filter((branch) => !isUnstated(branch))
  return first && others.length === 0 ? first : { ...content, branches: [first ?? [], others].flat() }
}
