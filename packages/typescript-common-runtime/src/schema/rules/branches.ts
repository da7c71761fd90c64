// What unions of every kind share.

import type { Key, Rule, Walk } from "../contract.ts"
import { UNWRITABLE } from "../values/json-view.ts"
import { type Entries, isContainer, isEntries, isPlain, readKey, typeOf } from "../values/value-type.ts"
import { admitsType } from "./rule.ts"

/**
 * What the first branch that takes a value would send for it. The instance of a class most likely belongs to a
 * codec, and plain data to a branch without one.
 */
export function encodeByBranch(branches: readonly Rule[], given: unknown, key: Key, walk: Walk): unknown {
  const isData = !isContainer(given) || isPlain(given) || Array.isArray(given)
  const coded = branches.filter((branch) => branch.encodes)
  const uncoded = branches.filter(
    (branch) => !branch.encodes && (!isData || admitsType(branch, typeOf(given))),
  )
  const ordered = isData ? [...uncoded, ...coded] : [...coded, ...uncoded]
  let closest: unknown = UNWRITABLE
  for (const branch of ordered) {
    const value = walk.toWire(given, key, branch)
    if (ordered.length === 1 || walk.matches(branch, value)) return value
    if (closest === UNWRITABLE && branch.encodes) closest = value
  }
  return closest
}

/** The branch that the sender of an invalid value most likely meant, and whether no other comes as close. */
export function closestBranch(
  branches: readonly Rule[],
  value: unknown,
): { readonly branch: Rule | undefined; readonly isClear: boolean } {
  const scores = branches.map((branch) => (isEntries(value) ? likeness(branch, value) : 0))
  const best = Math.max(...scores)
  return {
    branch: branches[scores.indexOf(best)],
    isClear: scores.indexOf(best) === scores.lastIndexOf(best),
  }
}

/** How many of an object's keys a branch declares; a constant that fits or clashes outweighs them. */
function likeness(branch: Rule, value: Entries): number {
  const scores = branch.shape.map((alternative) => {
    if (alternative.type !== "object") return -Infinity
    let score = 0
    for (const name of alternative.names) {
      const part = readKey(value, name)
      if (part === undefined) continue
      const [only, other] = alternative.property(name)
      const isConstant = only?.type === "string" && only.values?.length === 1 && !other
      score += isConstant ? (only.accepts(part) ? 100 : -100) : 1
    }
    return score
  })
  return Math.max(-Infinity, ...scores)
}
