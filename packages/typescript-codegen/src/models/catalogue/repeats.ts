import { childrenOf, dereference, hasSecretBranch, membersOf, type Schema } from "@routewright/core"
import { conditionalProperties } from "../conditional-properties.ts"

// A schema of up to this many parts reads better in place, even more than once.
const LARGEST_COPY = 64

/** The schemas whose text a schema's own has beside that of its children, or has again. */
export function copiesIn(schema: Schema): readonly Schema[] {
  switch (schema.kind) {
    case "object": {
      const others = schema.additionalProperties
      return others
        ? [...schema.required].filter((name) => !schema.properties.has(name)).map(() => others)
        : []
    }
    case "intersection": {
      const members = [...membersOf(schema, "request"), ...membersOf(schema, "response")]
      const rewritten = members.filter((member) => !schema.members.includes(member))
      return [...rewritten, ...conditionalProperties(schema.members)]
    }
    case "ref":
      return hasSecretBranch(schema) ? childrenOf(dereference(schema)) : []
    default:
      return []
  }
}

/**
 * Of schemas that are written more than once, those that need a name. Without one, each level of them would
 * multiply the output, or there would be no end to it.
 */
export function tooLargeToRepeat(repeated: ReadonlySet<Schema>): Set<Schema> {
  const named = new Set<Schema>()
  const sizes = new Map<Schema, number | "pending">()

  function sizeOf(schema: Schema): number {
    const known = sizes.get(schema)
    if (known === "pending") return 1 + LARGEST_COPY
    if (named.has(schema)) return 1
    if (typeof known === "number") return known

    sizes.set(schema, "pending")
    const size = [...childrenOf(schema), ...copiesIn(schema)].reduce((sum, part) => sum + sizeOf(part), 1)
    sizes.set(schema, size)
    if (size > LARGEST_COPY && repeated.has(schema)) named.add(schema)
    return named.has(schema) ? 1 : size
  }

  for (const schema of repeated) sizeOf(schema)
  return named
}
