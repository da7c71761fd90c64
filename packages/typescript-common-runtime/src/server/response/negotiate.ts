import { closestDeclared, rankByAccept } from "../../wire/accept.ts"
import { charsetOf, essenceOf, isSequence, matchMediaType } from "../../wire/media-types.ts"
import { breach } from "../breach.ts"
import type { PreparedMedia } from "../media.ts"
import { ANYTHING } from "../request/shapes.ts"
import { isRecord } from "../values.ts"
import { hasItems, isBinary } from "./sources.ts"

/** Whether the body is the sort of value that this media type is written from. */
export function suits({ kind, shape, accepts }: PreparedMedia, body: unknown): boolean {
  switch (kind) {
    case "json":
      return !isBinary(body)
    case "text":
      // An object may stand for text, as a Date does.
      if (isBinary(body) || !isRecord(body)) return true
      return shape() === ANYTHING ? body instanceof Date : accepts(body)
    case "xml":
      return !isBinary(body)
    case "bytes":
      return isBinary(body) || typeof body === "string"
    case "events":
    case "json-lines":
      if (hasItems(body)) return true
      // A whole stream in its final form has no items to validate.
      return shape() === ANYTHING && (isBinary(body) || typeof body === "string")
    default:
      return isRecord(body) && !isBinary(body)
  }
}

export function mediaFor(content: readonly PreparedMedia[], mediaType: string): PreparedMedia | undefined {
  const declared = closestDeclared(typesOf(content), mediaType)
  return content.find((it) => it.mediaType === declared)
}

function typesOf(content: readonly PreparedMedia[]): string[] {
  return content.map((it) => it.mediaType)
}

/** Of the media types that the body is valid for, the one that the client likes best. */
export function negotiate(
  content: readonly PreparedMedia[],
  body: unknown,
  accept: string | undefined,
): PreparedMedia | undefined {
  if (content.length === 1) return content[0]
  const suited = content.filter((media) => suits(media, body))
  if (suited.length <= 1) return suited[0]
  const own = body instanceof Blob && body.type ? mediaFor(suited, body.type) : undefined
  if (own !== undefined) return own

  const ranked = rankByAccept(typesOf(suited), accept).flatMap((type) => mediaFor(suited, type) ?? [])
  return ranked.find((media) => isValidFor(media, body)) ?? ranked[0]
}

function isValidFor({ kind, accepts }: PreparedMedia, body: unknown): boolean {
  // Items that can be read only once are checked as they are sent.
  if (isBinary(body) || kind === "bytes" || (isSequence(kind) && !Array.isArray(body))) return true
  return isSequence(kind) && Array.isArray(body) ? body.every((item) => accepts(item)) : accepts(body)
}

const STAND_INS: Partial<Record<PreparedMedia["kind"], string>> = {
  json: "application/json",
  text: "text/plain",
  xml: "application/xml",
}

/** The `Content-Type` to send. A declared range is not one, so the reply or its Blob has to name a type in it. */
export function labelOf(media: PreparedMedia, body: unknown, chosen: string | undefined): string {
  let label = chosen ?? media.mediaType
  if (label.includes("*") && essenceOf(label).includes("*")) {
    const range = label
    const guesses = [body instanceof Blob && body.type, STAND_INS[media.kind], "application/octet-stream"]
    label = guesses.find((guess) => guess && matchMediaType([range], guess)) || ""
    if (!label) throw breach([], `needs .contentType() to name a media type within ${range}`)
  }
  const isText = (media.kind === "text" || media.kind === "xml") && !isBinary(body)
  if (!isText || charsetOf(label) === "utf-8") return label
  return `${label.replace(/;\s*charset=[^;]*/i, "")}; charset=utf-8`
}
