import { allSchemasAt, childrenOf, dereference, type Judge, type Schema } from "@routewright/core"
import { isStructure, withPart } from "../structures.ts"
import { itemSchemas } from "./arrays.ts"
import type { Choice } from "./choices.ts"

/** Each try judges the whole value. */
const MOST_TRIES = 200

/**
 * Objects are open, so one that is made for a branch of a `oneOf` often fits other branches too. For each of
 * those, this adds a property that only that branch declares, with a value that it refuses. Undefined if
 * nothing is added.
 */
export function setApart(value: unknown, { passed, leaves }: Choice, judge: Judge): unknown {
  const rivals = passed
    .flatMap((it) => (it.kind === "union" && it.exclusive ? it.branches : []))
    .filter((branch) => !passed.includes(branch))

  let current = value
  for (const rival of rivals) {
    if (!judge.admits(rival, current)) continue
    let tries = 0
    for (const added of additions(current, [rival])) {
      if (++tries > MOST_TRIES) break
      if (judge.admits(rival, added) || !leaves.every((own) => judge.admits(own, added))) continue
      current = added
      break
    }
  }
  return current === value ? undefined : current
}

/** The value with one more of the properties that `schemas` declare, at any depth. */
function* additions(value: unknown, schemas: readonly Schema[]): Generator<object> {
  if (!isStructure(value)) return
  const all = new Set(schemas.map(dereference))
  for (const schema of all) {
    if (schema.kind === "union" || schema.kind === "intersection")
      for (const child of childrenOf(schema)) all.add(dereference(child))
  }
  const objects = Array.isArray(value) ? [] : [...all].filter((it) => it.kind === "object")
  const arrays = [...all].filter((it) => it.kind === "array")

  for (const name of objects.flatMap((it) => [...it.properties.keys()])) {
    if (!Object.hasOwn(value, name)) yield* [null, 0].map((wrong) => withPart(value, name, wrong))
  }
  for (const [key, part] of Object.entries(value)) {
    const inner = Array.isArray(value) ? itemSchemas(arrays, Number(key)) : allSchemasAt(objects, key)
    for (const added of additions(part, inner)) yield withPart(value, key, added)
  }
}
