import { percentEncode } from "@routewright/typescript-common-runtime/wire"
import type { Call } from "./call.ts"
import { Deadline } from "./deadline.ts"
import { InvalidRequestError, NetworkError } from "./errors.ts"
import { buildRequest } from "./request/build.ts"
import { credentialsFor, type Placed } from "./request/credentials.ts"
import { whileBuilding } from "./request/refusal.ts"
import { sendable } from "./request/sendable.ts"
import { settleLimits } from "./response/limits.ts"
import { readResponse } from "./response/read.ts"
import { fetchGuarded } from "./transport/redirects.ts"
import { retrying, settleRetries } from "./transport/retries.ts"
import type { AnyInput, Middleware, OutgoingRequest, Result } from "./types.ts"

type Transmit = (request: OutgoingRequest) => Promise<Response>

export async function send(call: Call, given: AnyInput): Promise<Result<number, unknown>> {
  const limits = settleLimits(call)
  const retries = settleRetries(call)
  const input = sendable(call, given)
  const deadline = new Deadline(call)
  try {
    const credentials = await deadline.within(() => credentialsFor(call))
    const built = whileBuilding(call.operationId, () => buildRequest(call, input, credentials))
    const request = { ...built, operationId: call.operationId, signal: deadline.signal }
    const explain = (failure: unknown) =>
      deadline.signal.aborted ? deadline.error : networkError(call, failure, credentials)

    const attempt: Transmit = async (outgoing) => {
      await checkTarget(call, outgoing.url)
      const response = await fetchGuarded(call, outgoing, credentials).catch((failure) => {
        throw explain(failure)
      })
      if (response.status === 401) for (const { onRefused } of credentials) onRefused?.()
      return response
    }
    const transmit: Transmit = (outgoing) =>
      retrying(outgoing.method, () => attempt(outgoing), retries, deadline)
    const middleware = [...(call.options.middleware ?? []), ...(call.callOptions.middleware ?? [])]
    const response = await deadline.within(() => middleware.reduceRight(wrap, transmit)(request))
    return await readResponse(response, { call, limits, explain })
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

async function checkTarget({ operationId, target }: Call, url: URL): Promise<void> {
  if (target && (await target.allows(new URL(url))) !== true) {
    throw new InvalidRequestError(operationId, "allowUrl did not allow the URL")
  }
}

function networkError({ operationId }: Call, failure: unknown, credentials: readonly Placed[]): NetworkError {
  const causes = causesOf(failure)
  const code = causes.map((cause) => Object(cause).code).findLast((it) => /^[A-Z][A-Z\d_]+$/.test(it))
  // Some implementations of fetch quote the URL or a header in their errors.
  const said = causes.map(String).join("\n")
  const isTainted = credentials.some(({ text }) => said.includes(text) || said.includes(percentEncode(text)))
  const reason = code ? `the connection failed (${code})` : "the connection failed"
  return new NetworkError(operationId, reason, isTainted ? undefined : { cause: failure })
}

function causesOf(failure: unknown): unknown[] {
  const causes = new Set([failure])
  for (const error of causes) if (error instanceof Error && error.cause) causes.add(error.cause)
  return [...causes]
}
