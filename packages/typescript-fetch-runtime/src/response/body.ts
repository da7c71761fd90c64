import {
  type BodyCodec,
  charsetOf,
  closestDeclared,
  isXml,
  MalformedBody,
  mediaKindOf,
} from "@routewright/typescript-common-runtime/wire"
import { type Content, mediaIn, type SettledMedia } from "../descriptor.ts"
import { readUpTo } from "./chunks.ts"
import { decodeText } from "./decode.ts"
import { parseFields, parseForm } from "./form.ts"
import { type Limits, tooLarge } from "./limits.ts"
import { readParts } from "./multipart.ts"
import { parserFor } from "./text.ts"
import { Unreadable } from "./unreadable.ts"

const MOST_LEVELS = 200

/** Servers often send `application/json` for a declared `+json` type, or a file's own type for bytes. */
export function pickMedia(content: Content, response: Response): SettledMedia {
  const declared = mediaIn(content)
  const types = declared.map(({ type }) => type)
  const sent = response.headers.get("content-type") ?? types[0] ?? ""
  const match = closestDeclared(types, sent)
  const media =
    declared.find(({ type }) => type === match) ??
    declared.find(({ kind }) => kind === "xml" && isXml(sent)) ??
    declared.find(({ kind }) => kind === mediaKindOf(sent)) ??
    declared.find(({ kind }) => kind === "bytes")
  if (!media) throw Unreadable.because(`must be sent as ${types.join(" or ")}`)
  return media
}

export async function readWhole(response: Response, media: SettledMedia, limits: Limits): Promise<unknown> {
  if (media.kind === "bytes") return response.blob()
  const bytes = await readAll(response, limits)
  const type = response.headers.get("content-type") ?? ""
  if (media.codec) return decodeWith(media.codec, bytes, charsetOf(type))
  if (media.kind === "multipart") return parseFields(readParts(bytes, type), media)
  const text = decodeText(bytes, media.kind === "json" ? "utf-8" : charsetOf(type))
  if (media.kind === "text") return parserFor(media).text(text, media.as)
  if (media.kind === "form") return parseForm(text, media, charsetOf(type))
  return text === "" && media.as === "any" ? undefined : parserFor(media).json(text)
}

async function readAll(response: Response, limits: Limits): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = await readUpTo(response, limits.body)
  if (bytes.length > limits.body) throw tooLarge(limits, "body")
  return bytes
}

/** A body that nothing describes: JSON, text, or a Blob where its bytes are not text. */
export async function readUndescribed(response: Response, limits: Limits): Promise<unknown> {
  const bytes = await readAll(response, limits)
  const type = response.headers.get("content-type") ?? ""
  try {
    return jsonOrText(decodeText(bytes, charsetOf(type)), response)
  } catch {
    return new Blob([bytes], { type })
  }
}

export function jsonOrText(text: string, { headers }: Response): unknown {
  if (text === "") return undefined
  return mediaKindOf(headers.get("content-type") ?? "") === "json" ? parserFor({}).loosely(text) : text
}

function decodeWith(codec: BodyCodec, bytes: Uint8Array, charset: string | undefined): unknown {
  try {
    return codec.decode(bytes, charset, { depth: MOST_LEVELS })
  } catch (error) {
    throw error instanceof MalformedBody ? Unreadable.because(error.message).under(error.path) : error
  }
}
