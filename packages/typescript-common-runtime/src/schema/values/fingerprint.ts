import { isEntries, presentKeys } from "./value-type.ts"

/** Text that is equal exactly for values that JSON Schema calls equal, so that sets can compare them. */
export function fingerprint(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value)
  if (Array.isArray(value)) return `[${value.map(fingerprint).join()}]`
  if (value instanceof Date) return JSON.stringify(value)
  // The prefix keeps numbers from being hashed as array indexes, whose hashes a sender could make collide.
  if (!isEntries(value)) return `=${String(value)}`
  const members = presentKeys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${fingerprint(value[key])}`)
  return `{${members.join()}}`
}
