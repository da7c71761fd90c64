import type { Feature } from "./call.ts"
import { diagnose } from "./transport/diagnoses.ts"
import { follow } from "./transport/following.ts"

/** What a client can do outside a browser. A bundle for one gets `browser-host.ts` in place of this file. */
export const host: Feature = { follow, diagnose }
