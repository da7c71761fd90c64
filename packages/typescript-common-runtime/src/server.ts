export type { Api, Operations, Routes, SecuritySchemes } from "./server/descriptor.ts"
export type { CommonRouterOptions, Limits, OperationInfo } from "./server/options.ts"
export type { Input } from "./server/request/types.ts"
export type { BinaryBody, Items, Responder, Result } from "./server/response/types.ts"
export type {
  BasicCredential,
  Secured,
  SecurityHandlersFor,
  SecurityOption,
} from "./server/security/types.ts"
export type { ServerSentEvent } from "./wire/events.ts"
