/** How a body is read and written. No media type implies `xml`, which comes with a `BodyCodec`. */
export type MediaKind = "json" | "form" | "multipart" | "text" | "events" | "json-lines" | "bytes" | "xml"

const JSON_LINES = /^application\/(x-)?(jsonl|jsonlines|json-lines|ndjson)$/

/** A media type without its parameters, in lower case. */
export function essenceOf(mediaType: string): string {
  const end = mediaType.indexOf(";")
  return (end < 0 ? mediaType : mediaType.slice(0, end)).trim().toLowerCase()
}

export function mediaKindOf(mediaType: string): Exclude<MediaKind, "xml"> {
  const essence = essenceOf(mediaType)
  if (isJson(essence)) return "json"
  if (essence === "application/x-www-form-urlencoded") return "form"
  if (essence === "multipart/form-data") return "multipart"
  if (essence === "text/event-stream") return "events"
  if (JSON_LINES.test(essence)) return "json-lines"
  if (essence.startsWith("text/") || isXml(essence)) return "text"
  return "bytes"
}

export function isJson(mediaType: string): boolean {
  return /[/+]json$/.test(essenceOf(mediaType))
}

export function isXml(mediaType: string): boolean {
  return /[/+]xml$/.test(essenceOf(mediaType))
}

/** Whether a body of this kind is a series of items. */
export function isSequence(kind: MediaKind): boolean {
  return kind === "events" || kind === "json-lines"
}

export function charsetOf(mediaType: string): string | undefined {
  return /;\s*charset\s*=\s*"?([^";\s]+)/i.exec(mediaType)?.[1]?.toLowerCase()
}

/** How closely a type or range covers `essence`: 4 for the type itself, down to 1 for any type, or 0. */
export function specificityOf(range: string, essence: string): number {
  if (range === essence) return 4
  if (range === "*/*" || range === "*") return 1
  const star = range.indexOf("*")
  if (star < 0 || !essence.startsWith(range.slice(0, star))) return 0
  if (star === range.length - 1) return 2
  return essence.endsWith(range.slice(star + 1)) ? 3 : 0
}

/** The most specific of the `declared` types and ranges that covers `mediaType`, ignoring case and parameters. */
export function matchMediaType(declared: readonly string[], mediaType: string): string | undefined {
  if (declared.includes(mediaType)) return mediaType
  const essence = essenceOf(mediaType)
  let best: string | undefined
  let bestSpecificity = 0
  for (const candidate of declared) {
    const specificity = specificityOf(essenceOf(candidate), essence)
    if (specificity > bestSpecificity) [best, bestSpecificity] = [candidate, specificity]
  }
  return best
}
