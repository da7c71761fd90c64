import type { Location } from "../location.ts"

export interface Finding {
  /** A stable kebab-case name for this kind of fault, by which repeats are folded. */
  readonly code: string
  readonly message: string
  readonly location: Location
  /** What to do about it. */
  readonly advice?: string | undefined
  /** The other places of a conflict. */
  readonly related?: readonly Location[] | undefined
  /** It tells of a limit of Routewright's and not of a slip, so many places with one message are told once. */
  readonly isGeneral?: boolean | undefined
}

/** Collects the faults of one run. The same code, message and location count once. */
export interface Reporter {
  /** The meaning is not clear, so nothing can be generated. */
  error(finding: Finding): void
  /** Breaks the specification but the meaning is clear: `generate` warns and `validate` fails. */
  invalid(finding: Finding): void
  /** Legal, but not enforced or probably not meant. */
  warn(finding: Finding): void
  /** Worth knowing, and never a reason to fail. */
  hint(finding: Finding): void
}

/** Passes each finding on as `change` gives it. */
export function mapFindings(reporter: Reporter, change: (finding: Finding) => Finding): Reporter {
  return {
    error: (finding) => reporter.error(change(finding)),
    invalid: (finding) => reporter.invalid(change(finding)),
    warn: (finding) => reporter.warn(change(finding)),
    hint: (finding) => reporter.hint(change(finding)),
  }
}
