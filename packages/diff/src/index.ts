export { type Change, SEVERITIES, type Severity } from "./change.ts"
