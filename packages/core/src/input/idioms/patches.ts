import type { Idioms } from "../../reading/idioms.ts"
import { annotationOf, childrenOf } from "../../schema/analysis.ts"
import type { Schema } from "../../schema/model.ts"
import type { Content, Operation } from "../model.ts"

/** Turns off defaults in PATCH bodies, where a property that is left out means "do not change it". */
export function withPatchesAsMeant(operations: readonly Operation[], idioms: Idioms): Operation[] {
  const withoutAny = new Set<Schema>()

  function asMeant(content: Content): Content {
    if (content.withoutDefaults || !(idioms.areFollowed || fillsDefaults(content.schema, withoutAny)))
      return content
    return idioms.follows("default-in-patch", content.location)
      ? { ...content, withoutDefaults: true }
      : content
  }

  return operations.map((operation) => {
    const { method, body } = operation
    return method === "PATCH" && body
      ? { ...operation, body: { ...body, content: body.content.map(asMeant) } }
      : operation
  })
}

/** Whether any property within `root` has a default. `withoutAny` caches the schemas known to have none. */
function fillsDefaults(root: Schema, withoutAny: Set<Schema>): boolean {
  const found = new Set([root])
  const hasDefault = (property: Schema) => annotationOf(property, "default") !== undefined
  for (const schema of found) {
    if (withoutAny.has(schema)) continue
    if (schema.kind === "object" && [...schema.properties.values()].some(hasDefault)) return true
    for (const next of schema.kind === "ref" ? [schema.target.schema] : childrenOf(schema)) found.add(next)
  }
  for (const schema of found) withoutAny.add(schema)
  return false
}
