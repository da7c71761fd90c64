import type { Location } from "@routewright/core"

/** From the worst to the mildest. */
export const SEVERITIES = ["breaking", "possible", "compatible"] as const

export type Severity = (typeof SEVERITIES)[number]

/** One difference in meaning between two descriptions. */
export interface Change {
  readonly severity: Severity
  /** A stable kebab-case name for this kind of change. */
  readonly code: string
  readonly message: string
  /** Such as `GET /pets/{id}`. `value` belongs to the first. */
  readonly operations: readonly string[]
  /** A whole body, or the value of a parameter or header, that one description allows and the other refuses. */
  readonly value?: unknown
  /** What `value` is, and who refuses it. */
  readonly valueNote?: string | undefined
  /** Where it stands in the old description, or else what would hold it. */
  readonly before: Location | undefined
  /** The same in the new one. */
  readonly after: Location | undefined
}
