import type { ServerResponse } from "node:http"
import { Readable } from "node:stream"
import { setImmediate as nextTurn } from "node:timers/promises"
import { type Source, type Streamable, sourceOf } from "./sources.ts"

/** The handler's stream failed, as opposed to giving something that breaks the description. */
export class SourceFailure extends Error {}

export type Encode = (item: unknown, index: number) => string | Uint8Array

/** A body that is sent as it is produced, and no faster than the client reads. */
export class StreamBody {
  readonly kind = "stream"
  /** Whether each item should reach the client at once. */
  readonly isLive: boolean
  readonly #body: Streamable
  readonly #encode: Encode
  #index = 0
  #readable: Readable | undefined

  constructor(body: Streamable, encode: Encode, isLive: boolean) {
    this.#body = body
    this.#encode = encode
    this.isLive = isLive
  }

  /** What the adapter sends, once `start` has resolved. When it fails, the connection is cut. */
  get readable(): Readable {
    if (this.#readable === undefined) throw new Error("the stream has not been started")
    return this.#readable
  }

  /**
   * Waits for the first chunk, so that an early fault, such as a missing file, still gets a status.
   * A live stream may be silent for long, so it gets just one turn of the event loop.
   */
  async start(res: ServerResponse, toError: (fault: unknown) => Error): Promise<void> {
    const source = sourceOf(this.#body)
    let first: Promise<string | Uint8Array | null> | undefined = this.#pull(source)
    const readable = new Readable({
      highWaterMark: 0,
      read: () => {
        const next = first ?? this.#pull(source)
        first = undefined
        next.then(
          (chunk) => readable.push(chunk),
          // The wait lets what was valid go out first.
          (fault) => setImmediate(() => readable.destroy(toError(fault))),
        )
      },
      destroy: (error, done) => {
        source.release()
        // HTTP/1.1 shows a fault by the missing last chunk, and HTTP/2 by the code of the reset.
        if (error) res.destroy(res.req.httpVersionMajor >= 2 ? error : undefined)
        done(error)
      },
    })
    this.#readable = readable

    const closed = new Promise((resolve) => readable.once("close", resolve))
    if (res.destroyed) readable.destroy()
    res.once("close", () => readable.destroy())
    try {
      await Promise.race(this.isLive ? [first, nextTurn()] : [first, closed])
    } catch (fault) {
      readable.destroy()
      throw fault
    }
    if (this.isLive) res.once("pipe", () => res.flushHeaders())
  }

  async #pull(source: Source): Promise<string | Uint8Array | null> {
    for (;;) {
      const { done, value } = await source.next().catch((cause) => {
        throw new SourceFailure("the body's stream failed", { cause })
      })
      if (done) return null
      const chunk = this.#encode(value, this.#index++)
      if (chunk.length > 0) return chunk
    }
  }
}
