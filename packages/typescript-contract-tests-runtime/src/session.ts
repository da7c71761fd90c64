import { matchStatus } from "@routewright/typescript-common-runtime/wire"
import { InvalidRequestError } from "@routewright/typescript-fetch-runtime/errors"
import type { Api, Case, Changes, Link, Request, Suite } from "./cases.ts"
import type { Answered } from "./judging/answers.ts"
import { Verdicts } from "./judging/verdicts.ts"
import { type Attempt, Failure, type Fault, fault, NO_ANSWER, Skip } from "./results/outcome.ts"
import { Caller, type RoundTrip } from "./sending/caller.ts"
import { Credentials, HIDDEN, type Security } from "./sending/credentials.ts"
import { followLink } from "./sending/links.ts"
import { changed, mapLeaves, merged, PARAMETER_PARTS } from "./sending/requests.ts"
import { withFreshKeys } from "./sending/unique-keys.ts"
import { IN_PROCESS_URL, NO_SERVER, type Service } from "./setup.ts"
import { requireAllowed, requireSwitchedOn, withoutSkippedParameters } from "./switches.ts"

interface Sent extends Answered {
  /** Rejects with a `Failure` that shows this request and its answer, if there are faults. */
  report(faults: readonly Fault[]): Promise<void>
}

interface Sending extends Changes {
  /** What a link has given. */
  readonly linked?: Request | undefined
  /** In place of the right credentials. */
  readonly security?: Security
}

const SECRET_NAME = /auth(?!or\b|ors\b)|token|secret|passw|key|cookie|session|signature|credential/i

/** Runs cases against one server. A case resolves, or rejects with a `Skip` or a `Failure`. */
export class Session {
  readonly #service: Service
  readonly #credentials: Credentials
  readonly #caller: Caller
  readonly #verdicts: Verdicts
  /** The latest success of each operation. Creating the same thing twice is often a conflict. */
  readonly #successes = new Map<string, RoundTrip>()
  /** What the smallest valid request of each operation got. */
  readonly #validStatuses = new Map<string, number>()
  readonly #attempts: Attempt[] = []

  constructor(api: Api, service: Service) {
    this.#service = service
    this.#credentials = new Credentials(api, service)
    this.#caller = new Caller(api, service, this.#credentials)
    this.#verdicts = new Verdicts(api, service, this.#credentials)
  }

  /** The results of valid requests since the last call. */
  takeAttempts(): Attempt[] {
    return this.#attempts.splice(0)
  }

