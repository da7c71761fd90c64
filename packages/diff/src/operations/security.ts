import type { Operation, SecurityRequirement, SecurityScheme } from "@routewright/core"
import { both, isInBoth, pairUp, partiesOf, type Versions } from "../versions.ts"
import { listed, quoted } from "../wording.ts"
import type { Scope } from "./scope.ts"

const ANYBODY: SecurityRequirement = new Map()

/** Compares who may call an operation. A scheme that only has another name is the same scheme. */
export class SecurityComparer {
  /** By the old name. */
  readonly #schemes = new Map<string, Versions<SecurityScheme>>()

  constructor(schemes: Versions<readonly SecurityScheme[]>) {
    const isRenamed = (a: SecurityScheme, b: SecurityScheme) =>
      credentialOf(a) === credentialOf(b) && sourcesOf(a).join() === sourcesOf(b).join()
    for (const pair of pairUp(schemes, (a, b) => a.name === b.name, isRenamed).filter(isInBoth))
      this.#schemes.set(pair.before.name, pair)
  }

  compare(operations: Versions<Operation>, { side, report }: Scope): void {
    const written = both(operations, ({ security }) => (security.length > 0 ? security : [ANYBODY]))
    const renamed = written.before.map(
      (it) => new Map([...it].map(([name, scopes]) => [this.#schemes.get(name)?.after.name ?? name, scopes])),
    )
    const { sender, receiver } = partiesOf<readonly SecurityRequirement[]>(
      { ...written, before: renamed },
      side,
    )
    const isSafe = meetsAll(sender, receiver)
    if (!isSafe || !meetsAll(receiver, sender)) {
      const { before, after } = both(written, wordsFor)
      report({
        severity: isSafe ? "compatible" : "breaking",
        code: "security-changed",
        subject: "a call",
        says: `now needs ${after}, where it needed ${before}`,
        at: operations,
        knownBy: "subject",
      })
    }

    const needed = new Set(written.after.flatMap((it) => [...it.keys()]))
    for (const name of new Set(written.before.flatMap((it) => [...it.keys()]))) {
      const at = this.#schemes.get(name)
      if (!at || !needed.has(at.after.name)) continue
      const finding = { code: "security-scheme-changed", subject: `the security scheme ${quoted(name)}`, at }
      const credentials = both(at, credentialOf)
      const lost = sourcesOf(at.before).filter((it) => !sourcesOf(at.after).includes(it))
      if (credentials.before !== credentials.after)
        report({
          ...finding,
          severity: "breaking",
          says: `now takes ${credentials.after} in place of ${credentials.before}`,
        })
      else if (lost.length > 0)
        report({ ...finding, severity: "possible", says: `no longer has ${listed(lost.map(quoted))}` })
    }
  }
}

/** Whether each set of credentials that was offered is enough for one of those that are demanded. */
function meetsAll(
  offered: readonly SecurityRequirement[],
  demanded: readonly SecurityRequirement[],
): boolean {
  return offered.every((held) =>
    demanded.some((it) =>
      [...it].every(
        ([name, scopes]) => held.has(name) && scopes.every((scope) => held.get(name)?.includes(scope)),
      ),
    ),
  )
}

function wordsFor(requirements: readonly SecurityRequirement[]): string {
  const one = ([name, scopes]: readonly [string, readonly string[]]) =>
    scopes.length > 0 ? `${quoted(name)} (${scopes.map(quoted).join(", ")})` : quoted(name)
  return requirements.map((it) => [...it].map(one).join(" and ") || "no credentials").join(" or ")
}

/** What a request carries for a scheme. */
function credentialOf(scheme: SecurityScheme): string {
  if (scheme.type === "apiKey") {
    const name = scheme.in === "header" ? scheme.parameter.toLowerCase() : scheme.parameter
    return `a key in the ${scheme.in} ${quoted(name)}`
  }
  if (scheme.type === "mutualTLS") return "a client certificate"
  return `${quoted(scheme.type === "http" ? scheme.scheme : "bearer")} authorization`
}

/** Where a client gets its token. */
function sourcesOf(scheme: SecurityScheme): string[] {
  if (scheme.type === "apiKey" || scheme.type === "http") return []
  const flows = (scheme.flows ?? []).flatMap(({ type, authorizationUrl, tokenUrl, refreshUrl }) =>
    [authorizationUrl, tokenUrl, refreshUrl].flatMap((url) => (url ? `${type} at ${url}` : [])),
  )
  return scheme.openIdConnectUrl ? [...flows, scheme.openIdConnectUrl] : flows
}
