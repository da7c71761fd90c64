import { typeOf } from "@routewright/typescript-common-runtime/schema"

export function isStructure(value: unknown): value is object {
  return typeOf(value) === "object" || Array.isArray(value)
}

export function isEmpty(value: unknown): boolean {
  if (value instanceof Blob) return value.size === 0
  return value === "" || (isStructure(value) && Object.keys(value).length === 0)
}

/** A copy of an object or list with another value at `key`, or with none. */
export function withPart(container: object, key: string | number, part: unknown): object {
  if (Array.isArray(container)) return Object.assign([...container], { [key]: part })
  const entries = Object.entries({ ...container, [key]: part })
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}
