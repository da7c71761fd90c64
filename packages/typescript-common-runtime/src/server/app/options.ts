import type { DocsOptions } from "../docs/docs.ts"
import type { RuntimeError } from "../errors.ts"
import { escapeBytes } from "../header-text.ts"
import type { ProblemDetails } from "./problem.ts"

/** What is sent for an error, in place of its problem details. */
export interface FormattedError {
  /** Sent as JSON. Bytes are sent as they are, and so is a string if `contentType` is not JSON. */
  readonly body: unknown
  /** `application/json` by default. */
  readonly contentType?: string | undefined
  readonly status?: number | undefined
}

/** `Native` is the framework's `req` or `ctx`. */
export interface ErrorOptions<Native> {
  /**
   * Turns problem details into the error body that your description declares. Return undefined to send them
   * unchanged.
   */
  readonly formatError?:
    | ((problem: ProblemDetails, error: AnsweredError) => FormattedError | undefined)
    | undefined
  /** Replaces the default logging. It is called for every error that is answered, 4xx errors too. */
  readonly onError?: ((error: AnsweredError, native: Native) => unknown) | undefined
}

/** A router's error, an `HttpError` for 404 and 405, or whatever middleware has thrown. */
export type AnsweredError = Error &
  Partial<Pick<RuntimeError, "status" | "phase" | "operationId" | "issues" | "expose" | "headers">>

export interface CommonAppOptions<Native> extends ErrorOptions<Native> {
  /** The routers serve under this path, such as `/v1`. It is plain text, and no pattern. */
  readonly basePath?: string | undefined
  /** Serves the description and a reference page. Off if absent. */
  readonly docs?: DocsOptions | false | undefined
}

/**
 * Normalizes `basePath`: empty, or with a leading and no trailing slash, and percent-encoded as request paths
 * are.
 */
export function settleBasePath(basePath: string | undefined = ""): string {
  if (typeof basePath !== "string" || !/^(\/[^/?#]+)*\/?$/.test(basePath))
    throw new TypeError('basePath must be a path, such as "/v1"')
  return basePath.replace(/\/$/, "").replace(/[^!-~]+/g, escapeBytes)
}
