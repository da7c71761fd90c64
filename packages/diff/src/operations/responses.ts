import { contentOf, type Response } from "@routewright/core"
import { both, isInBoth, partiesOf, type Versions } from "../versions.ts"
import { quoted } from "../wording.ts"
import { compareContent } from "./content.ts"
import { compareHeaders } from "./parameters.ts"
import type { Scope } from "./scope.ts"

export function compareResponses(responses: Versions<readonly Response[]>, scope: Scope): void {
  for (const status of new Set([...responses.before, ...responses.after].map((it) => it.status))) {
    const at = both(responses, (all) => all.find((it) => it.status === status))
    const applying = both(responses, (all) => responseFor(status, all))
    if (!isInBoth(at)) {
      const { sender, receiver } = partiesOf(applying, scope.side)
      // A client may wait for a success that no longer comes, but it does not miss an error.
      const isMissed = !at.after && /^[23]/.test(status) && scope.side === "response"
      scope.report({
        severity: (sender && !receiver) || isMissed ? "possible" : "compatible",
        code: at.after ? "status-added" : "status-removed",
        subject: `the status ${quoted(status)}`,
        says: at.after ? "is new" : "is removed",
        at,
      })
    }
    if (!isInBoth(applying)) continue
    compareHeaders(
      both(applying, (it) => it.headers),
      scope,
    )
    const messages = both(applying, (it) => ({
      location: it.location,
      content: contentOf({ ...it, status }),
    }))
    compareContent(messages, `the ${status} reply`, true, scope)
  }
}

/** The response that describes a status or a range: its own, its range's, or the default. */
function responseFor(status: string, all: readonly Response[]): Response | undefined {
  const withStatus = (wanted: string) => all.find((it) => it.status === wanted)
  return withStatus(status) ?? withStatus(`${status[0]}XX`) ?? withStatus("default")
}
