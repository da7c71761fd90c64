import type { Role } from "@routewright/typescript-codegen"

export const ROLE: Role = { kind: "client", runtime: "typescript-fetch-runtime", spreadsModels: true }
