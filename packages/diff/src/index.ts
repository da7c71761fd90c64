// Only for Routewright's own packages: these exports may change in any release.

export { type Change, type Evidence, isWorse, SEVERITIES, type Severity } from "./change.ts"
export { diffInputs } from "./operations/operations.ts"
export type { DiffOptions } from "./schemas/comparers.ts"
