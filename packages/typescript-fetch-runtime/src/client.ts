export type { ServerSentEvent } from "@routewright/typescript-common-runtime/wire"
export { buildClient } from "./build-client.ts"
export { type ClientCredentialsOptions, clientCredentials } from "./client-credentials.ts"
export type { Api, Operation, Operations } from "./descriptor.ts"
export { buildSenders } from "./senders/build-senders.ts"
export type { CallbackSource, CommonSenderOptions, SendOptions } from "./senders/types.ts"
export { buildServerUrl } from "./servers.ts"
export type {
  AnyInput,
  BasicCredential,
  CallOptions,
  CommonOptions,
  Credential,
  MediaTypeIn,
  Middleware,
  OutgoingRequest,
  ResponseLimits,
  Result,
  RetryOptions,
  StatusIn,
} from "./types.ts"
