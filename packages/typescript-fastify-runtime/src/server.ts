export type {
  AnsweredError,
  Api,
  BasicCredential,
  BinaryBody,
  CloseOptions,
  DocsOptions,
  FormattedError,
  Items,
  Limits,
  OmitsNulls,
  OperationInfo,
  Operations,
  ProblemDetails,
  Responder,
  Routes,
  Secured,
  SecuritySchemes,
  ServerSentEvent,
} from "@routewright/typescript-common-runtime/server"
export { SkipResponse } from "@routewright/typescript-common-runtime/server"
export { type AppOptions, type BootstrapOptions, bootstrap, createApp, type RunningServer } from "./app.ts"
export { answerProblems, type ProblemOptions } from "./problems.ts"
export { buildRouter, type Router } from "./router.ts"
export type { Handler, RouterOptions, SecuredRouterOptions, SecurityHandlers } from "./types.ts"
