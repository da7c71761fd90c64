export type { Breach } from "./breaking/breaker.ts"
export { isEmpty } from "./structures.ts"
export { type Found, Values, type ValuesOptions, type Wish } from "./values.ts"
export { contentWish, mediaTypeFor, parameterWish } from "./wishes.ts"
