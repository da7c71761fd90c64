// Only for Routewright's own packages.
// The exports that each framework's `/server` re-exports unchanged.

export { copyDocsAssets } from "./server/docs/assets.ts"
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
  PartialOptions,
  ProblemDetails,
  Responder,
  Routes,
  Secured,
  SecuritySchemes,
  ServeDocsOptions,
  ServerSentEvent,
  SomeHandlers,
} from "./server.ts"
export { SkipResponse } from "./server.ts"
