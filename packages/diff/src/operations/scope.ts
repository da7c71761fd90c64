import type { Side } from "@routewright/core"
import type { Severity } from "../change.ts"
import type { Finding, Report } from "../findings.ts"
import type { ComparerFor } from "../schemas/comparers.ts"
import { partiesOf, type Versions } from "../versions.ts"

/** What the comparison of one request or one reply needs. */
export interface Scope {
  readonly side: Side
  readonly comparerFor: ComparerFor
  readonly report: Report
}

type Part = NonNullable<Finding["at"]["before"]> & { readonly required: boolean }

/** Reports a parameter, a header or a body that came, went, or changed in whether it is required. */
export function comparePresence(
  at: Versions<Part | undefined>,
  noun: "parameter" | "header" | "body",
  subject: string,
  { side, report }: Scope,
): void {
  const { before, after } = at
  if (before?.required === after?.required) return
  const { sender, receiver } = partiesOf(at, side)
  // A removal is possibly breaking: clients may read what is removed, or rely on its effect.
  const severity: Severity =
    receiver?.required && !sender?.required ? "breaking" : after ? "compatible" : "possible"
  const state = after?.required ? "required" : "optional"
  const [event, says] = !after
    ? ["removed", "is removed"]
    : before
      ? [state, `is now ${state}`]
      : ["added", `is new, and ${state}`]
  report({ severity, code: `${noun}-${event}`, subject, says, at })
}
