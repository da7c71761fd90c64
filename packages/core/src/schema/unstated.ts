// A schema without `type` is a union of all types. This tells apart those that no keyword speaks of.
import { dereference, JSON_TYPES } from "./analysis.ts"
import type { JsonType, Schema, UnionSchema } from "./model.ts"

const UNSTATED = Object.fromEntries(
  JSON_TYPES.map((type) => [type, Object.freeze(bareType(type))]),
) as Readonly<Record<JsonType, Schema>>

function bareType(type: JsonType): Schema {
  if (type === "object") return { kind: type, properties: new Map(), required: new Set() }
  return type === "number" ? { kind: type, integer: false } : { kind: type }
}

/** The branch that admits every value of a type, only because nothing says otherwise. */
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

/** What a schema says of the types that its keywords speak of. */
export function statedPartOf(schema: Schema): Schema {
  const content = dereference(schema)
  if (!isTypeless(content)) return schema
  const [first, ...others] = content.branches.filter((branch) => !isUnstated(branch))
  return first && others.length === 0 ? first : { ...content, branches: [first ?? [], others].flat() }
}
