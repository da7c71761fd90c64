import type { DocsOptions } from "../docs/docs.ts"
import type { RuntimeError } from "../errors.ts"
import { escapeBytes } from "../header-text.ts"
import type { ProblemDetails } from "./problem.ts"

/** What is sent for an error, in place of its problem details. */
export interface FormattedError {
  /** Sent as JSON, but for bytes, and for a string under a media type that is not JSON. */
  readonly body: unknown
  /** `application/json` by default. */
  readonly contentType?: string | undefined
  readonly status?: number | undefined
}

/** `Native` is the framework's `req` or `ctx`. */
export interface ErrorOptions<Native> {
  /** Gives errors the shape that the description declares. With undefined, the problem is sent as it is. */
  readonly formatError?:
    | ((problem: ProblemDetails, error: AnsweredError) => FormattedError | undefined)
    | undefined
  /** Hears of every error that is answered, 4xx too, in place of the default logging. */
  readonly onError?: ((error: AnsweredError, native: Native) => unknown) | undefined
}

/** A router's error, an `HttpError` for 404 and 405, or whatever middleware has thrown. */
export type AnsweredError = Error &
  Partial<Pick<RuntimeError, "status" | "phase" | "operationId" | "issues" | "expose" | "headers">>

export interface CommonAppOptions<Native> extends ErrorOptions<Native> {
  /** The routers serve under this path, such as `/v1`. It is plain text, and no pattern. */
  readonly basePath?: string | undefined
  /** Serves the description and a reference page. It needs the package swagger-ui-dist. Off if absent. */
  readonly docs?: DocsOptions | false | undefined
}

/** Empty, or with a slash at the start and none at the end. It is percent-encoded, as requests are. */
export function settleBasePath(basePath: string | undefined = ""): string {
  if (typeof basePath !== "string" || !/^(\/[^/?#]+)*\/?$/.test(basePath))
    throw new TypeError('basePath must be a path, such as "/v1"')
  return basePath.replace(/\/$/, "").replace(/[^!-~]+/g, escapeBytes)
}
