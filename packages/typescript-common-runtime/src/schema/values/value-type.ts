export type ValueType = "null" | "boolean" | "number" | "string" | "array" | "object" | "binary"

export type Entries = Readonly<Record<string, unknown>>

/** Undefined for what no schema type admits, such as `undefined` or a function. */
export function typeOf(value: unknown): ValueType | undefined {
  const type = typeof value
  if (type === "string" || type === "number" || type === "boolean") return type
  if (type !== "object") return type === "bigint" ? "number" : undefined
  if (value === null) return "null"
  if (Array.isArray(value)) return "array"
  return isPlain(value) || !(value instanceof Blob) ? "object" : "binary"
}

export function isEntries(value: unknown): value is Entries {
  return typeOf(value) === "object"
}

export function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null
}

/** Whether it is an object as a literal or `JSON.parse` makes. It is quick, and may miss one. */
export function isPlain(value: unknown): value is Entries {
  return isContainer(value) && value.constructor === Object
}

/** The value of a property that JSON would carry. */
export function readOwn(object: Entries, key: string): unknown {
  return Object.prototype.propertyIsEnumerable.call(object, key) ? object[key] : undefined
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

/** A deep copy, many times quicker than `structuredClone` for the small JSON values that defaults are. */
export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf)
  if (!isPlain(value)) return isContainer(value) ? structuredClone(value) : value
  const copy = {}
  for (const key of Object.keys(value)) writeKey(copy, key, copyOf(value[key]))
  return copy
}

/** A number where that is exact. */
export function narrowInteger(value: bigint): number | bigint {
  const number = Number(value)
  return Number.isSafeInteger(number) ? number : value
}

/** Names the kind of a value for a message, and nothing of its content. */
export function describeKind(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (typeof value === "number" && !Number.isFinite(value)) return "a number that is not finite"
  if (typeof value !== "object") return `a ${typeof value}`
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "an invalid Date" : "a Date"
  if (value instanceof Blob) return "a Blob"
  if (value instanceof Promise) return "a Promise"
  if (ArrayBuffer.isView(value)) return "bytes"
  return Array.isArray(value) ? "an array" : "an object"
}
