import type { PeerCertificate } from "node:tls"
import { breach } from "./breach.ts"
import { Buffers } from "./buffers.ts"
import { bufferOf } from "./values.ts"

/** Where body parsers leave their results: Express's `req`, or Koa's `ctx.request`. */
export interface Parsed {
  readonly body?: unknown
  readonly rawBody?: unknown
  readonly file?: unknown
  readonly files?: unknown
}

/**
 * `unread` may still turn out to be empty. `taken` means that the user's own middleware has read the body.
 */
export type BodyState = "absent" | "unread" | "taken"

/** Receives the next chunk of a body. If it returns a promise, reading waits for it. */
export type TakeChunk = (chunk: Buffer) => unknown

/**
 * One request and the state of its response, independent of the framework. Subclasses adapt Node's `req` and
 * `res`, or the web's `Request`.
 */
export abstract class Exchange {
  abstract readonly method: string
  /** The path and the query, still percent-encoded. The path may begin with a scheme and a host. */
  abstract readonly target: string
  abstract readonly parsed: Parsed
  /** What handlers get after `input` and `respond`. Security handlers get the first. */
  abstract readonly native: readonly unknown[]

  #keptBody: Promise<Buffer> | undefined
  #signal: AbortSignal | undefined
  #closeListeners: ((isComplete: boolean) => void)[] | undefined
  #isComplete: boolean | undefined
  #cleanups: (() => void)[] | undefined
  #isHandled = false

  /** By lower-case name. Repeated headers are joined. */
  abstract header(name: string): string | undefined
  /**
   * The client's certificate, only if the TLS server has verified it: anybody can make one with any name in
   * it.
   */
  abstract peerCertificate(): PeerCertificate | undefined
  /** What middleware has set so far, by lower-case name. */
  abstract responseHeader(name: string): string | undefined
  /** Whether a response has begun, so that no other can be sent. */
  abstract isAnswered(): boolean
  /** Whether the app's timeout middleware has answered before the handler. */
  abstract isTimedOut(): boolean
  /**
   * Calls `listener` when the server begins to close, or at once if it has. It is not called after the
   * response ends.
   */
  abstract onShutdown(listener: () => void): void

  /** Arranges for `close` to be called when the transport is done with the response, which may be at once. */
  protected abstract watchClose(): void
  protected abstract sentBodyState(): BodyState
  protected abstract readSentBody(take: TakeChunk): Promise<void>
  protected abstract shortSentBody(limit: number): Buffer | Promise<Buffer> | undefined

  bodyState(): BodyState {
    return this.#keptBody === undefined ? this.sentBodyState() : "unread"
  }

  /**
   * Passes an `unread` body to `take` as it was sent, so still compressed. Rejects with a `Breach` if it is
   * cut off, or with the error of `take`. The rest is then read and discarded, so that the client can receive
   * the answer.
   */
  readBody(take: TakeChunk): Promise<void> {
    if (this.#keptBody === undefined) return this.readSentBody(take)
    return this.#keptBody.then(async (bytes) => {
      if (bytes.length > 0) await take(bytes)
    })
  }

  /**
   * Whether the body may have arrived after one microtask, so that waiting is cheaper than adding stream
   * listeners.
   */
  isBodyNear(): boolean {
    return false
  }

  /**
   * The whole body by the transport's fast path. Undefined unless the body is unread, uncompressed, declared
   * to have 1 to `limit` bytes, and short enough for that path.
   */
  shortBody(limit: number): Buffer | Promise<Buffer> | undefined {
    const isAsSent = this.#keptBody === undefined && this.header("content-encoding") === undefined
    return isAsSent ? this.shortSentBody(limit) : undefined
  }

  /** Buffers an `unread` body with `gather`, once. `readBody` then replays it. */
  keepBody(gather: (read: (take: TakeChunk) => Promise<void>) => Promise<Buffer>): Promise<Buffer> {
    this.#keptBody ??= gather((take) => this.readSentBody(take))
    return this.#keptBody
  }

  /**
   * Calls `listener` once the response is over, or at once if it is. `isComplete` is false if the client left
   * early.
   */
  onClose(listener: (isComplete: boolean) => void): void {
    if (this.#closeListeners === undefined) {
      this.#closeListeners = []
      this.watchClose()
    }
    if (this.#isComplete === undefined) this.#closeListeners.push(listener)
    else listener(this.#isComplete)
  }

  /** Marks the response as over. The first call decides `isComplete`. */
  close(isComplete: boolean): void {
    this.#isComplete ??= isComplete
    for (const listener of this.#closeListeners?.splice(0) ?? []) listener(this.#isComplete)
  }

  /** Aborts when the client leaves, the server closes, or a timeout answers in the handler's place. */
  get signal(): AbortSignal {
    if (this.#signal === undefined) {
      const controller = new AbortController()
      const abort = (why: string) => controller.abort(new DOMException(why, "AbortError"))
      this.#signal = controller.signal
      this.onClose((isComplete) => {
        if (!isComplete) abort("The client has left")
        else if (!this.#isHandled && this.isTimedOut()) abort("The request has timed out")
      })
      this.onShutdown(() => abort("The server is closing"))
    }
    return this.#signal
  }

  /**
   * Whether `error` is just the abort of `signal`. Node's own functions wrap the abort's reason as `cause`.
   */
  isAbort(error: unknown): boolean {
    const reason: unknown = this.#signal?.reason
    return reason !== undefined && (error === reason || (error instanceof Error && error.cause === reason))
  }

  /**
   * The status for a handler that stopped because of `signal`. By convention, 499 means that the client has
   * left.
   */
  abortStatus(): 499 | 503 {
    return this.#isComplete === false ? 499 : 503
  }

  /** Runs `cleanup`, which must not throw, once the handler and the response are both done, however they end. */
  afterwards(cleanup: () => void): void {
    this.#cleanups ??= []
    this.#cleanups.push(cleanup)
  }

  /** Called by the endpoint when the handler is done, or will never run. */
  handled(): void {
    this.#isHandled = true
    for (const cleanup of this.#cleanups?.splice(0) ?? []) this.onClose(() => cleanup())
  }
}

export function cutOff(cause?: unknown): Error {
  return breach([], "ended before it was complete", { cause })
}

export function rejectAsCutOff(cause?: unknown): never {
  throw cutOff(cause)
}

type Piece = { done?: false; value: Uint8Array | string } | { done: true }

/** Hands each piece of a stream to `take`. A stream that fails is a body that was cut off. */
export async function passOn(next: () => Promise<Piece>, take: TakeChunk): Promise<void> {
  for (;;) {
    const piece = await next().catch(rejectAsCutOff)
    if (piece.done) return
    await take(typeof piece.value === "string" ? Buffers.from(piece.value) : bufferOf(piece.value))
  }
}
