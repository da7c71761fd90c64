import type { Problem } from "@routewright/typescript-common-runtime/schema"
import { summarize } from "./summarize.ts"
import type { Result } from "./types.ts"

// A registered symbol, so that two copies of this package know each other's errors.
const BRAND = Symbol.for("routewright.FetchRuntimeError")

export type FailureKind = "invalid_request" | "network" | "timeout" | "undeclared_status" | "invalid_response"

export type FetchError =
  InvalidRequestError | NetworkError | TimeoutError | UndeclaredStatusError | InvalidResponseError

export interface ResponseIssue extends Problem {
  readonly in: "header" | "body"
}

export interface RequestIssue extends Problem {
  readonly in: "path" | "query" | "header" | "cookie" | "body"
}

/** Why a call gave no result. A message names the operation, and never a URL, a value or a credential. */
export abstract class FetchRuntimeError extends Error {
  abstract readonly kind: FailureKind
  readonly operationId: string

  constructor(operationId: string, reason: string, options?: { cause?: unknown }) {
    super(`${operationId}: ${reason}`, options)
    this.operationId = operationId
    Object.defineProperty(this, BRAND, { value: true })
  }

  static isFetchError(error: unknown): error is FetchError {
    return BRAND in Object(error)
  }
}

/** The input cannot be written as the description asks. Nothing was sent. */
export class InvalidRequestError extends FetchRuntimeError {
  override readonly name = "InvalidRequestError"
  readonly kind = "invalid_request"
  /** Where a schema or a type mapping refused the input. */
  readonly issues?: readonly RequestIssue[]

  constructor(
    operationId: string,
    reason: string,
    options?: { cause?: unknown; issues?: readonly RequestIssue[] },
  ) {
    super(operationId, reason, options)
    this.issues = options?.issues ?? []
  }
}

/** No response came, or it broke off. */
export class NetworkError extends FetchRuntimeError {
  override readonly name = "NetworkError"
  readonly kind = "network"
}

export class TimeoutError extends FetchRuntimeError {
  override readonly name = "TimeoutError"
  readonly kind = "timeout"
}

/** The server answered with a status that the operation does not declare. */
export class UndeclaredStatusError extends FetchRuntimeError {
  override readonly name = "UndeclaredStatusError"
  readonly kind = "undeclared_status"
  readonly status: number
  /** Parsed where it is JSON, and otherwise text. */
  declare readonly body: unknown
  declare readonly response: Response

  constructor(operationId: string, reason: string, response: Response, body: unknown) {
    super(operationId, reason)
    this.status = response.status
    keepOutOfLogs(this, { response, body })
  }
}

/** The response has a declared status, but cannot be read or breaks its schema. */
export class InvalidResponseError extends FetchRuntimeError {
  override readonly name = "InvalidResponseError"
  readonly kind = "invalid_response"
  readonly status: number
  readonly issues: readonly ResponseIssue[]
  /** Its first mebibyte: parsed where it is JSON, and otherwise text. Undefined for a stream of items. */
  declare readonly body?: unknown
  declare readonly response: Response

  constructor(
    operationId: string,
    response: Response,
    issues: readonly ResponseIssue[],
    options?: { cause?: unknown; body?: unknown },
  ) {
    super(operationId, `the ${response.status} response is invalid: ${summarize(issues)}`, options)
    this.status = response.status
    this.issues = issues
    keepOutOfLogs(this, { response, body: options?.body })
  }
}

/** `unwrap` met a declared status that is not a success. The call did give a result, so this is no `FetchError`. */
export class StatusError<Status = number, Body = unknown, Headers = object> extends Error {
  override readonly name = "StatusError"
  readonly kind = "status"
  readonly operationId: string
  readonly status: Status
  declare readonly body: Body
  declare readonly headers: Headers
  declare readonly response: Response

  constructor(operationId: string, { status, body, headers, response }: Result<Status, Body, Headers>) {
    super(`${operationId}: the server answered with status ${status}`)
    this.operationId = operationId
    this.status = status
    keepOutOfLogs(this, { body, headers, response })
  }
}

/** `clientCredentials` got no token, so the call that needed one was not sent. */
export class TokenError extends Error {
  override readonly name = "TokenError"
  /** Of the token endpoint's answer, if there was one. */
  readonly status: number | undefined
  /** OAuth's own, such as `invalid_client`. */
  readonly code: string | undefined

  constructor(reason: string, options: { status?: number; code?: string | undefined; cause?: unknown } = {}) {
    super(`No OAuth token: ${reason}`, options)
    this.status = options.status
    this.code = options.code
  }
}

/**
 * Sets non-enumerable properties, which loggers skip. A response has its URL, a body may echo it, and it may
 * hold an API key.
 */
function keepOutOfLogs(error: Error, properties: object): void {
  for (const [key, value] of Object.entries(properties)) Object.defineProperty(error, key, { value })
}
