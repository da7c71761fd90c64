import { annotate } from "../schema/construct.ts"
import type { ObjectSchema, Schema } from "../schema/model.ts"

/** How many objects deep a schema is rewritten. A recursive one would have no end. */
const DEEPEST = 3

/** Keys that lead from a value to a part of it. */
type Path = readonly string[]

export type AtPath<Result> = (schema: Schema, path: Path) => Result

/**
 * Applies `change` to each object schema that describes the value or a part of it. Only what changes is
 * copied.
 */
export function rewriteObjects(
  root: Schema,
  change: (object: ObjectSchema, path: Path) => ObjectSchema,
): Schema {
  const rewrite: AtPath<Schema> = remembering((schema, path) => {
    let isChanged = false
    const part = (it: Schema, at = path) => {
      const result = rewrite(it, at)
      isChanged ||= result !== it
      return result
    }
    const parts = (all: readonly Schema[]) => all.map((it) => part(it))
    const ifChanged = (copy: Schema) => (isChanged ? copy : schema)
    // Copies of these are rewritten again later, so copying nested ones would never end.
    if (path.length > 0 && (schema.kind === "intersection" || schema.kind === "conditional")) return schema

    switch (schema.kind) {
      case "object": {
        const object = change(schema, path)
        if (path.length + 1 >= DEEPEST) return object
        const properties = new Map([...object.properties].map(([key, it]) => [key, part(it, [...path, key])]))
        return isChanged ? { ...object, properties } : object
      }
      case "ref":
        return ifChanged(annotate(part(schema.target.schema), schema))
      case "union":
        return ifChanged({ ...schema, branches: parts(schema.branches) })
      case "tagged": {
        const cases = schema.cases.map((it) => ({ ...it, schema: part(it.schema) }))
        return ifChanged({ ...schema, cases, fallback: schema.fallback && part(schema.fallback) })
      }
      case "conditional":
        return ifChanged({ ...schema, whenTrue: part(schema.whenTrue), whenFalse: part(schema.whenFalse) })
      case "intersection":
        return ifChanged({ ...schema, members: parts(schema.members) })
      case "unevaluated":
        return ifChanged({ ...schema, schema: part(schema.schema) })
      default:
        return schema
    }
  })
  return rewrite(root, [])
}

/**
 * Caches by schema and path. Branches often share a schema, which would otherwise be visited once for each
 * way to it.
 */
export function remembering<Result>(find: AtPath<Result>): AtPath<Result> {
  const known = new Map<Schema, Map<string, Result>>()
  return (schema, path) => {
    const byPath = known.get(schema) ?? new Map<string, Result>()
    known.set(schema, byPath)
    const place = JSON.stringify(path)
    const result = byPath.get(place) ?? find(schema, path)
    byPath.set(place, result)
    return result
  }
}
