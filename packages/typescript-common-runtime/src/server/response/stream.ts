import type { Exchange } from "../exchange.ts"
import { keepEventsAlive, type Pull } from "./event-stream.ts"
import type { Chunk, StreamBody } from "./outgoing.ts"
import { type Streamable, sourceOf } from "./sources.ts"

/** The handler's stream failed, as opposed to giving something that breaks the description. */
export class SourceFailure extends Error {}

/** Milliseconds for which one stream may keep the event loop to itself. */
const LONGEST_TURN = 4

export type Encode = (item: unknown, index: number) => Chunk

/** A handler's stream, of which nothing has been read yet. */
export interface UnreadBody {
  readonly kind: "unread"
  readonly source: Streamable
  readonly encode: Encode
  readonly pace: "bulk" | "lines" | "events"
}

interface Circumstances {
  readonly exchange: Exchange
  /** Milliseconds, or 0. */
  readonly keepAlive: number
  /** Makes the framework's error of a fault that comes once the response has begun. */
  readonly toError: (fault: unknown) => Error
}

/**
 * Waits for the first chunk, so that an early fault, such as a missing file, still gets a status.
 * A live stream may be silent for long, so it gets just one turn of the event loop.
 */
export async function openStream(
  { source: given, encode, pace }: UnreadBody,
  { exchange, keepAlive, toError }: Circumstances,
): Promise<StreamBody> {
  const source = sourceOf(given)
  const isLive = pace !== "bulk"
  let isReleased = false
  let index = 0
  let turnStart = performance.now()

  const release = () => {
    if (!isReleased) source.release()
    isReleased = true
  }
  const pull: Pull = async () => {
    while (!isReleased) {
      // Where neither the producer nor the client makes it wait, nothing else would run until the stream ends.
      if (performance.now() - turnStart > LONGEST_TURN) {
        await nextTurn()
        turnStart = performance.now()
        if (isReleased) break
      }
      const { done, value } = await source.next().catch((cause) => {
        // Only events may end anywhere. Any other body would then pass for complete.
        if (isReleased || (pace === "events" && exchange.isAbort(cause))) return { done: true, value: null }
        throw new SourceFailure("the body's stream failed", { cause })
      })
      if (done || isReleased) break
      const chunk = encode(value, index++)
      if (chunk.length > 0) return chunk
    }
    return null
  }

  const closed = new Promise((resolve) => exchange.onClose(() => resolve(release())))
  let first: ReturnType<Pull> | undefined = pull()
  try {
    await Promise.race([first, isLive ? nextTurn() : closed])
  } catch (fault) {
    release()
    throw fault
  }

  const next: Pull = () => {
    const pulled = first ?? pull()
    first = undefined
    return pulled.catch((fault) => {
      release()
      throw toError(fault)
    })
  }
  return {
    kind: "stream",
    isLive,
    release,
    next: pace === "events" ? keepEventsAlive(next, exchange, keepAlive) : next,
  }
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve))
}
