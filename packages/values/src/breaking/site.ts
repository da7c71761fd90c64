import type { Judge, Schema } from "@routewright/core"
import { branchesOf } from "../fitting/choices.ts"

export type Path = readonly (string | number)[]

/** One part of a valid value. */
export interface Site {
  readonly path: Path
  /** The names of the alternatives that were chosen on the way here, where they are not the first. */
  readonly within: readonly string[]
  readonly schemas: readonly Schema[]
  readonly value: unknown
  /** Under a choice, a refusal may also speak of the alternatives that were not meant. */
  readonly isUnderChoice: boolean
  /** It is another branch at a site that was visited, where wrong types have been tried. */
  readonly isAlternative?: boolean
  /** The objects and lists around it. */
  readonly above: readonly Schema[]
  /** Its object or list was visited in another place, and now has its turn here. */
  readonly isRepeat?: boolean
  /** The whole value, with another part here. */
  whole(part: unknown): unknown
}

/** What some schemas say of one value that fits them. */
export interface Applicable {
  /** The schemas of single types that the value meets. */
  readonly leaves: Schema[]
  /** The alternatives that it did not take, each with a name. */
  readonly untaken: { readonly name: string; readonly branch: Schema }[]
  hasChoice: boolean
}

export function applicableTo(schemas: readonly Schema[], value: unknown, judge: Judge): Applicable {
  const found: Applicable = { leaves: [], untaken: [], hasChoice: false }
  // A set's iterator also visits what is added on the way.
  const open = new Set(schemas)
  for (const schema of open) {
    if (schema.kind === "ref") open.add(schema.target.schema)
    else if (schema.kind === "intersection") for (const member of schema.members) open.add(member)
    else if (schema.kind === "unevaluated") open.add(schema.schema)
    else if (schema.kind === "conditional")
      open.add(judge.admits(schema.condition, value) ? schema.whenTrue : schema.whenFalse)
    else if (schema.kind === "union" || schema.kind === "tagged") {
      const branches = schema.kind === "union" ? schema.branches : branchesOf(schema)
      const taken = branches.find((branch) => judge.admits(branch, value))
      if (taken) open.add(taken)
      found.hasChoice ||= branches.filter((it) => it.kind !== "null").length > 1
      branches.forEach((branch, index) => {
        const name = branch.kind === "ref" ? branch.target.name : (branch.title ?? `alternative ${index + 1}`)
        if (branch !== taken) found.untaken.push({ name, branch })
      })
    } else found.leaves.push(schema)
  }
  return found
}
