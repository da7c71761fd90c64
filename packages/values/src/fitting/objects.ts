import { allSchemasAt, type ObjectSchema, type Schema } from "@routewright/core"
import type { Random } from "../scalars/random.ts"
import type { Search, Slot } from "./slot.ts"

export const MOST_ENTRIES = 256

/** An object for all of `schemas`, or undefined where something that it needs cannot be made. */
export function makeObject(
  schemas: readonly ObjectSchema[],
  slot: Slot,
  search: Search,
  random: Random,
): object | undefined {
  const min = Math.max(search.isText ? 1 : 0, ...schemas.map((it) => it.minProperties ?? 0))
  const max = Math.min(...schemas.map((it) => it.maxProperties ?? Infinity))
  if (min > MOST_ENTRIES) return undefined
  const declared = new Set(schemas.flatMap((it) => [...it.properties.keys()]))
  const entries = new Map<string, unknown>()
  const inner = {
    ...slot,
    depth: slot.depth + 1,
    fullness: slot.fullness === "none" ? "none" : "usual",
  } as const

  const isDropped = (name: string) =>
    schemas.flatMap((it) => it.properties.get(name) ?? []).some(search.isDropped)

  function add(name: string, isOptional = false): boolean {
    if (entries.has(name) || isDropped(name)) return true
    const value = search.find(allSchemasAt(schemas, name), {
      ...inner,
      name,
      isOptional: isOptional || slot.isOptional,
    })
    if (value === undefined) return false
    entries.set(name, value)
    return schemas.flatMap((it) => it.dependentRequired?.get(name) ?? []).every((it) => add(it))
  }

  function addOther(): boolean {
    for (const keys of otherKeysOf(schemas)) {
      const isNew = (key: unknown) => !entries.has(String(key)) && !declared.has(String(key))
      const key = search.find(
        keys,
        { ...inner, name: "", variant: `${slot.variant}${entries.size || ""}` },
        isNew,
      )
      if (typeof key === "string" && add(key, entries.size >= min)) return true
    }
    return false
  }

  if (!schemas.every((it) => [...it.required].every((name) => add(name)))) return undefined
  const wantsMore = () =>
    slot.fullness === "some"
      ? random.between(0, 1) === 1
      : slot.fullness === "all" || (slot.fullness === "usual" && search.hasRoom(slot.depth))
  for (const name of declared) {
    if (entries.size < min || (entries.size < max && wantsMore())) add(name, entries.size >= min)
  }
  const isMap = declared.size === 0 && schemas.some((it) => it.patternProperties || it.additionalProperties)
  if (isMap && entries.size === 0 && max > 0 && wantsMore()) addOther()
  while (entries.size < min) if (!addOther()) return undefined

  const order = [...new Set([...declared, ...entries.keys()])].filter((name) => entries.has(name))
  return Object.fromEntries(order.map((name) => [name, entries.get(name)]))
}

/** For each kind of key that is not declared by name, the schemas that such a key fits. */
export function otherKeysOf(schemas: readonly ObjectSchema[]): Schema[][] {
  const names = schemas.flatMap((it) => it.propertyNames ?? [])
  const patterns = schemas.flatMap((it) => it.patternProperties ?? []).map(([pattern]) => pattern)
  const matching = (pattern: RegExp): Schema => ({ kind: "string", patterns: [pattern] })
  return [
    ...patterns.map((pattern) => [matching(pattern), ...names]),
    [{ kind: "string" }, ...patterns.map((it): Schema => ({ kind: "not", schema: matching(it) })), ...names],
  ]
}
