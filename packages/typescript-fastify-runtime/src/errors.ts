import { isRuntimeError, RuntimeError } from "@routewright/typescript-common-runtime/server"

export { HttpError, type Issue, type Phase } from "@routewright/typescript-common-runtime/server"

/** What a router passes to Fastify's error handler. `phase` says where the request failed. */
export class FastifyRuntimeError extends RuntimeError {
  override readonly name = "FastifyRuntimeError"
  /** `status`, under the name that Fastify's own errors use. */
  readonly statusCode: number = this.status

  static isFastifyError(error: unknown): error is FastifyRuntimeError {
    return isFastifyError(error)
  }

  static override [Symbol.hasInstance](error: unknown): error is FastifyRuntimeError {
    return isFastifyError(error)
  }
}

export function isFastifyError(error: unknown): error is FastifyRuntimeError {
  return isRuntimeError(error, "FastifyRuntimeError")
}
