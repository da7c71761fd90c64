import type { Call } from "./call.ts"
import { TimeoutError } from "./errors.ts"

// setTimeout fires at once for anything longer.
const LONGEST_TIMEOUT = 2 ** 31 - 1

/** What ends a call early: its timeout, or the caller's signal. */
export class Deadline {
  readonly signal: AbortSignal
  readonly #operationId: string
  readonly #end: number
  readonly #timer: ReturnType<typeof setTimeout> | undefined

  constructor({ operationId, options, callOptions }: Call) {
    const { timeout = options.timeout ?? Number.POSITIVE_INFINITY, signal } = callOptions
    const own = new AbortController()
    const expire = () => own.abort(new TimeoutError(operationId, `no response within ${timeout} ms`))
    this.signal = signal ? AbortSignal.any([signal, own.signal]) : own.signal
    this.#operationId = operationId
    this.#end = Date.now() + timeout
    this.#timer = timeout <= LONGEST_TIMEOUT ? setTimeout(expire, timeout) : undefined
  }

  /** In milliseconds. */
  get remaining(): number {
    return Math.min(this.#end - Date.now(), LONGEST_TIMEOUT)
  }

  /** The caller's own abort comes back as fetch gives it, unless it is that of `AbortSignal.timeout`. */
  get error(): unknown {
    const { reason } = this.signal
    const isTimeout = reason instanceof DOMException && reason.name === "TimeoutError"
    return isTimeout ? new TimeoutError(this.#operationId, "the signal timed out", { cause: reason }) : reason
  }

  /** For the user's functions, which may wait on the network and know nothing of the signal. */
  within<Value>(work: () => Value | PromiseLike<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      const giveUp = () => reject(this.error)
      if (this.signal.aborted) return giveUp()
      this.signal.addEventListener("abort", giveUp)
      new Promise<Value>((done) => done(work()))
        .then(resolve, reject)
        .finally(() => this.signal.removeEventListener("abort", giveUp))
    })
  }

  async wait(milliseconds: number): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined
    const pause = () =>
      new Promise<void>((resolve) => {
        timer = setTimeout(resolve, milliseconds)
      })
    await this.within(pause).finally(() => clearTimeout(timer))
  }

  /** Ends the timeout. The caller's signal still reaches a stream that the call has returned. */
  clear(): void {
    clearTimeout(this.#timer)
  }
}
