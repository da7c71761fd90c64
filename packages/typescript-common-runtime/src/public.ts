// What each framework's `/server` passes on to users as it is.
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
  ServerSentEvent,
  SomeHandlers,
} from "./server.ts"
export { SkipResponse } from "./server.ts"
