import type { Call } from "./call.ts"
import { TimeoutError } from "./errors.ts"

// setTimeout fires at once for anything longer.
const LONGEST_TIMEOUT = 2 ** 31 - 1

type Timer = ReturnType<typeof setTimeout> | undefined

/** What ends a call early: its timeout, or the caller's signal. */
export class Deadline {
  readonly signal: AbortSignal
  readonly #operationId: string
  readonly #callers: AbortSignal | undefined
  readonly #end: number
  readonly #timer: Timer
  /** Kept here, since React Native's signals have no `reason`. */
  #expired: TimeoutError | undefined

  constructor({ operationId, options, callOptions }: Call) {
    const { timeout = options.timeout ?? Infinity, signal } = callOptions
    const own = new AbortController()
    const expire = () => {
      if (this.signal.aborted) return
      this.#expired = new TimeoutError(operationId, `no response within ${timeout} ms`)
      own.abort(this.#expired)
    }
    this.signal = signal ? either(signal, own) : own.signal
    this.#operationId = operationId
    this.#callers = signal
    this.#end = Date.now() + timeout
    this.#timer = timeout <= LONGEST_TIMEOUT ? setTimeout(expire, timeout) : undefined
  }

  /** In milliseconds. */
  get remaining(): number {
    return Math.min(this.#end - Date.now(), LONGEST_TIMEOUT)
  }

  /** The caller's own abort comes back as fetch gives it, unless it is that of `AbortSignal.timeout`. */
  get error(): unknown {
    if (this.#expired) return this.#expired
    const cause = this.#callers?.reason ?? Object.assign(new Error("Aborted"), { name: "AbortError" })
    // 23 is the code of a DOMException that is a TimeoutError.
    return cause.code === 23 ? new TimeoutError(this.#operationId, "the signal timed out", { cause }) : cause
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
    let timer: Timer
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

/** `AbortSignal.any` leaves no listener on a signal that outlives the call, but React Native lacks it. */
function either(signal: AbortSignal, own: AbortController): AbortSignal {
  if (typeof AbortSignal.any === "function") return AbortSignal.any([signal, own.signal])
  const abort = () => own.abort(signal.reason)
  if (signal.aborted) abort()
  else signal.addEventListener("abort", abort)
  return own.signal
}
