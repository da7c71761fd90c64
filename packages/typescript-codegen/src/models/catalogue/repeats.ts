import { childrenOf, dereference, hasSecretBranch, Policy, type Schema } from "@routewright/core"
import { conditionalProperties } from "../conditional-properties.ts"

// A schema of up to this many parts reads better in place, even more than once.
const LARGEST_COPY = 64

const SIDES = [new Policy({ side: "request" }), new Policy({ side: "response" })]

/** Sub-schemas that the code for `schema` prints a second time, or prints as a changed copy. */
export function copiesIn(schema: Schema): readonly Schema[] {
  switch (schema.kind) {
    case "object": {
      const others = schema.additionalProperties
      return others
        ? [...schema.required].filter((name) => !schema.properties.has(name)).map(() => others)
        : []
    }
    case "intersection": {
      const members = SIDES.flatMap((policy) => [...policy.membersOf(schema), ...policy.outputsOf(schema)])
      return [...changed(schema, members), ...conditionalProperties(schema.members)]
    }
    case "conditional":
      return changed(
        schema,
        SIDES.flatMap((policy) => policy.outputsOf(schema)),
      )
    case "array":
      return schema.contains
        ? changed(
            schema,
            SIDES.flatMap((policy) => childrenOf(policy.outputOf(schema))),
          )
        : []
    case "ref":
      return hasSecretBranch(schema) ? childrenOf(dereference(schema)) : []
    default:
      return []
  }
}

function changed(schema: Schema, parts: readonly Schema[]): Schema[] {
  const own = childrenOf(schema)
  return [...new Set(parts)].filter((it) => !own.includes(it))
}

/**
 * The repeated schemas that need a name. Printed in place, nested repeats would multiply the output, or never
 * end.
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
