import type { Place } from "../diagnostics/diagnostic.ts"
import type { Finding } from "../diagnostics/reporter.ts"

/** A parsed file. Its value is a tree of plain JSON: no part of it is shared or circular. */
export interface SourceDocument {
  /** Where it was found, after any redirect. Relative references start from here. */
  readonly uri: string
  readonly value: unknown
  /** Where a pointer's value was written, or else the nearest value around it. */
  placeOf(pointer: string): Place
  /** How the number at a pointer was spelled. Elsewhere the answer means nothing. */
  numeralAt(pointer: string): string | undefined
  /** Set where the document was put together from others, by an upgrade or a merge. */
  readonly derivation?: Derivation
  /** Set where it was upgraded: what breaks the specification that it was written for. */
  readonly originalFaults?: readonly Finding[]
}

/** How references that were written for the original documents apply to one derived from them. */
export interface Derivation {
  /** The documents that it stands in for. */
  readonly replaces: readonly string[]
  /** The document in which a pointer's value was written. */
  uriOf(pointer: string): string
  /** Where the value is now that `pointer` named in the original at `uri`. */
  forward(uri: string, pointer: string): string
  /** Rewrites a schema in place, in whichever document it is found. */
  readonly upgradeSchema?: ((schema: Record<string, unknown>) => void) | undefined
}

interface Fault {
  readonly code: string
  readonly message: string
  readonly advice?: string | undefined
  /** Absent where the document could not be read at all. The fault then belongs to whatever asked for it. */
  readonly place?: Place | undefined
}

/** Why a document cannot be loaded. */
export class LoadError extends Error {
  readonly fault: Fault

  constructor(fault: Fault) {
    super(fault.message)
    this.fault = fault
  }
}
