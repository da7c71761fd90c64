// Only for generated code. Users commit that code, so these exports are never removed or renamed.

import type { Feature } from "./call.ts"
import { explainFailure, isLasting } from "./host/failures.ts"
import { formOfLocalFiles, isLocalFile, joinForFetch } from "./host/files.ts"
import { follow } from "./host/following.ts"

/** What a client needs outside a browser. A bundle for one gets `browser-host.ts` in place of this file. */
export const host: Feature = {
  follow,
  explainFailure,
  isLasting,
  joinForFetch,
  isLocalFile,
  formOfLocalFiles,
}
