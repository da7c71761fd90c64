import { Problem } from "../typescript-common-runtime/schema.js";

type FailureKind = "invalid_request" | "network" | "timeout" | "undeclared_status" | "invalid_response";
type FetchError = InvalidRequestError | NetworkError | TimeoutError | UndeclaredStatusError | InvalidResponseError;
interface ResponseIssue extends Problem {
  readonly in: "header" | "body";
}
interface RequestIssue extends Problem {
  readonly in: "path" | "query" | "header" | "cookie" | "body";
}
declare abstract class FetchRuntimeError extends Error {
  abstract readonly kind: FailureKind;
  readonly operationId: string;
  constructor(operationId: string, reason: string, options?: {
    cause?: unknown;
  });
  static isFetchError(error: unknown): error is FetchError;
}
declare class InvalidRequestError extends FetchRuntimeError {
  override readonly name = "InvalidRequestError";
  readonly kind = "invalid_request";
  readonly issues?: readonly RequestIssue[];
  constructor(operationId: string, reason: string, options?: {
    cause?: unknown;
    issues?: readonly RequestIssue[];
  });
}
declare class NetworkError extends FetchRuntimeError {
  override readonly name = "NetworkError";
  readonly kind = "network";
}
declare class TimeoutError extends FetchRuntimeError {
  override readonly name = "TimeoutError";
  readonly kind = "timeout";
}
declare class UndeclaredStatusError extends FetchRuntimeError {
  override readonly name = "UndeclaredStatusError";
  readonly kind = "undeclared_status";
  readonly status: number;
  readonly body: unknown;
  readonly response: Response;
  constructor(operationId: string, reason: string, response: Response, body: unknown);
}
declare class InvalidResponseError extends FetchRuntimeError {
  override readonly name = "InvalidResponseError";
  readonly kind = "invalid_response";
  readonly status: number;
  readonly issues: readonly ResponseIssue[];
  readonly response: Response;
  constructor(operationId: string, response: Response, issues: readonly ResponseIssue[], options?: {
    cause?: unknown;
  });
}
declare class TokenError extends Error {
  override readonly name = "TokenError";
  readonly status: number | undefined;
  readonly code: string | undefined;
  constructor(reason: string, options?: {
    status?: number;
    code?: string | undefined;
    cause?: unknown;
  });
}
export { FailureKind, FetchError, FetchRuntimeError, InvalidRequestError, InvalidResponseError, NetworkError, RequestIssue, ResponseIssue, TimeoutError, TokenError, UndeclaredStatusError };