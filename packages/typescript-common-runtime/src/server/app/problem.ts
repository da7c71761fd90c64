import type { Issue } from "../breach.ts"
import { asExposed, statusOf } from "../errors.ts"
import { titleOf } from "../titles.ts"
import { isRecord } from "../values.ts"

export const PROBLEM_JSON = "application/problem+json"

/** The problem details of RFC 9457. */
export interface ProblemDetails {
  readonly type: "about:blank"
  readonly title: string
  readonly status: number
  readonly detail?: string
  readonly issues?: readonly Issue[]
}

export interface ProblemAnswer {
  readonly body: ProblemDetails
  readonly headers: Readonly<Record<string, string>>
}

function problem(status: number): ProblemDetails {
  return { type: "about:blank", title: titleOf(status), status }
}

/** The answer to any error, also to one from the user's middleware. A 5xx tells nothing of its cause. */
export function problemOfError(error: unknown): ProblemAnswer {
  const exposed = asExposed(error)
  const status = statusOf(error) ?? 500
  if (exposed === undefined || status >= 500)
    return { body: problem(status), headers: exposed?.headers ?? {} }
  const issues = isRecord(error) && "phase" in error && Array.isArray(error.issues) ? error.issues : []
  return {
    body: { ...problem(status), detail: exposed.message, ...(issues.length > 0 && { issues }) },
    headers: exposed.headers,
  }
}

const USUAL_METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"]

/** Whether a request that nothing served gets 404, and not 405. */
export function isUnknownPath(method: string, allowed: readonly string[]): boolean {
  return allowed.length === 0 || allowed.includes(method)
}

/** The answer to a request that nothing served, given the methods that its path has. */
export function problemOfUnserved(method: string, allowed: readonly string[]): ProblemAnswer {
  if (isUnknownPath(method, allowed)) return { body: problem(404), headers: {} }
  const usual = USUAL_METHODS.filter((it) => allowed.includes(it))
  return {
    body: problem(405),
    headers: { allow: [...new Set([...usual, ...allowed.toSorted()])].join(", ") },
  }
}
