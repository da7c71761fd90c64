import { dereference } from "../schema/analysis.ts"
import type { Json, Schema, TaggedSchema } from "../schema/model.ts"

/**
 * The values that a branch allows for a property. Undefined if it does not list them, or does not require it.
 */
export type TagsAt = (branch: Schema, property: string) => readonly Json[] | undefined

/** Branches that differ in a required constant act as if it were a discriminator, which is quicker and clearer. */
export function inferTags(branches: readonly Schema[], tagsAt: TagsAt): TaggedSchema | undefined {
  const first = branches[0] && dereference(branches[0])
  if (first?.kind !== "object") return undefined

  for (const property of first.required) {
    const cases = branches.map((schema) => ({ schema, tags: tagsAt(schema, property) ?? [null] }))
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
