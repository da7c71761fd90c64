import { HttpError, Issue, Phase, RuntimeError } from "../typescript-common-runtime/server.js";

declare class ExpressRuntimeError extends RuntimeError {
  override readonly name = "ExpressRuntimeError";
  static isExpressError(error: unknown): error is ExpressRuntimeError;
  static override [Symbol.hasInstance](error: unknown): error is ExpressRuntimeError;
}
declare function isExpressError(error: unknown): error is ExpressRuntimeError;
export { ExpressRuntimeError, HttpError, type Issue, type Phase, isExpressError };