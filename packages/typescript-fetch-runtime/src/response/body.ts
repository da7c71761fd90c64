import { isJson } from "@routewright/typescript-common-runtime/wire"
import type { BodyReader, Incoming } from "../call.ts"
import type { Table } from "../conversions/table.ts"
import type { Content, LazySchema, SettledMedia } from "../descriptor.ts"
import { Faulty } from "../faulty.ts"
import { spelledOut } from "../media/json-only.ts"
import { readUpTo } from "./chunks.ts"
import { decodeUtf8 } from "./decode.ts"
import { tooLarge } from "./limits.ts"

const LONGEST_SHOWN = 1_048_576

export function contentTypeOf({ response }: Incoming): string {
  return response.headers.get("content-type") ?? ""
}

export function pickMedia(incoming: Incoming, content: Content): SettledMedia {
  const { call } = incoming
  const types = spelledOut(content).map(({ type }) => type)
  const media = call.abilities.mediaTypes.forResponse(
    call,
    content,
    contentTypeOf(incoming) || (types[0] ?? ""),
  )
  if (!media) throw Faulty.because(`must be sent as ${types.join(" or ")}`)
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
  const text = decodeUtf8(await readAll(incoming))
  return text === "" && as === "any"
    ? undefined
    : parseJson(text, exact ? incoming.call.abilities.parseExact : undefined)
}

export function parseJson(text: string, parse: (text: string) => unknown = JSON.parse): unknown {
  try {
    return parse(text)
  } catch {
    // The parser's own message quotes the text.
    throw Faulty.because("must be JSON")
  }
}

/** A value as the program gets it: validated by its schema, or converted by its table. */
export function received({ call }: Incoming, value: unknown, schema?: LazySchema, table?: Table): unknown {
  const { judgeOutput, convertOutput } = call.abilities
  if (schema && judgeOutput) return judgeOutput(call, value, schema)
  return table && convertOutput ? convertOutput(value, table) : value
}

/** The start of a body, for an error. It may be cut off within a character, so invalid bytes are replaced. */
export async function excerptOf(incoming: Incoming): Promise<unknown> {
  const most = Math.min(LONGEST_SHOWN, incoming.limits.body)
  // A stream of items may never end.
  const isEndless = incoming.response.ok && /event-stream|json-?l|ndjson/i.test(contentTypeOf(incoming))
  const bytes =
    incoming.bytes ?? (isEndless ? undefined : await readUpTo(incoming.response, most).catch(() => undefined))
  return bytes && jsonOrText(new TextDecoder().decode(bytes.subarray(0, most)), incoming)
}

export function jsonOrText(text: string, incoming: Incoming): unknown {
  try {
    if (isJson(contentTypeOf(incoming))) return JSON.parse(text)
  } catch {
    // Broken JSON is shown as text.
  }
  return text || undefined
}
