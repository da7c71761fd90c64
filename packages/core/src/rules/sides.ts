// The direction in which a value travels. Requests drop `readOnly` properties, and responses `writeOnly`
// ones.
import { annotationOf, childrenOf, dereference } from "../schema/analysis.ts"
import type { Schema } from "../schema/model.ts"
import { searchFor } from "../schema/search.ts"

export type Side = "request" | "response"

const NONE: readonly Schema[] = []

/** Whether a property with this schema is left out on a side. */
export function isDropped(schema: Schema, side: Side): boolean {
  return annotationOf(schema, side === "request" ? "readOnly" : "writeOnly") === true
}

/** Whether a union has a `writeOnly` branch, so that some of its values are dropped from responses. */
export function hasSecretBranch(schema: Schema): boolean {
  const union = dereference(schema)
  return union.kind === "union" && union.branches.some((branch) => isDropped(branch, "response"))
}

/** Whether a schema drops one of its direct properties or items on a side. */
export function dropsValues(schema: Schema, side: Side): boolean {
  return valuesIn(schema).some((it) => isDropped(it, side) || (side === "response" && hasSecretBranch(it)))
}

const HOLDS_DROPPED = {
  request: searchFor((it) => dropsValues(it, "request")),
  response: searchFor((it) => dropsValues(it, "response")),
}

/** Whether a property or an item at any depth is left out on a side. */
export function holdsDropped(schema: Schema, side: Side): boolean {
  return HOLDS_DROPPED[side](schema)
}

/** The schemas of an object's properties or a list's items. */
function valuesIn(schema: Schema): readonly Schema[] {
  switch (schema.kind) {
    case "object":
      return childrenOf(schema).filter((it) => it !== schema.propertyNames)
    case "array":
      return schema.items ? [...(schema.prefixItems ?? []), schema.items] : (schema.prefixItems ?? NONE)
    case "unevaluated":
      return [schema.rest]
    default:
      return NONE
  }
}
