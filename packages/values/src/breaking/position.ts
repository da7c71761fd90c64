import type { Judge, Schema } from "@routewright/core"
import { branchesOf } from "../fitting/choices.ts"

export type Path = readonly (string | number)[]

/** A position in a valid value, at which rules can be broken. */
export interface Position {
  readonly path: Path
  /** The union branches on the way here, where they differ from those that the valid value takes. */
  readonly within: readonly string[]
  readonly schemas: readonly Schema[]
  readonly value: unknown
  /** Inside a union, one broken rule may give several problems, since the other branches fail too. */
  readonly isUnderChoice: boolean
  /**
   * It is another union branch at a position that was already visited, so wrong types need not be tried
   * again.
   */
  readonly isAlternative?: boolean
  /** The object and list schemas around it. */
  readonly above: readonly Schema[]
  /** Its object or list schema was already visited at another position. */
  readonly isRepeat?: boolean
  /** The whole value, with `part` at this position. */
  whole(part: unknown): unknown
}

/** The schemas that apply to one valid value, once references, unions and conditions are resolved. */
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
