// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

export * from "./descriptors/index.ts"
export type { Diagnostic, Excerpt, Place } from "./diagnostics/diagnostic.ts"
export {
  type FormatOptions,
  formatDiagnostic,
  formatDiagnostics,
  formatPlace,
  printable,
} from "./diagnostics/format.ts"
export { didYouMean, suggest } from "./diagnostics/suggest.ts"
export type * from "./input/model.ts"
export { withCallbacks } from "./input/operations.ts"
export { defaultUrlOf } from "./input/servers.ts"
export {
  type BundleResult,
  bundleDescription,
  type LoadResult,
  loadInput,
  loadInputs,
  validateDescription,
} from "./load-input.ts"
export type { Location } from "./location.ts"
export type * from "./openapi.ts"
export type * from "./options.ts"
export * from "./rules/index.ts"
export {
  annotationOf,
  areTypeDisjoint,
  type ByKeyword,
  childrenOf,
  dereference,
  descendantsOf,
  everyKeyword,
  isBareType,
  objectsOf,
  reachableFrom,
  sameValueAs,
  schemasAt,
  typesOf,
} from "./schema/analysis.ts"
export { boundsOf } from "./schema/bounds.ts"
export { ANY, NEVER } from "./schema/construct.ts"
export { doubtOf } from "./schema/formats.ts"
export * from "./schema/inclusion/index.ts"
export type * from "./schema/model.ts"
export { searchFor } from "./schema/search.ts"
export { schemasOf } from "./tailoring/filter.ts"
export type { GeneratedFile, Template } from "./template.ts"
