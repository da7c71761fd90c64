import { HttpError, Issue, Phase, RuntimeError } from "../typescript-common-runtime/server.js";

declare class FastifyRuntimeError extends RuntimeError {
  override readonly name = "FastifyRuntimeError";
  readonly statusCode: number;
  static isFastifyError(error: unknown): error is FastifyRuntimeError;
  static override [Symbol.hasInstance](error: unknown): error is FastifyRuntimeError;
}
declare function isFastifyError(error: unknown): error is FastifyRuntimeError;
export { FastifyRuntimeError, HttpError, type Issue, type Phase, isFastifyError };