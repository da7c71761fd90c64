import type { Call } from "../call.ts"
import { type Deadline, LONGEST_TIMEOUT } from "../deadline.ts"
import { NetworkError } from "../errors.ts"
import { settle } from "../settings.ts"
import type { RetryOptions } from "../types.ts"
import { discard } from "./redirects.ts"

type Retries = { readonly [Key in keyof RetryOptions]-?: NonNullable<RetryOptions[Key]> }

const DEFAULTS: Retries = {
  attempts: 3,
  delay: 250,
  maxDelay: 30_000,
  methods: ["GET", "HEAD", "OPTIONS", "PUT", "DELETE", "QUERY", "TRACE"],
  statuses: [408, 429, 500, 502, 503, 504],
}

export function settleRetries({ options, callOptions }: Call): Retries {
  const layers = (callOptions.retry ?? options.retry) ? [options.retry, callOptions.retry] : [{ attempts: 1 }]
  return settle("retry", 0, DEFAULTS, ...layers)
}

/** The outcome of the last attempt. A wait that is too long, or would outlast the call, is not begun. */
export async function retrying(
  { abilities }: Call,
  method: string,
  attempt: (isRetry: boolean) => Promise<Response>,
  { attempts, delay, maxDelay, methods, statuses }: Retries,
  deadline: Deadline,
): Promise<Response> {
  const most = methods.some((it) => it.toUpperCase() === method) ? attempts : 1
  let count = 1
  for (; count < most; count++) {
    const outcome = await attempt(count > 1).catch((error) => {
      if (error instanceof NetworkError && !abilities.isLasting?.(error)) return error
      throw error
    })
    const isFailure = outcome instanceof NetworkError
    if (!isFailure && !statuses.includes(outcome.status)) return outcome

    // The jitter keeps clients that failed together from coming back together.
    const backOff = Math.min(delay * 2 ** (count - 1), maxDelay) * (0.5 + Math.random() / 2)
    const pause = Math.max(backOff, isFailure ? 0 : retryAfter(outcome))
    if (pause > maxDelay || Date.now() + pause >= deadline.end) {
      if (isFailure) throw outcome
      return outcome
    }
    if (!isFailure) discard(outcome)
    let timer: ReturnType<typeof setTimeout> | undefined
    const wait = () =>
      new Promise((resolve) => {
        timer = setTimeout(resolve, Math.min(pause, LONGEST_TIMEOUT))
      })
    await deadline.within(wait).finally(() => clearTimeout(timer))
  }
  return attempt(count > 1)
}

/** In milliseconds. A date is measured by the server's own clock, where it shows that. */
function retryAfter({ headers }: Response): number {
  const text = headers.get("retry-after") ?? ""
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text) * 1000
  return Date.parse(text) - (Date.parse(headers.get("date") ?? "") || Date.now()) || 0
}
