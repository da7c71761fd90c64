import type { Location } from "@routewright/core"

/** From the worst to the mildest. */
export const SEVERITIES = ["breaking", "possible", "compatible"] as const

export type Severity = (typeof SEVERITIES)[number]

export function isWorse(severity: Severity, than: Severity): boolean {
  return SEVERITIES.indexOf(severity) < SEVERITIES.indexOf(than)
}

/** One difference in meaning between two descriptions. */
export interface Change {
  /** The worst that it is for any of its operations. */
  readonly severity: Severity
  /** A stable kebab-case name for this kind of change. */
  readonly code: string
  /** Whatever it takes from a description stands between backticks. */
  readonly message: string
  /** The operations that it affects, such as `GET /pets/{id}`, the worst affected first. */
  readonly operations: readonly string[]
  /** Those of `operations` for which it is less than `severity`. */
  readonly milderFor: readonly string[]
  /** A value that shows the change, for the first of `operations`. */
  readonly evidence?: Evidence | undefined
  /** Where it is in the old description. For an addition, that is the object that gains it. */
  readonly before: Location | undefined
  /** The same in the new one. */
  readonly after: Location | undefined
}

/** A value that one description allows and the other refuses. */
export interface Evidence {
  /** A whole body, one item of a stream, or the value of a parameter or header. Binary data is a `File`. */
  readonly value: unknown
  /** What the value is, such as "the request body". */
  readonly of: string
  readonly refusedBy: "old" | "new"
}
