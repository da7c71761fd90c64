import { createEventParser, splitLines } from "@routewright/typescript-common-runtime/wire"
import type { BodyReader, Incoming } from "../../call.ts"
import type { SettledMedia } from "../../descriptor.ts"
import { Faulty } from "../../faulty.ts"
import { received } from "../body.ts"
import { chunksOf } from "../chunks.ts"
import { createDecoder, type Decoder } from "../decode.ts"
import { measureItems, tooLarge } from "../limits.ts"
import { failureIn } from "../read.ts"
import { parserFor } from "./text-parser.ts"

/** Takes the next piece of a stream, and gives a way to read each item that it completes. */
type Splitter = (text: string) => (() => unknown)[]

export const readEvents: BodyReader = (incoming, media) => readItems(incoming, media, splitEvents(media))

export const readJsonLines: BodyReader = (incoming, media) =>
  readItems(incoming, media, splitJsonLines(media))

async function* readItems(incoming: Incoming, media: SettledMedia, split: Splitter): AsyncGenerator<unknown> {
  const { response, limits } = incoming
  const finish = (item: unknown) => received(incoming, item, media.schema, media.convert)
  const areEvents = media.kind === "events"
  const measure = measureItems(limits.item, areEvents)
  // Events follow EventSource, which replaces invalid bytes.
  const replacing = new TextDecoder()
  const decode: Decoder = areEvents ? (bytes) => replacing.decode(bytes, { stream: true }) : createDecoder()
  let index = 0

  function* itemsIn(text: string): Generator<unknown> {
    for (const read of split(text)) yield Faulty.at([index++], () => finish(read()))
  }

  try {
    for await (const chunk of chunksOf(response)) {
      const length = measure(chunk)
      yield* itemsIn(decode(chunk.subarray(0, length)))
      if (length < chunk.length) throw tooLarge(limits, "item").under([index])
    }
    // The last line needs no line break, but an unfinished event is discarded.
    if (!areEvents) yield* itemsIn(`${decode()}\n`)
  } catch (error) {
    throw await failureIn(incoming, "body", error)
  }
}

function splitJsonLines(media: SettledMedia): Splitter {
  const linesIn = splitLines()
  return (text) =>
    linesIn(text)
      .filter((line) => line.trim() !== "")
      .map((line) => () => parserFor(media).json(line))
}

function splitEvents(media: SettledMedia): Splitter {
  const eventsIn = createEventParser()
  return (text) =>
    eventsIn(text).map((event) => () => {
      const data = parserFor(media).text(event.data ?? "", media.as)
      return media.dataOnly ? data : { ...event, data }
    })
}
