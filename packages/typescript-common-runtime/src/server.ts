// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

export { type Answers, createAnswers, createDocsAnswers, docsAnswersOf } from "./server/app/answers.ts"
export { type Closable, type CloseOptions, closerOf } from "./server/app/close.ts"
export { addressOf, type Listening, listen, listenOptionsOf } from "./server/app/listen.ts"
export { createNodeAnswers, createRequestListener } from "./server/app/listener.ts"
export {
  type AnsweredError,
  type CommonAppOptions,
  type ErrorOptions,
  type FormattedError,
  settleBasePath,
} from "./server/app/options.ts"
export {
  isUnknownPath,
  PROBLEM_JSON,
  type ProblemAnswer,
  type ProblemDetails,
  problemOfError,
  problemOfUnserved,
} from "./server/app/problem.ts"
export { warnOfUnknownOptions } from "./server/app/unknown-options.ts"
export type { Issue } from "./server/breach.ts"
export type {
  Api,
  Content,
  Contract,
  Media,
  Operation,
  Operations,
  ResponseContract,
  Routes,
} from "./server/descriptor.ts"
export type { DocsOptions, ServeDocsOptions } from "./server/docs/docs.ts"
export { type Failure, HttpError, isRuntimeError, type Phase, RuntimeError } from "./server/errors.ts"
export { type BodyState, type Exchange, passOn, type TakeChunk } from "./server/exchange.ts"
export type { PublicLimits as Limits } from "./server/limits.ts"
export type { CommonRouterOptions, OperationInfo } from "./server/options.ts"
export type { PartialOptions, SomeHandlers } from "./server/partial.ts"
export { Chunks } from "./server/request/body/chunks.ts"
export type { Input } from "./server/request/types.ts"
export {
  describesBody,
  isAdditive,
  type Outgoing as CheckedReply,
  withoutBody,
} from "./server/response/outgoing.ts"
export { SkipResponse } from "./server/response/respond.ts"
export type { BinaryBody, Items, OmitsNulls, Responder, Result } from "./server/response/types.ts"
export { requireWritable } from "./server/response/writable.ts"
export { allowedMethodsOf, noteAllowedMethods } from "./server/routing/allowed.ts"
export {
  addParams,
  createDispatcher,
  type Dispatcher,
  type FullDispatcher,
  type Match,
  type RouteTarget,
  type RouteTarget as Target,
} from "./server/routing/dispatcher.ts"
export { createFinder } from "./server/routing/finder.ts"
export { type Prefix, pathBelow, prefixOf, routeNameOf } from "./server/routing/mounts.ts"
export { pathOf } from "./server/routing/paths.ts"
export { createSpeller, type Speller, withDispatcher } from "./server/routing/speller.ts"
export { decodeAlike, redirectTo, respell, withSpelling } from "./server/routing/spelling.ts"
export { RouteTable } from "./server/routing/table.ts"
export type {
  BasicCredential,
  Secured,
  SecurityHandlersFor,
  SecurityOption,
} from "./server/security/types.ts"
export { activeTrace } from "./server/tracing.ts"
export { NodeExchange } from "./server/transport/node-exchange.ts"
export type { NodeReply as Outgoing } from "./server/transport/node-plain.ts"
export { cut, forgetBody, readableOf, sendReply, setHeaders } from "./server/transport/node-reply.ts"
export { type NodeBindings, WebExchange } from "./server/transport/web-exchange.ts"
export { untilRead, webBodyOf } from "./server/transport/web-reply.ts"
export { hasMethod } from "./server/values.ts"
export { rankByAccept } from "./wire/accept.ts"
export type { OutgoingEvent as ServerSentEvent } from "./wire/events.ts"
export type { SecuritySchemes } from "./wire/security.ts"
