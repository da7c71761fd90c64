import type { Feature } from "./call.ts"

/** A browser hides where a redirect leads and why a request failed, and its `fetch` takes all of its files. */
export const host: Feature = {}
