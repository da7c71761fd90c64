import { dereference } from "../schema/analysis.ts"
import { Inclusion } from "../schema/inclusion.ts"
import type { Schema } from "../schema/model.ts"
import type { Idioms } from "./idioms.ts"

/** Nobody writes a branch that no value can pick, so a `oneOf` with one is an `anyOf`. */
export function relaxOverlaps(schemas: Iterable<Schema>, idioms: Idioms): void {
  const inclusion = new Inclusion()
  const overlapping = []
  for (const schema of schemas) {
    if (schema.kind !== "union" || !schema.exclusive) continue
    const branches = schema.branches.filter((it) => dereference(it).kind !== "never")
    const covered = branches.find((narrow, i) =>
      branches.some((wide, j) => i !== j && inclusion.admitsAll(wide, narrow)),
    )
    if (!covered) continue
    const location = covered.location ?? schema.location
    if (location ? idioms.follows("overlapping-one-of", location) : idioms.areFollowed)
      overlapping.push(schema)
  }
  for (const schema of overlapping) schema.exclusive = false
}
