import type { Input, Operation, Server, Side } from "@routewright/core"
import type { Change } from "../change.ts"
import { Findings, type Report } from "../findings.ts"
import { type ComparerFor, createComparers, type DiffOptions } from "../schemas/comparers.ts"
import { both, isInBoth, opposite, pairUp, type Versions } from "../versions.ts"
import { listed, quoted } from "../wording.ts"
import { compareContent } from "./content.ts"
import { compareParameters } from "./parameters.ts"
import { compareResponses } from "./responses.ts"
import { comparePresence } from "./scope.ts"
import { SecurityComparer } from "./security.ts"
import { takesRequestsFrom } from "./takeovers.ts"

/** What a server of the new description means for clients of the old one, the worst change first. */
export function diffInputs(before: Input, after: Input, options: DiffOptions = {}): Change[] {
  const inputs = { before, after }
  const comparer = new OperationsComparer(inputs, options)
  comparer.compare(
    both(inputs, (it) => it.operations),
    OPERATIONS,
  )
  comparer.compare(
    both(inputs, (it) => it.webhooks),
    WEBHOOKS,
  )
  return comparer.findings.changes
}

interface Calls {
  readonly noun: "operation" | "webhook" | "callback"
  /** The side that their requests are on. The API sends a webhook's request, so that counts as a response. */
  readonly side: Side
  nameOf(operation: Operation): string
}

const OPERATIONS: Calls = {
  noun: "operation",
  side: "request",
  nameOf: ({ method, path }) => `${method} ${path}`,
}
const WEBHOOKS: Calls = {
  noun: "webhook",
  side: "response",
  nameOf: ({ method, path }) => `${method} ${path.slice(1)} (webhook)`,
}

class OperationsComparer {
  readonly findings = new Findings()
  readonly #inputs: Versions<Input>
  readonly #comparerFor: ComparerFor
  readonly #security: SecurityComparer
  /** A callback may lead back to itself. */
  readonly #open = new Set<Operation>()

  constructor(inputs: Versions<Input>, options: DiffOptions) {
    this.#inputs = inputs
    this.#comparerFor = createComparers(options)
    this.#security = new SecurityComparer(both(inputs, (it) => it.securitySchemes))
  }

  compare(operations: Versions<readonly Operation[]>, calls: Calls): void {
    const anonymousPaths = new Map(
      [...operations.before, ...operations.after].map((it) => [it, it.path.replace(/\{[^}]*\}/g, "{}")]),
    )
    const pairs = pairUp(
      operations,
      (a, b) => a.path === b.path && a.method === b.method,
      (a, b) => anonymousPaths.get(a) === anonymousPaths.get(b) && a.method === b.method,
    )
    const routed = calls.noun === "operation" ? pairs.filter(isInBoth).map((it) => it.before) : []
    for (const at of pairs) {
      const operation = at.after ?? at.before
      if (!operation || this.#open.has(operation)) continue
      const name = calls.nameOf(operation)
      const report = this.findings.reportFor(name)
      const subject = `the ${calls.noun} ${quoted(name.replace(/ \((webhook|callback of .*)\)$/s, ""))}`
      const tell = (event: string, says: string, severity: Change["severity"] = "compatible") =>
        report({
          severity,
          code: `${calls.noun}-${event}`,
          subject,
          says,
          at,
        })

      if (!isInBoth(at)) {
        // A removed webhook or callback causes no refusal, but a client may be waiting for it.
        if (at.before) tell("removed", "is removed", calls.side === "request" ? "breaking" : "possible")
        else {
          const losers = routed.filter((it) => takesRequestsFrom(operation, it)).map(calls.nameOf)
          if (losers.length === 0) tell("added", "is new")
          else tell("added", `is new, and may take requests from ${listed(losers.map(quoted))}`, "possible")
        }
        continue
      }
      if (at.after.deprecated && !at.before.deprecated) tell("deprecated", "is now deprecated")
      this.#compareMessages(at, calls.side, (finding) => report({ inside: at, ...finding }))
      if (calls.noun === "operation") this.#compareServers(at, report)
      this.#open.add(operation)
      this.#compareCallbacks(at, name, calls.side)
      this.#open.delete(operation)
    }
  }

  #compareMessages(pair: Versions<Operation>, side: Side, report: Report): void {
    const scope = { side, comparerFor: this.#comparerFor, report }
    this.#security.compare(pair, scope)
    compareParameters(
      both(pair, (it) => it.parameters),
      both(pair, (it) => it.path),
      scope,
    )
    const bodies = both(pair, (it) => it.body)
    comparePresence(bodies, "body", "the request body", scope)
    if (isInBoth(bodies)) compareContent(bodies, "the request body", false, scope)
    compareResponses(
      both(pair, (it) => it.responses),
      { ...scope, side: opposite(side) },
    )
  }

  /** A callback's name is not sent, so it only tells apart those that have the same URL. */
  #compareCallbacks(pair: Versions<Operation>, holder: string, side: Side): void {
    const operations = both(pair, ({ callbacks }) => callbacks.flatMap((it) => it.operations))
    const nameOf = ({ method, path }: Operation) => `${method} ${path} (callback of ${holder})`
    this.compare(operations, { noun: "callback", side: opposite(side), nameOf })
  }

  #compareServers({ before, after }: Versions<Operation>, report: Report): void {
    const servers = {
      before: before.servers.length > 0 ? before.servers : this.#inputs.before.servers,
      after: after.servers.length > 0 ? after.servers : this.#inputs.after.servers,
    }
    for (const at of pairUp(servers, (a, b) => urlOf(a) === urlOf(b))) {
      if (!at.before || at.after || urlOf(at.before) === "") continue
      const subject = `the server ${quoted(at.before.url)}`
      const inside = both(servers, ([first]) => first)
      report({
        severity: "possible",
        code: "server-removed",
        subject,
        says: "is no longer listed",
        at,
        inside,
        knownBy: "subject",
      })
    }
  }
}

function urlOf({ url, variables }: Server): string {
  return variables
    .reduce((it, { name, default: value }) => it.replaceAll(`{${name}}`, () => value), url)
    .replace(/\/$/, "")
}
