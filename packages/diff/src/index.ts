// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

export { type Change, type Evidence, isWorse, SEVERITIES, type Severity } from "./change.ts"
export { diffInputs } from "./operations/operations.ts"
export type { DiffOptions } from "./schemas/comparers.ts"
