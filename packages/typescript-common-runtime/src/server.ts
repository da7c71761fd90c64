export type { Issue } from "./server/breach.ts"
export type { Api, Operations, Routes } from "./server/descriptor.ts"
export { HttpError, isRuntimeError, type Phase, RuntimeError } from "./server/errors.ts"
export type { Limits } from "./server/limits.ts"
export { type Listening, listen } from "./server/listen.ts"
export type { CommonRouterOptions, OperationInfo } from "./server/options.ts"
export {
  forgetBody,
  PROBLEM_JSON,
  type ProblemAnswer,
  problemOfError,
  problemOfUnserved,
} from "./server/problem.ts"
export type { Input } from "./server/request/types.ts"
export { SkipResponse } from "./server/response/respond.ts"
export type { BinaryBody, Items, OmitsNulls, Responder, Result } from "./server/response/types.ts"
export { requireWritable } from "./server/response/writable.ts"
export { type Outgoing, setHeaders } from "./server/response/writer.ts"
export {
  addParams,
  createDispatcher,
  type Dispatcher,
  type Match,
  type Target,
} from "./server/routing/dispatcher.ts"
export type {
  BasicCredential,
  Secured,
  SecurityHandlersFor,
  SecurityOption,
} from "./server/security/types.ts"
export { NodeExchange } from "./server/transport/node-exchange.ts"
export { WebExchange } from "./server/transport/web-exchange.ts"
export type { OutgoingEvent as ServerSentEvent } from "./wire/events.ts"
export type { SecuritySchemes } from "./wire/security.ts"
