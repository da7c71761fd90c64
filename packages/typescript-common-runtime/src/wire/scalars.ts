import { stringify } from "./json.ts"

const DECIMAL = /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/

/** Undefined unless all of the text is a decimal number. */
export function parseNumber(text: string): number | undefined {
  const value = DECIMAL.test(text) ? Number(text) : Number.NaN
  return Number.isFinite(value) ? value : undefined
}

export function parseBoolean(text: string): boolean | undefined {
  return text === "true" ? true : text === "false" ? false : undefined
}

/** What `JSON.stringify` would see in place of a value: the text of a `Date`, or any other `toJSON`'s result. */
export function sentValueOf(value: unknown): unknown {
  const canConvert = typeof value === "object" && value !== null && "toJSON" in value
  return canConvert && typeof value.toJSON === "function" ? value.toJSON() : value
}

/** A value as one piece of text. No style defines nesting, so what is nested becomes JSON. */
export function formatScalar(given: unknown): string {
  const value = sentValueOf(given)
  if (value === null) return ""
  return typeof value === "object" ? stringify(value) : String(value)
}

/** Also true of a `Blob` or `File` of another realm, such as jsdom or an iframe, which `instanceof` misses. */
export function isBlob(value: unknown): value is Blob {
  return value instanceof Blob || /^\[object (Blob|File)\]$/.test(Object.prototype.toString.call(value))
}
