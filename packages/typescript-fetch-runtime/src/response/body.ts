import {
  charsetOf,
  createEventParser,
  matchMediaType,
  mediaKindOf,
  splitLines,
} from "@routewright/typescript-common-runtime/wire"
import { type Content, mediaIn, type SettledMedia } from "../descriptor.ts"
import { parseFields, parseForm } from "./form.ts"
import { parseJson, parseLoosely, parseText } from "./text.ts"
import { Unreadable } from "./unreadable.ts"

/** Servers often send `application/json` for a declared `+json` type, or a file's own type for bytes. */
export function pickMedia(content: Content, response: Response): SettledMedia {
  const declared = mediaIn(content)
  const types = declared.map(({ type }) => type)
  const sent = response.headers.get("content-type") ?? types[0] ?? ""
  const match = matchMediaType(types, sent)
  const media =
    declared.find(({ type }) => type === match) ??
    declared.find(({ kind }) => kind === mediaKindOf(sent)) ??
    declared.find(({ kind }) => kind === "bytes")
  if (!media) throw Unreadable.because(`must be sent as ${types.join(" or ")}`)
  return media
}

export async function readWhole(response: Response, media: SettledMedia): Promise<unknown> {
  if (media.kind === "json") {
    const text = await response.text()
    return text === "" && media.as === "any" ? undefined : parseJson(text)
  }
  if (media.kind === "form") return parseForm(await response.text(), media)
  if (media.kind === "text")
    return parseText(decoderFor(response).decode(await response.arrayBuffer()), media.as)

  const bytes = await response.blob()
  if (media.kind === "bytes") return bytes
  const fields = await new Response(bytes, { headers: response.headers }).formData().catch(() => {
    throw Unreadable.because("must be well-formed multipart")
  })
  return parseFields(fields, media)
}

/** The items of an event stream or of JSON Lines. `finish` is given each as it is read. */
export async function* readItems(
  response: Response,
  media: SettledMedia,
  finish: (item: unknown) => unknown,
): AsyncGenerator<unknown> {
  let index = 0
  const nextItem = (read: () => unknown) => Unreadable.at([index++], () => finish(read()))

  if (media.kind === "json-lines") {
    for await (const line of linesOf(response)) if (line.trim()) yield nextItem(() => parseJson(line))
    return
  }
  const eventsIn = createEventParser()
  for await (const chunk of chunksOf(response)) {
    for (const event of eventsIn(chunk)) {
      const { data } = event
      if (data === undefined) {
        if (!media.dataOnly) yield nextItem(() => event)
      } else if (media.dataOnly) yield nextItem(() => parseText(data, media.as))
      else yield nextItem(() => ({ ...event, data: parseText(data, media.as) }))
    }
  }
}

/** A body that nothing describes: JSON, or else text. Reading stops once `limit` characters have come. */
export async function readUndeclared(
  response: Response,
  limit: number = Number.POSITIVE_INFINITY,
): Promise<unknown> {
  let text = ""
  for await (const chunk of chunksOf(response)) {
    text += chunk
    if (text.length >= limit) break
  }
  if (text === "") return undefined
  return mediaKindOf(response.headers.get("content-type") ?? "") === "json" ? parseLoosely(text) : text
}

async function* linesOf(response: Response): AsyncGenerator<string> {
  const linesIn = splitLines()
  for await (const chunk of chunksOf(response)) yield* linesIn(chunk)
  // The last line needs no line break.
  yield* linesIn("\n")
}

/** Leaving the loop closes the connection. It uses a reader since not every browser can iterate a stream. */
async function* chunksOf({ body }: Response): AsyncGenerator<string> {
  if (!body) return
  const reader = body.getReader()
  const decoder = new TextDecoder()
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      yield decoder.decode(next.value, { stream: true })
    }
  } finally {
    reader.cancel().catch(() => undefined)
  }
}

function decoderFor(response: Response): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(charsetOf(response.headers.get("content-type") ?? ""))
  } catch {
    throw Unreadable.because("must be in a known charset")
  }
}
