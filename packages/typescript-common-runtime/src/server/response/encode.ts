import { MalformedBody } from "../../wire/body-codec.ts"
import { describesEvent, formatEvent } from "../../wire/events.ts"
import { formatForm, formatMultipart } from "../../wire/forms.ts"
import { stringify } from "../../wire/json.ts"
import { formatJsonLine } from "../../wire/lines.ts"
import { mediaKindOf } from "../../wire/media-types.ts"
import { formatScalar } from "../../wire/scalars.ts"
import { breach } from "../breach.ts"
import type { PreparedMedia, Verified } from "../media.ts"
import { ANYTHING, namesOf } from "../request/shapes.ts"
import { asJson, bufferOf, isRecord } from "../values.ts"
import type { DataBody, HeaderMap, JsonBody } from "./outgoing.ts"
import { hasItems, isAsyncIterable } from "./sources.ts"
import type { Encode, UnreadBody } from "./stream.ts"
import { isWritable } from "./writable.ts"

export type EncodedBody = JsonBody | DataBody | UnreadBody

/** Validates a body that suits `media` and encodes it, adding the headers that this calls for. */
export function encodeBody(
  media: PreparedMedia,
  body: unknown,
  headers: HeaderMap,
  keepsJson: boolean,
): EncodedBody {
  switch (media.kind) {
    case "json":
      return encodeJson(media.verify(body), keepsJson)
    case "xml":
      return { kind: "data", data: encodeByCodec(media, media.check(body)) }
    case "events":
    case "json-lines":
      if (!hasItems(body)) break
      return { kind: "unread", source: body, encode: createItemEncoder(media), pace: paceOf(media) }
    case "form":
      return { kind: "data", data: formatForm(Object(asJson(media.check(body))), media.encoding) }
    case "multipart": {
      const parts = formatMultipart(Object(asJson(media.check(body))), media.encoding)
      headers.set("content-type", parts.type)
      return encodeBlob(parts, headers)
    }
  }
  if (isAsyncIterable(body)) return { kind: "unread", source: body, encode: encodeChunk, pace: paceOf(media) }
  if (body instanceof Blob) {
    if (media.kind === "bytes") media.check(body)
    return encodeBlob(body, headers)
  }
  if (media.kind === "text" && !(body instanceof Uint8Array)) {
    return { kind: "data", data: formatScalar(asJson(media.check(body))) }
  }
  const data = body instanceof Uint8Array ? bufferOf(body) : String(body)
  if (media.kind === "bytes" && media.shape() !== ANYTHING) media.check(new Blob([data]))
  return { kind: "data", data }
}

export function encodeJson({ value, hasBigInteger }: Verified, keepsJson: boolean): JsonBody | DataBody {
  if (keepsJson && isRecord(value) && (hasBigInteger === false || isWritable(value)))
    return { kind: "json", value }
  const data: string | undefined = stringify(value)
  if (data === undefined) throw breach([], "must be a JSON value")
  return { kind: "data", data }
}

function paceOf({ kind, mediaType }: PreparedMedia): UnreadBody["pace"] {
  const kinds = [kind, mediaKindOf(mediaType)]
  return kinds.includes("events") ? "events" : kinds.includes("json-lines") ? "lines" : "bulk"
}

function encodeByCodec({ codec, mediaType }: PreparedMedia, value: unknown): string {
  if (codec === undefined) throw new TypeError(`the descriptor has no codec for ${mediaType}`)
  try {
    return codec.encode(value)
  } catch (cause) {
    throw cause instanceof MalformedBody ? breach(cause.path, cause.message, { cause }) : cause
  }
}

function encodeBlob(blob: Blob, headers: HeaderMap): UnreadBody {
  headers.set("content-length", String(blob.size))
  return { kind: "unread", source: blob, encode: encodeChunk, pace: "bulk" }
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
    const item = asJson(check(raw, [index]))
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
