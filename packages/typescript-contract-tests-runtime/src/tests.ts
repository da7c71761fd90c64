export type { Api } from "@routewright/typescript-fetch-runtime/client"
export { type Case, file, type Link, type Request, type Suite, type Suites } from "./cases.ts"
export { testOperations, type Vitest } from "./register.ts"
export type { Setup, Started } from "./setup.ts"
