import { describesEvent, formatEvent } from "../../wire/events.ts"
import { formatForm, formatMultipart } from "../../wire/forms.ts"
import { formatJsonLine } from "../../wire/lines.ts"
import { isSequence, mediaKindOf } from "../../wire/media-types.ts"
import { formatScalar } from "../../wire/scalars.ts"
import { breach } from "../breach.ts"
import type { PreparedMedia } from "../media.ts"
import { ANYTHING, namesOf } from "../request/shapes.ts"
import { isRecord } from "../values.ts"
import type { HeaderMap } from "./headers.ts"
import { hasItems, isAsyncIterable } from "./sources.ts"
import { type Encode, StreamBody } from "./stream.ts"

export type OutgoingBody =
  /** Left as a value, because Koa's middleware expects to find one in `ctx.body`. */
  | { readonly kind: "json"; readonly value: object; readonly isClosed: boolean }
  | { readonly kind: "data"; readonly data: string | Buffer }
  | StreamBody

/** Validates a body that suits `media` and encodes it, adding the headers that this calls for. */
export function encodeBody(media: PreparedMedia, body: unknown, headers: HeaderMap): OutgoingBody {
  switch (media.kind) {
    case "json": {
      const value = media.check(body)
      if (isRecord(value)) return { kind: "json", value, isClosed: media.isClosed() }
      const data: string | undefined = JSON.stringify(value)
      if (data === undefined) throw breach([], "must be a JSON value")
      return { kind: "data", data }
    }
    case "events":
    case "json-lines":
      if (!hasItems(body)) break
      if (media.kind === "events" && !headers.has("cache-control")) headers.set("cache-control", "no-cache")
      return new StreamBody(body, createItemEncoder(media), true)
    case "form":
      return { kind: "data", data: formatForm(Object(media.check(body)), media.encoding) }
    case "multipart": {
      const parts = formatMultipart(Object(media.check(body)), media.encoding)
      headers.set("content-type", parts.type)
      return encodeBlob(parts, headers)
    }
  }
  if (isAsyncIterable(body))
    return new StreamBody(body, encodeChunk, isSequence(mediaKindOf(media.mediaType)))
  if (body instanceof Blob) {
    if (media.kind === "bytes") media.check(body)
    return encodeBlob(body, headers)
  }
  if (media.kind === "text" && !(body instanceof Uint8Array)) {
    return { kind: "data", data: formatScalar(media.check(body)) }
  }
  const data =
    body instanceof Uint8Array ? Buffer.from(body.buffer, body.byteOffset, body.length) : String(body)
  if (media.kind === "bytes" && media.shape() !== ANYTHING) media.check(new Blob([data]))
  return { kind: "data", data }
}

function encodeBlob(blob: Blob, headers: HeaderMap): OutgoingBody {
  headers.set("content-length", String(blob.size))
  return new StreamBody(blob, encodeChunk, false)
}

const encodeChunk: Encode = (chunk, index) => {
  if (typeof chunk === "string" || chunk instanceof Uint8Array) return chunk
  throw breach([index], "must be a string or bytes")
}

function createItemEncoder({ kind, check, shape }: PreparedMedia): Encode {
  const declaredNames = namesOf(shape())
  return (raw, index) => {
    // With no schema to hold them to, bytes are taken to be in the format already.
    if (raw instanceof Uint8Array && shape() === ANYTHING) return raw
    const item = check(raw, [index])
    if (kind === "json-lines") return formatJsonLine(item)
    const isEvent =
      isRecord(item) && describesEvent(declaredNames.length > 0 ? declaredNames : Object.keys(item))
    try {
      return formatEvent(isEvent ? item : { data: item })
    } catch (cause) {
      throw breach([index], "must be an event whose event, id and retry are one line each", { cause })
    }
  }
}
