import {
  type Failure,
  isRuntimeError,
  PROBLEM_JSON,
  problemOfError,
  RuntimeError,
} from "@routewright/typescript-common-runtime/server"
import { exceptionOf, exposedBy } from "./exceptions.ts"

export { HttpError, type Issue, type Phase } from "@routewright/typescript-common-runtime/server"

/** What a router throws to the app's `onError`. `phase` says where the request failed. */
export class HonoRuntimeError extends RuntimeError {
  override readonly name = "HonoRuntimeError"
  /** As on Hono's `HTTPException`. Absent for an unexpected error, so that Hono's default handler logs it. */
  declare readonly getResponse?: () => Response

  constructor(failure: Failure) {
    const exception = exceptionOf(failure.cause)
    super(exception ? { ...failure, ...exposedBy(exception) } : failure)
    if (this.expose)
      Object.defineProperty(this, "getResponse", { value: () => exception?.res ?? responseTo(this) })
  }

  static isHonoError(error: unknown): error is HonoRuntimeError {
    return isHonoError(error)
  }

  static override [Symbol.hasInstance](error: unknown): error is HonoRuntimeError {
    return isHonoError(error)
  }
}

export function isHonoError(error: unknown): error is HonoRuntimeError {
  return isRuntimeError(error, "HonoRuntimeError")
}

function responseTo(error: Error): Response {
  const { body, headers } = problemOfError(error)
  return Response.json(body, { status: body.status, headers: { ...headers, "content-type": PROBLEM_JSON } })
}
