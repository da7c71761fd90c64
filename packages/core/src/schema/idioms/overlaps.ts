import type { IdiomName, Idioms } from "../../reading/idioms.ts"
import { createJudge } from "../../rules/judge.ts"
import { dereference, JSON_TYPES, typesOf } from "../analysis.ts"
import { annotate, isNull, NULL, replace, unite } from "../construct.ts"
import { Inclusion } from "../inclusion/inclusion.ts"
import type { Schema, UnionSchema } from "../model.ts"

/**
 * Relaxes each `oneOf` whose branches overlap by mistake: one branch includes another, or several admit null.
 */
export function relaxOverlaps(schemas: Iterable<Schema>, idioms: Idioms): void {
  const unions = [...schemas].filter((it) => it.kind === "union")
  const nullable = new Set(
    unions.flatMap((it) => (!it.exclusive && it.branches.some(isNull) ? it.branches : [])),
  )
  const inclusion = new Inclusion()
  const admits = createJudge()
  const follows = (idiom: IdiomName, { location }: Schema) =>
    location ? idioms.follows(idiom, location) : idioms.areFollowed
  const statesNull = (branch: Schema) => {
    const types = typesOf(branch)
    return types.has("null") && types.size < JSON_TYPES.length && admits(branch, null)
  }

  function meant(union: UnionSchema): Schema | undefined {
    const branches = union.branches.filter((it) => dereference(it).kind !== "never")
    // If one branch includes another, the narrower can never match alone, which its author cannot have meant.
    const covered = branches.find((narrow, i) =>
      branches.some((wide, j) => i !== j && inclusion.admitsAll(wide, narrow)),
    )
    if (covered) return follows("overlapping-one-of", covered) ? { ...union, exclusive: false } : undefined
    const [, second] = nullable.has(union) ? [] : branches.filter(statesNull)
    if (!second || !follows("null-in-branches", second)) return undefined
    return annotate(unite([{ kind: "union", branches, exclusive: true }, NULL]), union)
  }

  const changes = unions.filter((it) => it.exclusive).map((it) => [it, meant(it)] as const)
  for (const [union, changed] of changes) {
    if (changed) replace(union, changed)
  }
}