  async run(operation: string, { request = {}, createdBy }: Suite, testCase: Case): Promise<void> {
    if ("skip" in testCase) throw new Skip(testCase.skip)
    requireAllowed(this.#service, operation)
    requireSwitchedOn(this.#service, testCase)
    if (testCase.expect === "a link to work") return this.#checkLink(operation, request, testCase.link)

    const linked = createdBy && (await this.#create(operation, createdBy))
    if (testCase.expect === "401 or 403") {
      if (testCase.credentials === "wrong") return this.#checkWrongCredentials(operation, request, linked)
      const sent = await this.#send(operation, request, { linked, security: {} })
      return sent.report(this.#verdicts.onBadCredentials(sent, "a call without credentials"))
    }

    const made = { ...request, ...withoutSkippedParameters(this.#service, request, testCase.with) }
    const sent = await this.#send(operation, made, { ...testCase, linked })
    if (testCase.expect === "4xx")
      return sent.report(this.#verdicts.onBrokenRule(sent, testCase, this.#validStatuses.get(operation)))
    if (!testCase.with) this.#validStatuses.set(operation, sent.response.status)
    return sent.report(this.#verdicts.onValidRequest(sent))
  }

  async #checkWrongCredentials(
    operation: string,
    request: Request,
    linked: Request | undefined,
  ): Promise<void> {
    if (!this.#credentials.areGiven(operation))
      throw new Skip("the set-up file gives no real credentials to make wrong ones from")
    if (this.#validStatuses.get(operation) === 401) throw new Skip("the valid request gets 401 too")
    let skip: unknown
    for (const { scheme, security } of this.#credentials.wrong(operation)) {
      try {
        const sent = await this.#send(operation, request, { linked, security })
        await sent.report(
          this.#verdicts.onBadCredentials(sent, `a call with a wrong credential for ${scheme}`),
        )
      } catch (error) {
        // Another scheme may still show a fault.
        if (!(error instanceof Skip)) throw error
        skip = error
      }
    }
    if (skip) throw skip
  }

  async #checkLink(source: string, request: Request, link: Link): Promise<void> {
    requireAllowed(this.#service, link.operation)
    const linked = await this.#follow(source, request, link)
    const sent = await this.#send(link.operation, link.request, { linked })
    await sent.report(this.#verdicts.onLink(sent, source))
  }

  /**
   * Creates the resource that an operation needs, and returns its ids. Undefined if that fails, which the
   * creating operation's own cases report.
   */
  async #create(operation: string, link: Link): Promise<Request | undefined> {
    const { parameters = {}, requests } = this.#service
    const isGiven = (name: string) => name in parameters || name in (requests?.[operation]?.params ?? {})
    if (Object.keys(link.gives.params ?? {}).every(isGiven)) return undefined
    return this.#follow(link.operation, link.request, link).catch(() => undefined)
  }

  async #follow(source: string, request: Request, { status, gives }: Link): Promise<Request> {
    requireAllowed(this.#service, source)
    const descriptor = this.#caller.describe(source)
    const { responses = {} } = descriptor
    const trip = this.#successes.get(source) ?? (await this.#send(source, request, {}))
    const sent = trip.response?.status ?? 0
    if (!trip.result || matchStatus(responses, sent) !== responses[status]) {
      throw new Skip(`${source} gave no valid ${status} to follow the link from; it answered ${sent}`)
    }
    const { request: linked, missing } = followLink(gives, trip, descriptor.method)
    if (missing.length > 0) throw new Skip(`the answer of ${source} has no ${missing.join(" or ")}`)
    return linked
  }

  async #send(operation: string, request: Request, sending: Sending): Promise<Sent> {
    const made = withFreshKeys(request)
    const known = merged(this.#givenFor(operation, made), sending.linked)
    const security = sending.security ?? this.#credentials.right(operation)
    const trip = await this.#caller.call(operation, changed(merged(made, known), sending), security)
    const { response, error } = trip
    if (error instanceof InvalidRequestError)
      throw new Skip(`the request cannot be written (${error.message})`)
    this.#remember(trip, !sending.at && !sending.security)

    const failure = async (faults: readonly Fault[]) => {
      const curl = await this.#caller.curl(operation, changed(merged(made, this.#hidden(known)), sending))
      const answer = response ? [`Answer: ${response.status} ${this.#caller.excerpt(trip)}`] : []
      return new Failure(faults, "", `Request: ${curl}`, ...answer)
    }
    if (!response) throw await failure([this.#silence(error)])
    const report = async (faults: readonly Fault[]) => {
      if (faults.length > 0) throw await failure(faults)
    }
    return { ...trip, response, report }
  }

  #remember(trip: RoundTrip, isValid: boolean): void {
    const { operation, response, result } = trip
    if (response?.ok && this.#caller.describe(operation).method === "DELETE") this.#successes.clear()
    else if (response?.ok && result && isValid) this.#successes.set(operation, trip)
    // A redirect that is not declared may well lead to a login page.
    const isSuccess = response?.ok || (result !== undefined && result.status < 400)
    const obstacle = isSuccess ? undefined : String(response?.status ?? "no answer")
    if (isValid) this.#attempts.push({ operation, obstacle })
  }

  #silence(error: unknown): Fault {
    // What an app in this process throws is the cause of the client's error.
    const reasons = [error, Object(error).cause].flatMap((it) => (it instanceof Error ? it.message : []))
    const reason = this.#credentials.hide(reasons.join(": ") || String(error))
    const isLost = this.#service.baseUrl === IN_PROCESS_URL && /ENOTFOUND|EAI_AGAIN/.test(reason)
    return fault(NO_ANSWER, isLost ? NO_SERVER : `There was no answer (${reason}).`)
  }

  /** The user's values, with those whose names suggest a secret replaced by a placeholder. */
  #hidden(known: Request): Request {
    return mapLeaves(known, (leaf, keys) => {
      if (!keys.some((key) => SECRET_NAME.test(key))) return leaf
      this.#credentials.keepSecret(leaf)
      return HIDDEN
    })
  }

  /** What the set-up file says of a request. */
  #givenFor(operation: string, made: Request): Request {
    const given = new Map(Object.entries(this.#service.parameters ?? {}))
    const parts = PARAMETER_PARTS.map((part) => {
      const names = Object.keys(made[part] ?? {}).filter((name) => given.has(name))
      return [part, Object.fromEntries(names.map((name) => [name, given.get(name)]))]
    })
    return merged(Object.fromEntries(parts), this.#service.requests?.[operation])
  }
}
