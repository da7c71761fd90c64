import { InvalidRequestError, type RequestIssue } from "../errors.ts"
import { Faulty } from "../faulty.ts"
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

/** Any error while a request is built counts as the input's fault. */
export function refusalFor(operationId: string, cause: unknown): InvalidRequestError {
  if (cause instanceof InvalidRequestError) return cause
  if (!(cause instanceof Faulty))
    return new InvalidRequestError(operationId, Object(cause).message ?? String(cause), { cause })
  // Its paths start from the input.
  const issues = cause.problems.map(({ path: [part, ...path], message }) => ({
    in: PLACES[part as keyof typeof PLACES],
    path,
    message,
  }))
  return refusal(operationId, issues, cause.cause)
}

export function whileBuilding<Built>(operationId: string, build: () => Built): Built {
  try {
    return build()
  } catch (cause) {
    throw refusalFor(operationId, cause)
  }
}
