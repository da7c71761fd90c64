export type ValueType = "null" | "boolean" | "number" | "string" | "array" | "object" | "binary"

export type Entries = Readonly<Record<string, unknown>>

/** Undefined for what no schema type admits, such as `undefined` or a function. */
export function typeOf(value: unknown): ValueType | undefined {
  const type = typeof value
  if (type === "string" || type === "number" || type === "boolean") return type
  if (type !== "object") return undefined
  if (value === null) return "null"
  if (Array.isArray(value)) return "array"
  return value instanceof Blob ? "binary" : "object"
}

export function isEntries(value: unknown): value is Entries {
  return typeOf(value) === "object"
}

/** A class's getters count as properties, but what every object inherits, such as `constructor`, does not. */
export function readKey(object: Entries, key: string): unknown {
  const value = object[key]
  const mayBeBuiltIn = typeof value === "function" || key === "__proto__"
  return mayBeBuiltIn && !Object.hasOwn(object, key) ? undefined : value
}

/** Assigns an own property, also one called `__proto__`. */
export function writeKey(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== "__proto__") object[key] = value
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true })
}

/** The keys that JSON would carry. */
export function presentKeys(object: Entries): string[] {
  return Object.keys(object).filter((key) => object[key] !== undefined)
}
