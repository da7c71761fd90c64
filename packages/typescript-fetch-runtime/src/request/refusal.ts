import { InvalidRequestError, type RequestIssue } from "../errors.ts"
import { summarize } from "../summarize.ts"

/** What an issue calls each part of the input. */
export const PLACES = {
  params: "path",
  query: "query",
  headers: "header",
  cookies: "cookie",
  body: "body",
} as const

export function refusal(
  operationId: string,
  issues: readonly RequestIssue[],
  cause: unknown,
): InvalidRequestError {
  return new InvalidRequestError(operationId, summarize(issues), { cause, issues })
}

/** Whatever goes wrong while a request is built is the input's fault. */
export function refusalFor(operationId: string, cause: unknown): InvalidRequestError {
  // By its name, so that a client without XML does without the class.
  const { name, path, message } = Object(cause)
  return name === "MalformedBody"
    ? refusal(operationId, [{ in: "body", path, message }], cause)
    : new InvalidRequestError(operationId, message ?? String(cause), { cause })
}

export function whileBuilding<Built>(operationId: string, build: () => Built): Built {
  try {
    return build()
  } catch (cause) {
    throw refusalFor(operationId, cause)
  }
}
