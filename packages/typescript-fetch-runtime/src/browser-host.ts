import type { Feature } from "./call.ts"

/** A browser hides where a redirect leads and why a request failed, so a client can add nothing there. */
export const host: Feature = {}
