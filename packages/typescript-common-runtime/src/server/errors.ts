import type { Issue } from "./breach.ts"
import { sendableHeaders } from "./header-text.ts"
import { titleOf } from "./titles.ts"
import { isRecord } from "./values.ts"

export type Phase = "request_security" | "request_validation" | "request_handler" | "response_validation"

export interface Failure {
  readonly phase: Phase
  readonly operationId: string
  readonly message: string
  readonly status: number
  readonly cause: unknown
  readonly expose?: boolean
  readonly headers?: Readonly<Record<string, string>>
  readonly issues?: readonly Issue[]
}

/** The base of each framework's error. `status`, `expose` and `headers` mean what they do in http-errors. */
export class RuntimeError extends Error {
  readonly phase: Phase
  readonly operationId: string
  readonly status: number
  /** Whether the client may be told the message. */
  readonly expose: boolean
  readonly headers: Readonly<Record<string, string>>
  readonly issues: readonly Issue[]

  constructor(failure: Failure) {
    super(failure.message, { cause: failure.cause })
    this.phase = failure.phase
    this.operationId = failure.operationId
    this.status = failure.status
    this.expose = failure.expose ?? failure.status < 500
    this.headers = failure.headers ?? {}
    this.issues = failure.issues ?? []
  }
}

/** Checks the name instead of the class, so that it works if two copies of a runtime are installed. */
export function isRuntimeError(error: unknown, name: string): boolean {
  return isRecord(error) && error.name === name && "phase" in error
}

/** Thrown by a handler or a security handler to answer with `status`, whatever the description declares. */
export class HttpError extends Error {
  override readonly name: string = "HttpError"
  readonly expose = true
  readonly status: number
  readonly headers: Readonly<Record<string, string>>

  constructor(
    status: number,
    message: string | undefined = titleOf(status),
    options: { readonly headers?: Readonly<Record<string, string>>; readonly cause?: unknown } = {},
  ) {
    super(message, "cause" in options ? { cause: options.cause } : undefined)
    this.status = status
    this.headers = sendableHeaders(options.headers)
  }
}

export interface Exposed {
  readonly status: number
  readonly message: string
  readonly headers: Readonly<Record<string, string>>
  readonly expose: true
}

/** The status that an error carries, by the convention of http-errors. */
export function statusOf(error: unknown): number | undefined {
  const status = isRecord(error) ? (error.status ?? error.statusCode) : undefined
  return typeof status === "number" && Number.isInteger(status) && status >= 400 && status < 600
    ? status
    : undefined
}

/**
 * An error's message and status reach the client only if it has `expose: true`. A status alone is not enough,
 * since an error from an upstream call may have one too.
 */
export function asExposed(error: unknown): Exposed | undefined {
  const status = statusOf(error)
  if (status === undefined || !isRecord(error) || error.expose !== true) return undefined
  const headers = sendableHeaders(error.headers)
  return { status, message: String(error.message ?? titleOf(status)), headers, expose: true }
}
