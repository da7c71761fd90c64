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

/** `unread` may still turn out to be empty. `taken` means that the user's own middleware has read it. */
export type BodyState = "absent" | "unread" | "taken"

/** Gets the next piece of a body. Reading waits for a promise that it returns. */
export type TakeChunk = (chunk: Buffer) => unknown

/** One request and the fate of its response, whatever carries them. */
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
  /** Only one that the TLS server has verified: anybody can make a certificate with any name in it. */
  abstract peerCertificate(): PeerCertificate | undefined
  /** What middleware has set so far, by lower-case name. */
  abstract responseHeader(name: string): string | undefined
  /** Whether a response has begun, so that no other can be sent. */
  abstract isAnswered(): boolean
  /** Whether a timeout of the app's has answered in the handler's place. */
  abstract isTimedOut(): boolean
  /** Tells that the server has begun to close, unless the response is over by then. At once if it has begun. */
  abstract onShutdown(listener: () => void): void

  /** Has `close` called when the transport is done with the response, which may be at once. */
  protected abstract watchClose(): void
  protected abstract sentBodyState(): BodyState
  protected abstract readSentBody(take: TakeChunk): Promise<void>
  protected abstract shortSentBody(limit: number): Buffer | Promise<Buffer> | undefined

  bodyState(): BodyState {
    return this.#keptBody === undefined ? this.sentBodyState() : "unread"
  }

  /**
   * Hands an `unread` body to `take` as it was sent, so still compressed. Rejects with a `Breach` if it is
   * cut off, or with what `take` fails with. The rest is then thrown away, so that the client sees the answer.
   */
  readBody(take: TakeChunk): Promise<void> {
    if (this.#keptBody === undefined) return this.readSentBody(take)
    return this.#keptBody.then(async (bytes) => {
      if (bytes.length > 0) await take(bytes)
    })
  }

  /** Whether a moment's wait, of one microtask, may spare the listening for the body. */
  isBodyNear(): boolean {
    return false
  }

  /**
   * Takes the whole body in the transport's quickest way. Undefined unless it is unread, not compressed,
   * declared to have 1 to `limit` bytes, and short enough for that way.
   */
  shortBody(limit: number): Buffer | Promise<Buffer> | undefined {
    const isAsSent = this.#keptBody === undefined && this.header("content-encoding") === undefined
    return isAsSent ? this.shortSentBody(limit) : undefined
  }

  /** Gathers an `unread` body with `gather`, once, and leaves it for `readBody` to give again. */
  keepBody(gather: (read: (take: TakeChunk) => Promise<void>) => Promise<Buffer>): Promise<Buffer> {
    this.#keptBody ??= gather((take) => this.readSentBody(take))
    return this.#keptBody
  }

  /** Tells once that the response is over: complete, or not because the client left. At once if it is over. */
  onClose(listener: (isComplete: boolean) => void): void {
    if (this.#closeListeners === undefined) {
      this.#closeListeners = []
      this.watchClose()
    }
    if (this.#isComplete === undefined) this.#closeListeners.push(listener)
    else listener(this.#isComplete)
  }

  /** Says that the response is over. Only the first word counts. */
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

  /** Whether `error` only says that `signal` has aborted. Node's own functions give the reason as the cause. */
  isAbort(error: unknown): boolean {
    const reason: unknown = this.#signal?.reason
    return reason !== undefined && (error === reason || (error instanceof Error && error.cause === reason))
  }

  /** For a handler that has stopped because of `signal`. 499 is the custom for a client that has left. */
  abortStatus(): 499 | 503 {
    return this.#isComplete === false ? 499 : 503
  }

  /** Runs `cleanup`, which must not throw, once the handler and the response are both done, however they end. */
  afterwards(cleanup: () => void): void {
    this.#cleanups ??= []
    this.#cleanups.push(cleanup)
  }

  /** The endpoint's word that the handler is done, or will never run. */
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
