/** How a body is read and written. */
export type MediaKind = "json" | "form" | "multipart" | "text" | "events" | "json-lines" | "bytes"

const JSON_LINES = /^application\/(x-)?(jsonl|jsonlines|json-lines|ndjson)$/

/** A media type without its parameters, in lower case. */
export function essenceOf(mediaType: string): string {
  const end = mediaType.indexOf(";")
  return (end < 0 ? mediaType : mediaType.slice(0, end)).trim().toLowerCase()
}

export function mediaKindOf(mediaType: string): MediaKind {
  const essence = essenceOf(mediaType)
  if (essence.endsWith("/json") || essence.endsWith("+json")) return "json"
  if (essence === "application/x-www-form-urlencoded") return "form"
  if (essence === "multipart/form-data") return "multipart"
  if (essence === "text/event-stream") return "events"
  if (JSON_LINES.test(essence)) return "json-lines"
  if (essence.startsWith("text/") || essence.endsWith("/xml") || essence.endsWith("+xml")) return "text"
  return "bytes"
}
