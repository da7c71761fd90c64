import type { Location } from "@routewright/core"
import { type Change, type Evidence, isWorse, SEVERITIES, type Severity } from "./change.ts"
import { both, type Versions } from "./versions.ts"
import { sentence } from "./wording.ts"

interface Located {
  readonly location?: Location | undefined
}

/** A change as one operation meets it. */
export interface Finding {
  readonly severity: Severity
  readonly code: string
  readonly subject: string
  /** Completes a sentence about the subject. */
  readonly says: string
  /** What changed, in each description that has it. */
  readonly at: Versions<Located | undefined>
  /** The enclosing objects, which give the place in a description that lacks what changed. */
  readonly inside?: Versions<Located | undefined> | undefined
  /**
   * Findings are merged into one change if subject and place are both equal. This makes one of the two
   * enough: `subject` for inherited security, which has no single place, and `place` for a shared schema,
   * which has many names.
   */
  readonly knownBy?: "subject" | "place" | undefined
  readonly evidence?: Evidence | undefined
}

export type Report = (finding: Finding) => void

/** Makes one change of what several operations find at the same place. */
export class Findings {
  readonly #groups = new Map<string, { worst: Finding; operations: Map<string, Severity>; first: string }>()

  reportFor(operation: string): Report {
    return (finding) => {
      const key = keyOf(finding)
      const group = this.#groups.get(key) ?? {
        worst: finding,
        operations: new Map<string, Severity>(),
        first: operation,
      }
      this.#groups.set(key, group)
      if (outranks(finding, group.worst)) Object.assign(group, { worst: finding, first: operation })
      const known = group.operations.get(operation)
      if (!known || isWorse(finding.severity, known)) group.operations.set(operation, finding.severity)
    }
  }

  /** The worst first, and otherwise in the order of the old description. */
  get changes(): Change[] {
    const changes = [...this.#groups.values()].map(({ worst, operations, first }): Change => {
      const { severity, code, subject, says, at, inside, evidence } = worst
      const all = [...new Set([first, ...operations.keys()])]
      const milderFor = all.filter((it) => operations.get(it) !== severity)
      return {
        severity,
        code,
        message: sentence(subject, says),
        operations: [...all.filter((it) => operations.get(it) === severity), ...milderFor],
        milderFor,
        evidence,
        before: at.before?.location ?? inside?.before?.location,
        after: at.after?.location ?? inside?.after?.location,
      }
    })
    return SEVERITIES.flatMap((severity) => changes.filter((it) => it.severity === severity))
  }
}

function outranks(finding: Finding, other: Finding): boolean {
  if (finding.severity !== other.severity) return isWorse(finding.severity, other.severity)
  return finding.evidence !== undefined && other.evidence === undefined
}

/** The same for the findings that are one change. */
export function keyOf({ code, subject, says, at, inside, knownBy }: Omit<Finding, "severity">): string {
  const isPlaced = at.before?.location !== undefined || at.after?.location !== undefined
  const places = both(isPlaced ? at : (inside ?? at), (it) => it?.location)
  return JSON.stringify([
    code,
    says,
    !(knownBy === "place" && isPlaced) && subject,
    knownBy !== "subject" && places,
  ])
}
