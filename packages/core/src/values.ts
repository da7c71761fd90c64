import { keysOf, type Located, within } from "./location.ts"
import type { Extensions, Json } from "./schema/model.ts"

export type Fields = Record<string, unknown>

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value)
}

/** An own property or an item, so that `constructor` and `length` name nothing. */
export function memberOf(value: unknown, key: string): unknown {
  if (Array.isArray(value)) return /^(0|[1-9]\d*)$/.test(key) ? value[Number(key)] : undefined
  return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined
}

/**
 * Loops over the object's keys, since looking up absent ones is slow across so many differently shaped
 * objects.
 */
export function hasAny(fields: Fields, keys: ReadonlySet<string>): boolean {
  for (const key in fields) if (keys.has(key)) return true
  return false
}

export function valueAt(root: unknown, pointer: string): unknown {
  return keysOf(pointer).reduce(memberOf, root)
}

/** Sets an own property. Plain assignment would treat `__proto__` as the prototype. */
export function setMember(object: Fields, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true })
}

export function fieldsOf(value: unknown): Fields {
  return isObject(value) ? value : {}
}

export function field({ value, location }: Located, key: string): Located {
  return { value: memberOf(value, key), location: within(location, key) }
}

/** Nothing where the value is not a mapping, which the validator reports. */
export function entriesOf({ value, location }: Located): [string, Located][] {
  if (!isObject(value)) return []
  return Object.keys(value).map((key) => [key, { value: value[key], location: within(location, key) }])
}

/** Nothing where the value is not a list, which the validator reports. */
export function itemsOf({ value, location }: Located): Located[] {
  return Array.isArray(value) ? value.map((item, i) => ({ value: item, location: within(location, i) })) : []
}

/** Text, also where a missing pair of quotes made it a number. */
export function textOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : typeof value === "number" ? String(value) : undefined
}

/** A boolean, also where it was put in quotes. */
export function flagOf(value: unknown): boolean | undefined {
  if (value === true || value === "true") return true
  return value === false || value === "false" ? false : undefined
}

export function isExtension(key: string): boolean {
  return key.startsWith("x-")
}

/** Leaves out the marks that loaders put into a document. */
export function isPublicExtension(key: string): boolean {
  return isExtension(key) && !key.startsWith("x-routewright-")
}

export function extensionsOf(fields: Readonly<Fields>): Extensions {
  const extensions: Record<string, Json> = {}
  for (const key in fields) {
    if (isPublicExtension(key)) extensions[key] = fields[key] as Json
  }
  return extensions
}
