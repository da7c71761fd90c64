export type {
  Api,
  BasicCredential,
  BinaryBody,
  Items,
  Limits,
  OmitsNulls,
  OperationInfo,
  Operations,
  Responder,
  Routes,
  Secured,
  SecuritySchemes,
  ServerSentEvent,
} from "@routewright/typescript-common-runtime/server"
export { SkipResponse } from "@routewright/typescript-common-runtime/server"
export { type BootstrapOptions, bootstrap, type RunningServer } from "./bootstrap.ts"
export type { Router } from "./router.ts"
export { buildRouter } from "./router.ts"
export type { Handler, RouterOptions, SecuredRouterOptions, SecurityHandlers } from "./types.ts"
