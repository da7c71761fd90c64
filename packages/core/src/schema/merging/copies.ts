// Merging with a reference copies the referenced schema. If copies were copied again, the model would grow
// exponentially with its depth. So copies are marked, and a merge that would copy one stays an intersection.
import { childrenOf, dereference } from "../analysis.ts"
import type { Schema } from "../model.ts"

/**
 * Where a merge happens: at the top of a named schema or a body, in a property or item of one, or inside a
 * copy.
 */
export type MergeLevel = "top" | "part" | "copy"

// A symbol, so that the mark survives `{ ...schema }` but templates do not see it.
const COPY: unique symbol = Symbol("copy")

type Marked = Schema & { readonly [COPY]?: true }

export function asCopy(schema: Schema): Marked {
  if (schema.kind === "union") return { ...schema, branches: schema.branches.map(asCopy) }
  return hasParts(schema) ? { ...schema, [COPY]: true } : schema
}

export function isCopy(schema: Marked): boolean {
  return schema[COPY] === true
}

/** Whether a merge at this level may copy these schemas. */
export function mayCopy(schemas: readonly Schema[], level: MergeLevel): boolean {
  return level === "top" || schemas.length === 0 || (level === "part" && !schemas.some(holdsCopy))
}

/** The schemas with children that merging `schema` would copy: those that it or its branches refer to. */
export function structuresBehind(schema: Schema): Schema[] {
  const target = dereference(schema)
  const branches = target.kind === "union" ? target.branches : [target]
  return branches
    .filter((branch) => schema.kind === "ref" || branch.kind === "ref")
    .map(dereference)
    .filter(hasParts)
}

export function hasParts(schema: Schema): boolean {
  return childrenOf(schema).length > 0
}

export function holdsCopy(schema: Schema): boolean {
  return isCopy(schema) || childrenOf(schema).some(holdsCopy)
}
