import { isRuntimeError, RuntimeError } from "@routewright/typescript-common-runtime/server"

export { HttpError, type Issue, type Phase } from "@routewright/typescript-common-runtime/server"

/** What a router passes to Express's error handling. `phase` says where the request failed. */
export class ExpressRuntimeError extends RuntimeError {
  override readonly name = "ExpressRuntimeError"

  static isExpressError(error: unknown): error is ExpressRuntimeError {
    return isExpressError(error)
  }

  static override [Symbol.hasInstance](error: unknown): error is ExpressRuntimeError {
    return isExpressError(error)
  }
}

export function isExpressError(error: unknown): error is ExpressRuntimeError {
  return isRuntimeError(error, "ExpressRuntimeError")
}
