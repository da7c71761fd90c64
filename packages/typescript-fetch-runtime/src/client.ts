export type { ServerSentEvent } from "@routewright/typescript-common-runtime/wire"
export { buildClient } from "./build-client.ts"
export type { Operations } from "./descriptor.ts"
export { buildServerUrl } from "./servers.ts"
export type {
  BasicCredential,
  CallOptions,
  CommonOptions,
  Credential,
  MediaTypeIn,
  Result,
  StatusIn,
} from "./types.ts"
