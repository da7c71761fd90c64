import type { ArraySchema, Schema } from "@routewright/core"
import { fingerprint } from "@routewright/typescript-common-runtime/schema"
import { MOST_ENTRIES } from "./objects.ts"
import type { Search, Slot } from "./slot.ts"

/** A list for all of `schemas`, or undefined where an item that it needs cannot be made. */
export function makeArray(
  schemas: readonly ArraySchema[],
  slot: Slot,
  search: Search,
): unknown[] | undefined {
  const containments = schemas.flatMap((it) => it.contains ?? [])
  const prefix = Math.max(...schemas.map((it) => it.prefixItems?.length ?? 0))
  const contained = containments.reduce((sum, it) => sum + it.min, 0)
  const min = Math.max(search.isText ? 1 : 0, contained, ...schemas.map((it) => it.minItems ?? 0))
  if (min > (search.longestList ?? MOST_ENTRIES)) return undefined
  const max = Math.min(...schemas.map((it) => it.maxItems ?? Infinity))
  const isUnique = schemas.some((it) => it.uniqueItems)
  const wanted = Math.min(
    Math.max(min, prefix, slot.depth > 0 && !search.hasRoom(slot.depth - 1) ? 0 : 1),
    max,
  )

  const owed = containments.flatMap((it) => Array<Schema>(it.min).fill(it.schema))
  const limited = containments.filter((it) => it.max !== undefined)
  const items: unknown[] = []
  const seen = new Set<string>()
  const isNew = (item: unknown) => !isUnique || item instanceof Blob || !seen.has(fingerprint(item))

  while (items.length < wanted || (owed.length > 0 && items.length <= prefix + contained)) {
    const index = items.length
    // The rest of a long list are copies, which cost the search nothing.
    if (index > Math.max(MOST_ENTRIES, prefix) && !isUnique && containments.length === 0) {
      items.push(items.at(-1))
      continue
    }
    const variant = isUnique && index > 0 ? `${slot.variant}/${index}` : slot.variant
    const find = (more: readonly Schema[]) =>
      search.find(
        [...itemSchemas(schemas, index), ...more],
        { ...slot, variant, isOptional: slot.isOptional || index >= min },
        isNew,
      )

    let item = owed[0] && find([owed[0]])
    if (item !== undefined) owed.shift()
    else item = find(limited.map(({ schema }) => ({ kind: "not", schema })))
    if (item === undefined) return index >= min ? items : undefined
    items.push(item)
    if (isUnique) seen.add(fingerprint(item))
  }
  return items
}

/** The schemas that some lists apply to the item at `index`. */
export function itemSchemas(schemas: readonly ArraySchema[], index: number): Schema[] {
  return schemas.flatMap((it) => it.prefixItems?.[index] ?? it.items ?? [])
}
