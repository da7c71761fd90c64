import { percentEncode } from "@routewright/typescript-common-runtime/wire"
import type { Call } from "./call.ts"
import { InvalidRequestError, NetworkError, TimeoutError } from "./errors.ts"
import { type BuiltRequest, buildRequest } from "./request/build.ts"
import { credentialsFor, type Placed } from "./request/credentials.ts"
import { readResponse } from "./response/read.ts"
import type { Validate } from "./response/validation.ts"
import type { AnyInput, Result } from "./types.ts"

// setTimeout fires at once for anything longer.
const LONGEST_TIMEOUT = 2 ** 31 - 1

export async function send(
  call: Call,
  input: AnyInput,
  validate: Validate,
): Promise<Result<number, unknown>> {
  const { timeout = call.options.timeout ?? Number.POSITIVE_INFINITY, signal: callersSignal } =
    call.callOptions
  const deadline = new AbortController()
  const expire = () => deadline.abort(new TimeoutError(call.operationId, `no response within ${timeout} ms`))
  const timer = timeout <= LONGEST_TIMEOUT ? setTimeout(expire, timeout) : undefined
  const signal = callersSignal ? AbortSignal.any([callersSignal, deadline.signal]) : deadline.signal

  try {
    const credentials = await credentialsInTime(call, signal)
    const { url, init } = build(call, input, credentials)
    const explain = (failure: unknown) =>
      signal.aborted ? abortError(call, signal.reason) : networkError(call, failure, credentials)
    const response = await fetchAsync(call, url, { ...init, signal }).catch((failure) => {
      throw explain(failure)
    })
    return await readResponse(response, { call, validate, explain })
  } finally {
    clearTimeout(timer)
  }
}

/** A credential's function may itself wait on the network, as for a fresh token. */
function credentialsInTime(call: Call, signal: AbortSignal): Promise<Placed[]> {
  return new Promise((resolve, reject) => {
    const giveUp = () => reject(abortError(call, signal.reason))
    if (signal.aborted) return giveUp()
    signal.addEventListener("abort", giveUp)
    credentialsFor(call)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener("abort", giveUp))
  })
}

/** Rejects also where the caller's own `fetch` throws. */
async function fetchAsync({ options }: Call, url: string, init: RequestInit): Promise<Response> {
  return (options.fetch ?? fetch)(url, init)
}

function build(call: Call, input: AnyInput, credentials: readonly Placed[]): BuiltRequest {
  try {
    return buildRequest(call, input, credentials)
  } catch (cause) {
    throw new InvalidRequestError(call.operationId, cause instanceof Error ? cause.message : String(cause), {
      cause,
    })
  }
}

/** The caller's own abort comes back as fetch gives it, unless it is that of `AbortSignal.timeout`. */
function abortError({ operationId }: Call, reason: unknown): unknown {
  const isTimeout = reason instanceof DOMException && reason.name === "TimeoutError"
  return isTimeout ? new TimeoutError(operationId, "the signal timed out", { cause: reason }) : reason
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
