import {
  type BodyState,
  Chunks,
  type NodeBindings,
  type TakeChunk,
  WebExchange,
} from "@routewright/typescript-common-runtime/server"
import type { Context } from "hono"

export class HonoExchange extends WebExchange {
  readonly #c: Context

  /** A streamed body up to this many bytes is kept, so that middleware can still read it. */
  readonly #keptLength: number

  constructor(c: Context, keptLength = 0) {
    super(c.req.raw, [c], bindingsOf(c))
    this.#c = c
    this.#keptLength = keptLength
  }

  override responseHeader(name: string): string | undefined {
    return preparedHeadersOf(this.#c).get(name) ?? undefined
  }

  override isAnswered(): boolean {
    return this.#c.finalized || super.isAnswered()
  }

  /** `timeout()` throws while the handler runs, and Hono keeps the error that it has answered. */
  override isTimedOut(): boolean {
    return this.#c.error !== undefined || super.isTimedOut()
  }

  protected override sentBodyState(): BodyState {
    return this.#isCached() ? "unread" : super.sentBodyState()
  }

  protected override readSentBody(take: TakeChunk): Promise<void> {
    return this.#isCached() ? this.#readCached(take) : this.#readAndCache(take)
  }

  protected override shortSentBody(limit: number): Promise<Buffer> | undefined {
    return this.#isCached() ? undefined : super.shortSentBody(limit)
  }

  /** Through Hono's cache, so that middleware can still ask for the body. */
  protected override readAtOnce(): Promise<ArrayBuffer> {
    return this.#c.req.arrayBuffer()
  }

  /** Whether middleware has read the body, and Hono has kept its bytes or its text. */
  #isCached(): boolean {
    const { arrayBuffer, blob, text } = this.#c.req.bodyCache
    return (arrayBuffer ?? blob ?? text) !== undefined
  }

  /** Leaves a body that is read as a stream in Hono's cache too. Its pieces are joined only if somebody asks. */
  async #readAndCache(take: TakeChunk): Promise<void> {
    const { bodyCache } = this.#c.req
    const pieces = new Chunks()
    let length = 0
    await super.readSentBody((chunk) => {
      length += chunk.length
      if (length <= this.#keptLength) pieces.add(chunk)
      return take(chunk)
    })
    if (length > this.#keptLength || this.#isCached()) return
    let whole: Promise<ArrayBuffer> | undefined
    const get = () => (whole ??= Promise.resolve(new Uint8Array(pieces.join()).buffer))
    Object.defineProperty(bodyCache, "arrayBuffer", { get, enumerable: true, configurable: true })
  }

  async #readCached(take: TakeChunk): Promise<void> {
    const bytes = Buffer.from(await this.readAtOnce())
    // Decoding replaces invalid bytes with longer ones.
    if (bytes.length > (this.sentLength ?? bytes.length))
      throw new Error(
        "earlier middleware has read the body as UTF-8, which it is not. Use c.req.arrayBuffer() there.",
      )
    await take(bytes)
  }
}

/**
 * Node's `req` and `res`, which `@hono/node-server` puts into `env`. On Workers, `env` holds the user's
 * bindings instead, which may have the same names.
 */
export function bindingsOf({ env }: Context): NodeBindings | undefined {
  return typeof env?.incoming?.httpVersion === "string" && env.outgoing !== undefined ? env : undefined
}

/**
 * The headers that middleware has set. It avoids `c.res`, since reading that makes Hono copy every later
 * response.
 */
export function preparedHeadersOf(c: Context): Headers {
  return c.newResponse(null).headers
}
