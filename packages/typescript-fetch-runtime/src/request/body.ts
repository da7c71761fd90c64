import {
  closestDeclared,
  essenceOf,
  formatEvent,
  formatForm,
  formatJsonLine,
  formatMultipart,
  formatScalar,
  type MediaKind,
  matchMediaType,
  stringify,
} from "@routewright/typescript-common-runtime/wire"
import { type Content, mediaIn, type SettledMedia } from "../descriptor.ts"
import type { AnyInput } from "../types.ts"
import { headerParameter } from "./parameters.ts"

export interface EncodedBody {
  readonly type: string
  /** Never a stream, so that a `fetch` that retries can send it again. */
  readonly content: string | Blob
}

const TYPE_FOR_RANGE: Partial<Record<MediaKind, string>> = {
  json: "application/json",
  text: "text/plain",
  xml: "application/xml",
}

/** Undefined where `contentType` is none of those declared. A Content-Type parameter chooses too, if it can. */
export function chooseMedia(content: Content | undefined, input: AnyInput): SettledMedia | undefined {
  const declared = mediaIn(content)
  const types = declared.map(({ type }) => type)
  const parameter = headerParameter(input, "content-type")
  const chosen =
    input.contentType === undefined
      ? (parameter && closestDeclared(types, parameter)) || types[0]
      : closestDeclared(types, input.contentType)
  return declared.find(({ type }) => type === chosen)
}

export function encodeBody(content: Content | undefined, input: AnyInput): EncodedBody | undefined {
  const { body, contentType = headerParameter(input, "content-type") } = input
  if (content === undefined || body === undefined) return undefined
  const media = chooseMedia(content, input)
  if (!media) {
    const types = mediaIn(content).map(({ type }) => type)
    throw new TypeError(`contentType must be one of ${types.join(", ")}`)
  }

  if (media.kind === "multipart") {
    const parts = formatMultipart(Object(body), media.encoding)
    return {
      type: parts.type.replace(/^[^;]*/, (own) => concrete(essenceOf(media.type)) ?? own),
      content: parts,
    }
  }
  const type = concrete(contentType) ?? concrete(media.type) ?? typeWithin(media, body)
  if (body instanceof Blob) return { type, content: body }
  if (media.kind !== "text" && !media.codec) return { type, content: contentOf(media, body) }
  const text = media.codec ? media.codec.encode(body) : formatScalar(body)
  // fetch writes text as UTF-8, whichever charset the description names.
  return { type: `${type.replace(/;\s*charset=[^;]*/i, "")}; charset=utf-8`, content: text }
}

function contentOf({ kind, encoding, dataOnly }: SettledMedia, body: unknown): string {
  if (kind === "json") return stringify(body)
  if (kind === "form") return formatForm(Object(body), encoding)
  if (kind === "bytes") throw new TypeError("body must be a Blob")
  if (!Array.isArray(body)) throw new TypeError("body must be an array of items")
  if (kind === "json-lines") return body.map(formatJsonLine).join("")
  return body.map((item) => formatEvent(dataOnly ? { data: item } : item)).join("")
}

function concrete(type: string | undefined): string | undefined {
  return type?.includes("*") ? undefined : type
}

/** A request cannot be sent as a range such as `image/*`. */
function typeWithin({ type: range, kind }: SettledMedia, body: unknown): string {
  const candidates = [body instanceof Blob && body.type, TYPE_FOR_RANGE[kind], "application/octet-stream"]
  const type = candidates.find((candidate) => candidate && matchMediaType([range], candidate))
  if (!type) throw new TypeError(`contentType, or the type of the Blob, must be a media type within ${range}`)
  return type
}
