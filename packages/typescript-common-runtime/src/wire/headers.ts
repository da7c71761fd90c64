import { mediaKindOf } from "./media-types.ts"
import { formatScalar } from "./scalars.ts"
import { delimiterOf, type Serialization } from "./styles.ts"

/** A header's value in the simple style, or as its `content`. Headers are never percent-encoded. */
export function formatHeader(value: unknown, { style, explode, contentType }: Serialization = {}): string {
  if (contentType !== undefined && mediaKindOf(contentType) === "json") return asciiJson(value)
  if (typeof value !== "object" || value === null) return formatScalar(value)
  if (value instanceof Date) return value.toUTCString()
  if (Array.isArray(value)) return value.map(formatScalar).join(delimiterOf(style))
  return Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([name, member]) => `${name}${explode ? "=" : ","}${formatScalar(member)}`)
    .join(",")
}

function asciiJson(value: unknown): string {
  const escaped = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`
  return JSON.stringify(value).replace(/[\u007f-\uffff]/g, escaped)
}
