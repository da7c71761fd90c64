export type {
  AnsweredError,
  Api,
  BasicCredential,
  BinaryBody,
  Items,
  OmitsNulls,
  Operations,
  Secured,
  SecuritySchemes,
  ServerSentEvent,
} from "@routewright/typescript-common-runtime/server"
export { HttpError } from "@routewright/typescript-common-runtime/server"
export { buildModel, type Overrides } from "./factory.ts"
export { buildMock, type Mock, type MockOptions } from "./fetch.ts"
// For `routewright mock`, which serves the same replies on a port.
export { MockServer, reasonOf } from "./mock-server.ts"
export type { MockRequest } from "./replies/reply.ts"
export {
  fromBase64,
  Missing,
  type SampleContent,
  type SampleResponse,
  type SampleResponses,
  type Samples,
} from "./samples.ts"
export type { Handler, SecurityHandlers } from "./types.ts"
