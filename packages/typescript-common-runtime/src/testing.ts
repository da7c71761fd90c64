// Only for Routewright's own packages.
// What each framework's `/testing` is made of.
export { type CallHandler, handlerCaller } from "./testing/call-handler.ts"
export { fetchThrough } from "./testing/fetch.ts"
export { serveInMemory } from "./testing/node-server.ts"
