export type { Sendable, ServerSentEvent } from "@routewright/typescript-common-runtime/wire"
export { buildClient } from "./all-features.ts"
export { buildClientWith } from "./build-client.ts"
export { type ClientCredentialsOptions, clientCredentials } from "./client-credentials.ts"
export type { Api, Operation, Operations } from "./descriptor.ts"
export { buildSenders } from "./senders/build-senders.ts"
export type { CallbackSource, CommonSenderOptions, SendOptions, Sign, SignedBy } from "./senders/types.ts"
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
export { isStatusError, type StatusErrorOf, type SuccessBody, unwrap } from "./unwrap.ts"
