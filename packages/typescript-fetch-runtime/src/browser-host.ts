// Only for generated code. Users commit that code, so these exports are never removed or renamed.

import type { Feature } from "./call.ts"

/** A browser hides where a redirect leads and why a request failed, and its `fetch` takes all of its files. */
export const host: Feature = {}
