import { createEventParser, splitLines } from "@routewright/typescript-common-runtime/wire"
import type { SettledMedia } from "../descriptor.ts"
import { chunksOf } from "./chunks.ts"
import { createDecoder, type Decoder } from "./decode.ts"
import { type Limits, measureItems, tooLarge } from "./limits.ts"
import { parserFor } from "./text.ts"
import { Unreadable } from "./unreadable.ts"

/** Takes the next piece of a stream, and gives a way to read each item that it completes. */
type Splitter = (text: string) => (() => unknown)[]

/** The items of an event stream or of JSON Lines. `finish` is given each as it is read. */
export async function* readItems(
  response: Response,
  media: SettledMedia,
  limits: Limits,
  finish: (item: unknown) => unknown,
): AsyncGenerator<unknown> {
  const areEvents = media.kind === "events"
  const split = areEvents ? splitEvents(media) : splitJsonLines(media)
  const measure = measureItems(limits.item, areEvents)
  // Events follow EventSource, which replaces invalid bytes.
  const replacing = new TextDecoder()
  const decode: Decoder = areEvents ? (bytes) => replacing.decode(bytes, { stream: true }) : createDecoder()
  let index = 0

  function* itemsIn(text: string): Generator<unknown> {
    for (const read of split(text)) yield Unreadable.at([index++], () => finish(read()))
  }

  for await (const chunk of chunksOf(response)) {
    const length = measure(chunk)
    yield* itemsIn(decode(chunk.subarray(0, length)))
    if (length < chunk.length) throw tooLarge(limits, "item").under([index])
  }
  // The last line needs no line break, but an event that is cut off is none.
  if (!areEvents) yield* itemsIn(`${decode()}\n`)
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
