// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

export { listen } from "@routewright/typescript-common-runtime/server"
export { loadCodecs } from "./api.ts"
export { createMock, type MockOptions } from "./listener.ts"
export type { LoadedMappings } from "./mappings.ts"
export { samplesOf } from "./samples/samples.ts"
