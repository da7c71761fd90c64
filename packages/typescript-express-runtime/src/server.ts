export type {
  Api,
  BasicCredential,
  BinaryBody,
  Items,
  Limits,
  OperationInfo,
  Operations,
  Responder,
  Routes,
  Secured,
  SecuritySchemes,
  ServerSentEvent,
} from "@routewright/typescript-common-runtime/server"
export type { Handler, RouterOptions, SecuredRouterOptions, SecurityHandlers } from "./types.ts"
