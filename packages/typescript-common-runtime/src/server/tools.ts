import type { Mode, SchemaLibrary } from "../schema/library.ts"
import type { Breach } from "./breach.ts"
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
  /** Without type mappings, no schema wants a bigint. */
  readonly mapsTypes?: boolean | undefined
  /** The mode in which schemas check values. By default, that for requests. */
  readonly mode?: Mode | undefined
  /** Where it is given, a value that breaks its schema is reported and let through. */
  readonly report?: ((breach: Breach) => void) | undefined
}
