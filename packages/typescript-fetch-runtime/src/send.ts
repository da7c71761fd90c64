import type { Call } from "./call.ts"
import { startDeadline } from "./deadline.ts"
import { NetworkError } from "./errors.ts"
import { origins } from "./origins.ts"
import { buildRequest } from "./request/build.ts"
import { refusalFor } from "./request/refusal.ts"
import { settleLimits } from "./response/limits.ts"
import { readResponse } from "./response/read.ts"
import { fetchGuarded } from "./transport/redirects.ts"
import { retrying, settleRetries } from "./transport/retries.ts"
import type { AnyInput, Middleware, OutgoingRequest, Result } from "./types.ts"

type Transmit = (request: OutgoingRequest) => Promise<Response>

export async function send(call: Call, given: AnyInput): Promise<Result<number, unknown>> {
  const { operationId, abilities, options, callOptions } = call
  const limits = settleLimits(call)
  const retries = settleRetries(call)
  const converted = abilities.convertInput?.(call, given) ?? given
  const input = abilities.judgeInput?.(call, converted) ?? converted
  const deadline = startDeadline(call)
  try {
    const credentials = await deadline.within(() => abilities.credentialsFor?.(call))
    const built = await buildRequest(call, input, credentials).catch((cause) => {
      throw refusalFor(operationId, cause)
    })
    const explain = (failure: unknown) =>
      deadline.signal.aborted
        ? deadline.error()
        : (abilities.explainFailure?.(operationId, failure, credentials?.secrets ?? []) ??
          new NetworkError(operationId, "the connection failed", { cause: failure }))

    const attempt = async (first: OutgoingRequest, isRetry: boolean) => {
      const request = isRetry && credentials ? await credentials.renew(first) : first
      await call.receiver?.check(request.url)
      const response = await fetchGuarded(call, request, credentials).catch((failure) => {
        throw explain(failure)
      })
      if (response.status === 401) credentials?.forget()
      return response
    }
    const transmit: Transmit = (request) =>
      retrying(call, request.method, (isRetry) => attempt(request, isRetry), retries, deadline)
    const middleware = [...(options.middleware ?? []), ...(callOptions.middleware ?? [])]
    const request = { ...built, operationId, signal: deadline.signal }
    const response = await deadline.within(() => middleware.reduceRight(wrap, transmit)(request))
    const result = await readResponse({ call, response, limits, explain })
    origins.set(result, call)
    return result
  } finally {
    deadline.clear()
  }
}

function wrap(inner: Transmit, middleware: Middleware): Transmit {
  return async (request) => {
    const response = await middleware(request, (changed = request) => inner(changed))
    if (typeof response?.status !== "number") {
      throw new TypeError(
        `${request.operationId}: a middleware must return a Response, such as that of next()`,
      )
    }
    return response
  }
}
