import type { SchemaLibrary } from "../schema/library.ts"
import type { Schema } from "./descriptor.ts"
import type { Limits } from "./limits.ts"
import type { UnknownQuery, Uploads } from "./options.ts"

/** What it takes to prepare an operation's readers and writers. */
export interface Tools {
  readonly library: SchemaLibrary<Schema>
  /** The operation's own. */
  readonly limits: Limits
  readonly uploads?: Uploads | undefined
  readonly unknownQuery?: UnknownQuery | undefined
}
