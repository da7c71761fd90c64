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
import { parseFields, parseForm } from "./form.ts"
import { type Limits, tooLarge } from "./limits.ts"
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
  if (media.codec) return decodeWith(media.codec, bytes, response)
  if (media.kind === "text") return parserFor(media).text(textOf(bytes, response), media.as)
  if (media.kind === "multipart") {
    const fields = await new Response(bytes, { headers: response.headers }).formData().catch(() => {
      throw Unreadable.because("must be well-formed multipart")
    })
    return parseFields(fields, media)
  }
  const text = new TextDecoder().decode(bytes)
  if (media.kind === "form") return parseForm(text, media)
  return text === "" && media.as === "any" ? undefined : parserFor(media).json(text)
}

export async function readAll(response: Response, limits: Limits): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = await readUpTo(response, limits.body)
  if (bytes.length > limits.body) throw tooLarge(limits, "body")
  return bytes
}

/** A body that nothing describes: JSON, or else text. */
export function parseUndeclared(bytes: Uint8Array, { headers }: Response): unknown {
  const text = new TextDecoder().decode(bytes)
  if (text === "") return undefined
  return mediaKindOf(headers.get("content-type") ?? "") === "json" ? parserFor({}).loosely(text) : text
}

function decodeWith(codec: BodyCodec, bytes: Uint8Array, { headers }: Response): unknown {
  try {
    return codec.decode(bytes, charsetOf(headers.get("content-type") ?? ""), { depth: MOST_LEVELS })
  } catch (error) {
    throw error instanceof MalformedBody ? Unreadable.because(error.message).under(error.path) : error
  }
}

function textOf(bytes: Uint8Array, { headers }: Response): string {
  try {
    const decoder = new TextDecoder(charsetOf(headers.get("content-type") ?? ""))
    // Streaming keeps Node off a shortcut that misreads windows-1252 as ISO 8859-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    throw Unreadable.because("must be in a known charset")
  }
}
