export { listen } from "@routewright/typescript-common-runtime/server"
export { loadCodecs } from "./api.ts"
export { createMock, type MockOptions } from "./listener.ts"
export { samplesOf } from "./samples/samples.ts"
