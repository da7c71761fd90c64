// Only for generated code. Users commit that code, so these exports are never removed or renamed.

import type { Feature } from "./call.ts"

/**
 * Nothing is needed in a browser: it hides redirects and the causes of failures, and its `fetch` takes its
 * own files.
 */
export const host: Feature = {}
