import { dereference } from "../analysis.ts"
import { annotate } from "../construct.ts"
import type { Schema } from "../model.ts"

/**
 * Makes a child's tag the example of its discriminating property. The property itself comes from the parent and
 * admits every tag, so without this a made-up `Canoe` could call itself a yacht.
 */
export function exemplifyTags(schemas: Iterable<Schema>): void {
  const done = new Set<Schema>()
  for (const union of schemas) {
    if (union.kind !== "tagged") continue
    for (const { tags, schema } of union.cases) {
      const child = dereference(schema)
      const declared = child.kind === "object" && child.properties.get(union.property)
      if (!declared || done.has(child)) continue
      done.add(child)
      child.properties = new Map(child.properties).set(union.property, annotate(declared, { examples: tags }))
    }
  }
}
