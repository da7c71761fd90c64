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
  ProblemDetails,
  Responder,
  Routes,
  Secured,
  SecuritySchemes,
  ServerSentEvent,
} from "./server.ts"
export { SkipResponse } from "./server.ts"
