import { isRuntimeError, RuntimeError } from "@routewright/typescript-common-runtime/server"

export { HttpError, type Issue, type Phase } from "@routewright/typescript-common-runtime/server"

/** What a router passes to Koa's error handling. `phase` says where the request failed. */
export class KoaRuntimeError extends RuntimeError {
  override readonly name = "KoaRuntimeError"

  static isKoaError(error: unknown): error is KoaRuntimeError {
    return isKoaError(error)
  }

  static override [Symbol.hasInstance](error: unknown): error is KoaRuntimeError {
    return isKoaError(error)
  }
}

export function isKoaError(error: unknown): error is KoaRuntimeError {
  return isRuntimeError(error, "KoaRuntimeError")
}
