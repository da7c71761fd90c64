import { contentOf, type Response } from "@routewright/core"
import type { Finding } from "../findings.ts"
import { both, isInBoth, partiesOf, type Versions } from "../versions.ts"
import { quoted } from "../wording.ts"
import { compareContent } from "./content.ts"
import { compareHeaders } from "./parameters.ts"
import type { Scope } from "./scope.ts"

export function compareResponses(responses: Versions<readonly Response[]>, scope: Scope): void {
  for (const status of new Set([...responses.before, ...responses.after].map((it) => it.status))) {
    const at = both(responses, (all) => all.find((it) => it.status === status))
    const applying = both(responses, (all) => responseFor(status, all))
    const findings: Finding[] = []
    if (isInBoth(applying)) compareOne(applying, status, { ...scope, report: (it) => findings.push(it) })

    // A client may wait for a success that no longer comes, but it does not miss an error.
    const isMissed =
      scope.side === "response" &&
      /^[23]/.test(status) &&
      !responses.after.some((it) => overlap(it.status, status))
    const isSpelling = isInBoth(applying) && findings.length === 0 && !isMissed
    if (!isInBoth(at) && !isSpelling) {
      const { sender, receiver } = partiesOf(applying, scope.side)
      scope.report({
        severity: (sender && !receiver) || isMissed ? "possible" : "compatible",
        code: at.after ? "status-added" : "status-removed",
        subject: `the status ${quoted(status)}`,
        says: at.after ? "is new" : "is removed",
        at,
      })
    }
    for (const it of findings) scope.report(it)
  }
}

function compareOne(pair: Versions<Response>, status: string, scope: Scope): void {
  compareHeaders(
    both(pair, (it) => it.headers),
    scope,
  )
  const messages = both(pair, (it) => ({ location: it.location, content: contentOf({ ...it, status }) }))
  compareContent(messages, `the ${status} reply`, true, scope)
}

function overlap(a: string, b: string): boolean {
  return a === b || a === rangeOf(b) || rangeOf(a) === b
}

function rangeOf(status: string): string {
  return `${status[0]}XX`
}

/** The response that describes a status or a range: its own, its range's, or the default. */
function responseFor(status: string, all: readonly Response[]): Response | undefined {
  const withStatus = (wanted: string) => all.find((it) => it.status === wanted)
  return withStatus(status) ?? withStatus(rangeOf(status)) ?? withStatus("default")
}
