// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

export type { Violation } from "./breaking/breaker.ts"
export { Counterexamples, type Question } from "./differing/counterexamples.ts"
export { holding, wherever } from "./differing/parts.ts"
export { isEmpty, isStructure } from "./structures.ts"
export { scalarDecodingsOf } from "./text.ts"
export { type Found, Values, type ValuesOptions, type Wish } from "./values.ts"
export { contentWish, mediaTypeFor, parameterWish } from "./wishes.ts"
