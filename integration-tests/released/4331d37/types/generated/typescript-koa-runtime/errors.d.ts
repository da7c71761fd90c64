import { HttpError, Issue, Phase, RuntimeError } from "../typescript-common-runtime/server.js";

declare class KoaRuntimeError extends RuntimeError {
  override readonly name = "KoaRuntimeError";
  static isKoaError(error: unknown): error is KoaRuntimeError;
  static override [Symbol.hasInstance](error: unknown): error is KoaRuntimeError;
}
declare function isKoaError(error: unknown): error is KoaRuntimeError;
export { HttpError, type Issue, KoaRuntimeError, type Phase, isKoaError };