// An app's responses for errors, unknown paths and the docs page. They are sent like any other reply.

import { mediaKindOf } from "../../wire/media-types.ts"
import { isBodiless } from "../../wire/statuses.ts"
import { createDocs, type ServeDocsOptions } from "../docs/docs.ts"
import { HttpError } from "../errors.ts"
import { isSendable } from "../header-text.ts"
import { encodeJson } from "../response/encode.ts"
import {
  apartFromHeaders,
  type DataBody,
  type HeaderMap,
  type JsonBody,
  type Outgoing,
} from "../response/outgoing.ts"
import { bufferOf, isError, isRecord, notify } from "../values.ts"
import { type CommonAppOptions, type ErrorOptions, type FormattedError, settleBasePath } from "./options.ts"
import { PROBLEM_JSON, type ProblemAnswer, problemOfError, problemOfUnserved } from "./problem.ts"

/**
 * `Native` is the framework's `req` or `ctx`, and `res` is Node's response if there is one. Before sending an
 * answer, the caller must remove the headers that were set for the body which it replaces.
 */
export interface Answers<Native> {
  toError(thrown: unknown, native: Native, res?: object): Outgoing
  /** 404, or 405 if the path exists with other methods, which `allowed` lists. */
  toUnserved(method: string, allowed: readonly string[], native: Native): Outgoing
  /** Reports an error that occurred after the response had begun. */
  report(thrown: unknown, native: Native, res?: object): void
}

/** Without `onError`, `log` gets each 5xx error and each error after the response had begun. */
export function createAnswers<Native>(
  { formatError, onError }: ErrorOptions<Native>,
  log: (error: Error, native: Native) => void = (error) => console.error(error),
): Answers<Native> {
  const tellOfRefusal = (error: Error, native: Native) => onError && notify(() => onError(error, native))
  const tellOfFault = (error: Error, native: Native, res?: { err?: unknown }) => {
    // This is where pino-http looks for the cause of a failed request.
    if (res !== undefined) res.err ??= error
    notify(() => (onError ?? log)(error, native))
  }

  const format = (problem: ProblemAnswer, error: Error, native: Native): Outgoing => {
    try {
      const formatted = formatError?.(problem.body, error)
      if (formatted !== undefined) return outgoingOf(checked(formatted), problem)
    } catch (cause) {
      tellOfFault(new Error("formatError failed, so the problem was sent as it is", { cause }), native)
    }
    return outgoingOf({ body: problem.body, contentType: PROBLEM_JSON }, problem)
  }

  return {
    toError(thrown, native, res) {
      const error = asError(thrown)
      const problem = problemOfError(thrown)
      if (problem.body.status >= 500) tellOfFault(error, native, res)
      else tellOfRefusal(error, native)
      return format(problem, error, native)
    },
    toUnserved(method, allowed, native) {
      const problem = problemOfUnserved(method, allowed)
      const error = new HttpError(problem.body.status, undefined, { headers: problem.headers })
      tellOfRefusal(error, native)
      return format(problem, error, native)
    },
    report: (thrown, native, res) => tellOfFault(asError(thrown), native, res),
  }
}

function asError(thrown: unknown): Error {
  return isError(thrown) ? thrown : new Error("Something that is not an Error was thrown", { cause: thrown })
}

function checked(formatted: FormattedError): FormattedError {
  if (!isRecord(formatted) || !("body" in formatted))
    throw new TypeError("it must return { body }, not a promise or a bare body")
  const { status = 500, contentType = "" } = formatted
  if (!Number.isInteger(status) || status < 200 || status > 599)
    throw new TypeError("its status must be an integer from 200 to 599")
  if (!isSendable("content-type", contentType)) throw new TypeError("its contentType must be a media type")
  return formatted
}

function outgoingOf(formatted: FormattedError, problem: ProblemAnswer): Outgoing {
  const { body, contentType = "application/json", status = problem.body.status } = formatted
  const headers = headerMapOf(problem.headers)
  if (body === undefined || isBodiless(status)) return { status, headers, body: undefined }
  headers.set("content-type", contentType)
  return { status, headers, body: apartFromHeaders(bodyOf(body, contentType), headers) }
}

function bodyOf(body: unknown, contentType: string): JsonBody | DataBody {
  if (body instanceof Uint8Array) return { kind: "data", data: bufferOf(body) }
  if (typeof body === "string" && mediaKindOf(contentType) !== "json") return { kind: "data", data: body }
  return encodeJson({ value: body }, true)
}

function headerMapOf(headers: Readonly<Record<string, string>>): HeaderMap {
  return new Map(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]))
}

export interface DocsAnswers {
  /**
   * Undefined if the request is not for the docs. Call it after the routers, so that the API's routes win.
   */
  (method: string, path: string): Promise<Outgoing> | undefined
  /** The paths of the page and its files. */
  readonly paths: readonly string[]
}

/** For an app's options. Undefined where it has no `docs`. */
export function createDocsAnswers({ docs, basePath }: CommonAppOptions<never>): DocsAnswers | undefined {
  return docs ? docsAnswersOf({ ...docs, basePath }) : undefined
}

export function docsAnswersOf(options: ServeDocsOptions): DocsAnswers {
  const serve = createDocs({ ...options, basePath: settleBasePath(options.basePath) })
  const answer = (method: string, path: string) =>
    serve(method, path)?.then(
      ({ status, headers, body }): Outgoing => ({
        status,
        headers: headerMapOf(headers),
        body: { kind: "data", data: typeof body === "string" ? body : bufferOf(body) },
      }),
    )
  return Object.assign(answer, { paths: serve.paths })
}
