import { dereference, isDropped, type Json, type Schema, type TaggedSchema } from "@routewright/core"
import { openingOf, type Reading } from "./reading.ts"

/** The values to which an object itself confines a property that it requires, if it lists them. */
export function requiredValues(
  schema: Schema,
  property: string,
  reading: Reading,
): readonly Json[] | undefined {
  const object = dereference(schema)
  const declared =
    object.kind === "object" && object.required.has(property) && object.properties.get(property)
  if (!declared || isDropped(declared, reading.side) || reading.mappings.through(declared)) return undefined
  const tag = dereference(declared)
  return tag.kind === "enum" && !openingOf(tag, reading) ? tag.values : undefined
}

/** Branches that differ in a required constant act as if it were a discriminator, which is quicker and clearer. */
export function inferTags(branches: readonly Schema[], reading: Reading): TaggedSchema | undefined {
  const first = branches[0] && dereference(branches[0])
  if (first?.kind !== "object") return undefined

  for (const property of first.required) {
    const cases = branches.map((schema) => ({
      schema,
      tags: requiredValues(schema, property, reading) ?? [null],
    }))
    const all = cases.flatMap((it) => it.tags)
    if (!all.every(isTag) || new Set(all).size < all.length) continue
    return {
      kind: "tagged",
      property,
      cases: cases.map(({ schema, tags }) => ({ schema, tags: tags.filter(isTag) })),
    }
  }
  return undefined
}

function isTag(value: Json): value is string | number | boolean {
  return typeof value !== "object"
}
