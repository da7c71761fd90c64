import { childrenOf, dereference, type Judge, type Schema } from "@routewright/core"
import { isEntries } from "@routewright/typescript-common-runtime/schema"
import type { Choice } from "./choices.ts"

/**
 * Objects are open, so one that is made for a branch of a `oneOf` often fits the others too. This adds, for each
 * of those, a property that only it declares and a value that it refuses. Undefined where that adds nothing.
 */
export function setApart(value: unknown, { passed, leaves }: Choice, judge: Judge): object | undefined {
  if (!isEntries(value)) return undefined
  const rivals = passed
    .flatMap((it) => (it.kind === "union" && it.exclusive ? it.branches : []))
    .filter((branch) => !passed.includes(branch))

  let current: object = value
  for (const rival of rivals) {
    if (!judge.admits(rival, current)) continue
    const added = namesIn(rival)
      .filter((name) => !Object.hasOwn(current, name))
      .flatMap((name) => [null, 0].map((wrong) => ({ ...current, [name]: wrong })))
    const isApart = (it: object) => !judge.admits(rival, it) && leaves.every((own) => judge.admits(own, it))
    current = added.find(isApart) ?? current
  }
  return current === value ? undefined : current
}

function namesIn(start: Schema): string[] {
  const found = new Set([dereference(start)])
  for (const schema of found) {
    if (schema.kind === "union" || schema.kind === "intersection")
      for (const child of childrenOf(schema)) found.add(dereference(child))
  }
  return [...found].flatMap((it) => (it.kind === "object" ? [...it.properties.keys()] : []))
}
