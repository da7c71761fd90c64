import type { Call } from "./call.ts"
import { TimeoutError } from "./errors.ts"

/** 2^31 - 1. `setTimeout` fires at once for anything longer. */
export const LONGEST_TIMEOUT = 2_147_483_647

/** The `code` of a DOMException that is a TimeoutError. React Native has no such class to read it from. */
const TIMEOUT_CODE = 23

/** What ends a call early: its timeout, or the caller's signal. */
export interface Deadline {
  readonly signal: AbortSignal
  /** When the timeout runs out, by `Date.now`. */
  readonly end: number
  /**
   * The error to throw: a `TimeoutError`, also for `AbortSignal.timeout`, or else the reason of the caller's
   * signal.
   */
  error(): unknown
  /**
   * Runs `work` until the deadline. It is for the user's functions, which may wait on the network without the
   * signal.
   */
  within<Value>(work: () => Value | PromiseLike<Value>): Promise<Value>
  /** Ends the timeout. The caller's signal still reaches a stream that the call has returned. */
  clear(): void
}

export function startDeadline({ operationId, options, callOptions }: Call): Deadline {
  const { timeout = options.timeout ?? Infinity, signal: callers } = callOptions
  const own = new AbortController()
  const signal = callers ? either(callers, own) : own.signal
  // Kept here, since React Native's signals have no `reason`.
  let expired: TimeoutError | undefined
  const expire = () => {
    if (!signal.aborted) expired = new TimeoutError(operationId, `no response within ${timeout} ms`)
    own.abort(expired)
  }
  const timer = timeout <= LONGEST_TIMEOUT ? setTimeout(expire, timeout) : undefined

  const error = () => {
    const cause = expired ?? callers?.reason ?? Object.assign(new Error("Aborted"), { name: "AbortError" })
    return cause.code === TIMEOUT_CODE
      ? new TimeoutError(operationId, "the signal timed out", { cause })
      : cause
  }
  return {
    signal,
    end: Date.now() + timeout,
    error,
    within: (work) =>
      new Promise((resolve, reject) => {
        const giveUp = () => reject(error())
        if (signal.aborted) return giveUp()
        signal.addEventListener("abort", giveUp)
        Promise.resolve()
          .then(work)
          .then(resolve, reject)
          .finally(() => signal.removeEventListener("abort", giveUp))
      }),
    clear: () => clearTimeout(timer),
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
