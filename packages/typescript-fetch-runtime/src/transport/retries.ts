import type { Call } from "../call.ts"
import type { Deadline } from "../deadline.ts"
import type { RetryOptions } from "../types.ts"
import { mayPass } from "./failures.ts"
import { discard } from "./redirects.ts"

type Retries = { readonly [Key in keyof RetryOptions]-?: NonNullable<RetryOptions[Key]> }

const DEFAULTS: Retries = {
  attempts: 3,
  delay: 250,
  maxDelay: 30_000,
  methods: ["GET", "HEAD", "OPTIONS", "PUT", "DELETE", "QUERY", "TRACE"],
  statuses: [408, 429, 500, 502, 503, 504],
}

/** A call's settings go over the client's. */
export function settleRetries({ options, callOptions }: Call): Retries {
  if (!(callOptions.retry ?? options.retry)) return { ...DEFAULTS, attempts: 1 }
  const given = [options.retry, callOptions.retry].flatMap((it) => Object.entries(it || {}))
  const retries: Retries = {
    ...DEFAULTS,
    ...Object.fromEntries(given.filter(([, value]) => value !== undefined)),
  }
  for (const name of ["attempts", "delay", "maxDelay"] as const) {
    if (typeof retries[name] !== "number" || !(retries[name] >= 0))
      throw new TypeError(`retry.${name} must be a number from 0`)
  }
  return retries
}

/** The outcome of the last attempt. A wait that is too long, or would outlast the call, is not begun. */
export async function retrying(
  method: string,
  attempt: (isRetry: boolean) => Promise<Response>,
  { attempts, delay, maxDelay, methods, statuses }: Retries,
  deadline: Deadline,
): Promise<Response> {
  const most = methods.some((it) => it.toUpperCase() === method) ? attempts : 1
  let count = 1
  for (; count < most; count++) {
    const outcome = await attempt(count > 1).catch((error) => {
      if (mayPass(error)) return error
      throw error
    })
    const isFailure = mayPass(outcome)
    if (!isFailure && !statuses.includes(outcome.status)) return outcome

    // The jitter keeps clients that failed together from coming back together.
    const backOff = Math.min(delay * 2 ** (count - 1), maxDelay) * (0.5 + Math.random() / 2)
    const pause = Math.max(backOff, isFailure ? 0 : retryAfter(outcome))
    if (pause > maxDelay || pause >= deadline.remaining) {
      if (isFailure) throw outcome
      return outcome
    }
    if (!isFailure) discard(outcome)
    await deadline.wait(pause)
  }
  return attempt(count > 1)
}

/** In milliseconds. A date is measured by the server's own clock, where it shows that. */
function retryAfter({ headers }: Response): number {
  const text = headers.get("retry-after") ?? ""
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text) * 1000
  return Date.parse(text) - (Date.parse(headers.get("date") ?? "") || Date.now()) || 0
}
