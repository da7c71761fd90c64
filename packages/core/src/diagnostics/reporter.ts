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
  /**
   * The finding is about a limit of Routewright, not a mistake of the author's. If many places have the same
   * message, it is shown once, with a count.
   */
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

/** A reporter that applies `change` to each finding before passing it on. */
export function mapFindings(reporter: Reporter, change: (finding: Finding) => Finding): Reporter {
  return {
    error: (finding) => reporter.error(change(finding)),
    invalid: (finding) => reporter.invalid(change(finding)),
    warn: (finding) => reporter.warn(change(finding)),
    hint: (finding) => reporter.hint(change(finding)),
  }
}
