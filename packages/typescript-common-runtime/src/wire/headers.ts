import { stringify } from "./json.ts"
import { mediaKindOf } from "./media-types.ts"
import { membersOf } from "./pairs.ts"
import { formatScalar, sentValueOf } from "./scalars.ts"
import { delimiterOf, type Serialization } from "./styles.ts"

/** A header's value in the simple style, or as its `content`. Headers are never percent-encoded. */
export function formatHeader(given: unknown, { style, explode, contentType }: Serialization = {}): string {
  if (contentType !== undefined && mediaKindOf(contentType) === "json") return asciiJson(given)
  // A declared format has already turned its dates into text, so this is an HTTP date such as Last-Modified.
  if (given instanceof Date) return given.toUTCString()
  const value = sentValueOf(given)
  if (typeof value !== "object" || value === null) return formatScalar(value)
  if (Array.isArray(value)) return value.map(formatScalar).join(delimiterOf(style))
  return membersOf(value)
    .map(([name, member]) => `${name}${explode ? "=" : ","}${formatScalar(member)}`)
    .join(",")
}

function asciiJson(value: unknown): string {
  const escaped = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`
  return stringify(value).replace(/[\u007f-\uffff]/g, escaped)
}
