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
  /** Gives the place where a description lacks it. */
  readonly inside?: Versions<Located | undefined> | undefined
  /** Findings that say the same are one change wherever they are, as when operations inherit their security. */
  readonly isEverywhere?: boolean | undefined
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
      if (isWorse(finding.severity, group.worst.severity))
        Object.assign(group, { worst: finding, first: operation })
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

function keyOf({ code, subject, says, at, inside, isEverywhere }: Finding): string {
  if (isEverywhere) return JSON.stringify([code, subject, says])
  const places = both(at, (it) => it?.location)
  const isPlaced = places.before !== undefined || places.after !== undefined
  return JSON.stringify([
    code,
    says,
    isPlaced ? places : [subject, inside && both(inside, (it) => it?.location)],
  ])
}
