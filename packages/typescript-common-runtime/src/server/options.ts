import type { RuntimeError } from "./errors.ts"
import type { GivenLimits } from "./limits.ts"

export interface OperationInfo {
  readonly operationId: string
  readonly method: string
  readonly path: string
  readonly tags: readonly string[]
}

/** One value for all operations, or a function that is asked once for each. */
export type ByOperation<Value> = Value | ((operation: OperationInfo) => Value | undefined)

export interface Uploads {
  /** Where files and binary bodies are kept past a small size, until the handler and the response are done. */
  readonly directory: string
}

export type UnknownQuery = "ignore" | "refuse"

export type MissingHandlers = "501" | "pass"

export interface CommonRouterOptions<Middleware> {
  readonly security?: object | "external" | undefined
  /** Lets operations have no handler. Their requests get 501, or pass on to the app's own routes. */
  readonly missingHandlers?: MissingHandlers | undefined
  /** Runs for matched operations only, before their security. A function is asked once for each operation. */
  readonly middleware?: ByOperation<readonly Middleware[]> | undefined
  /** A function is asked once for each operation. */
  readonly limits?: ByOperation<GivenLimits> | undefined
  /** Uploads stay in memory if absent. */
  readonly uploads?: Uploads | undefined
  /** With `"refuse"`, a query parameter that the operation does not declare is a 400. */
  readonly unknownQuery?: UnknownQuery | undefined
  /**
   * With `"report"` a wrong reply is sent, and `onInvalidResponse` is told. With `false` no schema sees a
   * reply, so undeclared and `writeOnly` properties are sent too.
   */
  readonly validateResponses?: boolean | "report" | undefined
  /** Called for each invalid reply that `"report"` lets through. Without it they are logged. */
  readonly onInvalidResponse?: ((error: RuntimeError) => unknown) | undefined
  /** Computes an `ETag` for each reply to a GET that has none and is not a stream. */
  readonly etag?: boolean | undefined
  /** Milliseconds between the comments that keep a quiet event stream open. 15,000 by default; 0 for none. */
  readonly keepAlive?: number | false | undefined
}

export function forOperation<Value extends object>(
  option: ByOperation<Value> | undefined,
  operation: OperationInfo,
): Value | undefined {
  return typeof option === "function" ? option(operation) : option
}

/** The longest delay that a timer takes. */
export const LONGEST_DELAY: number = 2 ** 31 - 1

/** Refuses invalid options, since a mistyped value could silently switch a check off. */
export function checkRouterOptions(options: CommonRouterOptions<unknown>): void {
  const { missingHandlers, uploads, unknownQuery, validateResponses, keepAlive } = options
  requireOneOf("missingHandlers", missingHandlers, ["501", "pass"])
  requireOneOf("unknownQuery", unknownQuery, ["ignore", "refuse"])
  requireOneOf("validateResponses", validateResponses, [true, false, "report"])
  if (uploads !== undefined && (typeof uploads?.directory !== "string" || uploads.directory === ""))
    throw new TypeError("uploads.directory must be the path of a folder")
  if (keepAlive !== undefined && keepAlive !== false) requireMilliseconds("keepAlive", keepAlive)
}

/** In milliseconds, and 0 for none. */
export function keepAliveOf({ keepAlive = 15_000 }: CommonRouterOptions<unknown>): number {
  return Math.min(Number(keepAlive), LONGEST_DELAY)
}

export function requireMilliseconds(name: string, value: unknown): void {
  if (typeof value !== "number" || !(value >= 0))
    throw new TypeError(`${name} must be a number of milliseconds, from 0`)
}

function requireOneOf(name: string, value: unknown, allowed: readonly unknown[]): void {
  if (value !== undefined && !allowed.includes(value))
    throw new TypeError(`${name} must be ${allowed.map((it) => JSON.stringify(it)).join(" or ")}`)
}
