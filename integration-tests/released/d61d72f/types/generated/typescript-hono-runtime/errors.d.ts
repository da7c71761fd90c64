import { Failure, HttpError, Issue, Phase, RuntimeError } from "../typescript-common-runtime/server.js";

declare class HonoRuntimeError extends RuntimeError {
  override readonly name = "HonoRuntimeError";
  readonly getResponse?: () => Response;
  constructor(failure: Failure);
  static isHonoError(error: unknown): error is HonoRuntimeError;
  static override [Symbol.hasInstance](error: unknown): error is HonoRuntimeError;
}
declare function isHonoError(error: unknown): error is HonoRuntimeError;
export { HonoRuntimeError, HttpError, type Issue, type Phase, isHonoError };