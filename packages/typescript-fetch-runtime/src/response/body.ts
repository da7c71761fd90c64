import { isSequence, isXml, mediaKindOf } from "@routewright/typescript-common-runtime/wire"
import type { BodyReader, Incoming } from "../call.ts"
import type { Table } from "../conversions/table.ts"
import { type Content, type LazySchema, mediaIn, type SettledMedia } from "../descriptor.ts"
import { findMedia } from "../media.ts"
import { readUpTo } from "./chunks.ts"
import { decodeText } from "./decode.ts"
import { tooLarge } from "./limits.ts"
import { Unreadable } from "./unreadable.ts"

const LONGEST_SHOWN = 1024 * 1024

export function contentTypeOf({ response }: Incoming): string {
  return response.headers.get("content-type") ?? ""
}

/** Servers often send `application/json` for a declared `+json` type, or a file's own type for bytes. */
export function pickMedia(incoming: Incoming, content: Content): SettledMedia {
  const declared = mediaIn(content)
  const types = declared.map(({ type }) => type)
  const sent = contentTypeOf(incoming) || (types[0] ?? "")
  const media =
    findMedia(incoming.call, declared, sent) ??
    declared.find(({ kind }) => kind === "xml" && isXml(sent)) ??
    declared.find(({ kind }) => kind === mediaKindOf(sent)) ??
    declared.find(({ kind }) => kind === "bytes")
  if (!media) throw Unreadable.because(`must be sent as ${types.join(" or ")}`)
  return media
}

export async function readAll(incoming: Incoming): Promise<Uint8Array<ArrayBuffer>> {
  const { response, limits } = incoming
  const bytes = await readUpTo(response, limits.body)
  incoming.bytes = bytes
  if (bytes.length > limits.body) throw tooLarge(limits, "body")
  return bytes
}

export const readJson: BodyReader = async (incoming, { as, exact }) => {
  const text = decodeText(await readAll(incoming))
  return text === "" && as === "any"
    ? undefined
    : parseJson(text, exact ? incoming.call.abilities.parseExact : undefined)
}

export function parseJson(text: string, parse: (text: string) => unknown = JSON.parse): unknown {
  try {
    return parse(text)
  } catch {
    // The parser's own message quotes the text.
    throw Unreadable.because("must be JSON")
  }
}

/** A value as the program gets it: judged by its schema, or converted by its table. */
export function received({ call }: Incoming, value: unknown, schema?: LazySchema, table?: Table): unknown {
  const { judgeOutput, convertOutput } = call.abilities
  if (schema && judgeOutput) return judgeOutput(call, value, schema)
  return table && convertOutput ? convertOutput(value, table) : value
}

/** The start of a body, for an error. It may be cut off within a character, so invalid bytes are replaced. */
export async function excerptOf(incoming: Incoming): Promise<unknown> {
  const most = Math.min(LONGEST_SHOWN, incoming.limits.body)
  // A stream of items may never end.
  const isEndless = isSequence(mediaKindOf(contentTypeOf(incoming))) && incoming.response.ok
  const bytes =
    incoming.bytes ?? (isEndless ? undefined : await readUpTo(incoming.response, most).catch(() => undefined))
  return bytes && jsonOrText(new TextDecoder().decode(bytes.subarray(0, most)), incoming)
}

export function jsonOrText(text: string, incoming: Incoming): unknown {
  try {
    if (mediaKindOf(contentTypeOf(incoming)) === "json") return JSON.parse(text)
  } catch {
    // Broken JSON is shown as text.
  }
  return text || undefined
}
