import { matchStatus } from "@routewright/typescript-common-runtime/wire"
import type { Api } from "@routewright/typescript-fetch-runtime/client"
import { InvalidRequestError } from "@routewright/typescript-fetch-runtime/errors"
import { faultsOfAnswer } from "./answers.ts"
import { Caller, type Exchange, HIDDEN } from "./caller.ts"
import type { Case, Changes, Link, Request, Suite } from "./cases.ts"
import { printable } from "./curl.ts"
import { followLink } from "./links.ts"
import { changed, mapLeaves, merged } from "./requests.ts"
import type { Target } from "./setup.ts"

/** A case that can prove nothing here. */
export class Skip extends Error {}

/** An exchange that got an answer. `fail` throws the error that shows it. */
interface Answered extends Exchange {
  readonly response: Response
  fail(...faults: string[]): Promise<never>
}

const SECRET_NAME = /auth(?!or\b|ors\b)|token|secret|passw|key|cookie|session|signature|credential/i
const UNAUTHORIZED = [401, 403]

/** Runs cases against one server. A case resolves, or rejects with a `Skip` or with what was wrong. */
export class Session {
  readonly #caller: Caller
  readonly #target: Target
  /** The latest success of each operation. Creating the same thing twice is often a conflict. */
  readonly #successes = new Map<string, Exchange>()
  /** What the smallest valid request of each operation got. */
  readonly #validStatuses = new Map<string, number>()

  constructor(api: Api, target: Target) {
    this.#caller = new Caller(api, target)
    this.#target = target
  }

  async run(operation: string, suite: Suite, testCase: Case): Promise<void> {
    if ("skip" in testCase) throw new Skip(testCase.skip)
    this.#requireAllowed(operation)
    const { request = {}, createdBy } = suite
    if (testCase.expect === "a link to work") return this.#checkLink(operation, request, testCase.link)

    const created = createdBy && (await this.#create(operation, createdBy))
    if (testCase.expect === "401 or 403") {
      const { response, fail } = await this.#send(operation, request, { linked: created, isAnonymous: true })
      if (UNAUTHORIZED.includes(response.status)) return
      return fail(`A call without credentials must get 401 or 403, but got ${response.status}.`)
    }
    const answered = await this.#send(
      operation,
      { ...request, ...testCase.with },
      { ...testCase, linked: created },
    )
    if (testCase.expect === "4xx") return this.#checkRefusal(answered, testCase)
    if (!testCase.with) this.#validStatuses.set(operation, answered.response.status)
    return this.#checkAnswer(answered)
  }

  async #checkAnswer(answered: Answered): Promise<void> {
    const { operation, response, fail } = answered
    const descriptor = this.#caller.describe(operation)
    if (descriptor.security && UNAUTHORIZED.includes(response.status)) {
      if (!this.#caller.hasCredentials(operation)) throw needsCredentials(response)
      if (response.status === 401) return fail("The credentials of the set-up file were refused with 401.")
    }
    const faults = faultsOfAnswer(answered, response, descriptor)
    if (faults.length > 0) return fail(...faults)
    if (response.status === 404 && !descriptor.path.includes("{")) {
      throw new Skip("the server answered 404 on a path that names no id; is the base URL right?")
    }
  }

  /** A 4xx for another reason would pass whether or not the rule is checked. */
  async #checkRefusal({ operation, response, fail }: Answered, { at = [] }: Changes): Promise<void> {
    const { status } = response
    if (status < 400 || status > 499)
      return fail(`A request that breaks a rule must get a 4xx, but got ${status}.`)
    const { security, responses } = this.#caller.describe(operation)
    if (UNAUTHORIZED.includes(status) && (security || at[0] === "body")) throw needsCredentials(response)
    if (status === 429) throw new Skip("the server answered 429, which says nothing about the rule")
    if (status === 405 && !responses?.[405])
      return fail("The server does not have this method: it answered 405.")
    if (status === this.#validStatuses.get(operation)) throw new Skip(`the valid request gets ${status} too`)
    if (status === 404 && at[0] !== "params") {
      throw new Skip(
        "the server answered 404 before it came to the rule; give ids that exist in the set-up file",
      )
    }
  }

  async #checkLink(source: string, request: Request, link: Link): Promise<void> {
    this.#requireAllowed(link.operation)
    const linked = await this.#follow(source, request, link)
    const answered = await this.#send(link.operation, link.request, { linked })
    const { status } = answered.response
    if (status >= 400 && !UNAUTHORIZED.includes(status)) {
      return answered.fail(`The link from ${source} leads to ${status}.`)
    }
    await this.#checkAnswer(answered)
  }

  /** Undefined where it cannot be done, which the cases of the creating operation report. */
  async #create(operation: string, link: Link): Promise<Request | undefined> {
    const { parameters = {}, requests } = this.#target
    const isGiven = (name: string) => name in parameters || name in (requests?.[operation]?.params ?? {})
    if (Object.keys(link.gives.params ?? {}).every(isGiven)) return undefined
    return this.#follow(link.operation, link.request, link).catch(() => undefined)
  }

  async #follow(source: string, request: Request, { status, gives }: Link): Promise<Request> {
    this.#requireAllowed(source)
    const descriptor = this.#caller.describe(source)
    const { responses = {} } = descriptor
    const exchange = this.#successes.get(source) ?? (await this.#send(source, request, {}))
    const sent = exchange.response?.status ?? 0
    if (!exchange.result || matchStatus(responses, sent) !== responses[status]) {
      throw new Skip(`${source} gave no valid ${status} to follow the link from; it answered ${sent}`)
    }
    const { request: linked, missing } = followLink(gives, exchange, descriptor.method)
    if (missing.length > 0) throw new Skip(`the answer of ${source} has no ${missing.join(" or ")}`)
    return linked
  }

  async #send(
    operation: string,
    made: Request,
    options: Changes & { readonly linked?: Request | undefined; readonly isAnonymous?: boolean },
  ): Promise<Answered> {
    const known = merged(this.#givenFor(operation, made), options.linked)
    const exchange = await this.#caller.call(
      operation,
      changed(merged(made, known), options),
      options.isAnonymous,
    )
    const { response, error } = exchange

    const fail = async (...faults: string[]): Promise<never> => {
      const hidden = mapLeaves(known, (leaf, keys) => {
        if (!keys.some((key) => SECRET_NAME.test(key))) return leaf
        this.#caller.keepSecret(leaf)
        return HIDDEN
      })
      const curl = await this.#caller.curl(operation, changed(merged(made, hidden), options))
      const answer = response ? [`Answer: ${response.status} ${this.#caller.excerpt(exchange)}`] : []
      throw new Error([...faults.map(printable), "", `Request: ${curl}`, ...answer].join("\n"))
    }

    if (error instanceof InvalidRequestError)
      throw new Skip(`the request cannot be written (${error.message})`)
    if (!response) return fail(`There was no answer (${error instanceof Error ? error.message : error}).`)
    if (response.ok && this.#caller.describe(operation).method === "DELETE") this.#successes.clear()
    else if (response.ok && exchange.result && !options.at) this.#successes.set(operation, exchange)
    return { ...exchange, response, fail }
  }

  /** What the set-up file says of a request. */
  #givenFor(operation: string, made: Request): Request {
    const given = new Map(Object.entries(this.#target.parameters ?? {}))
    const parts = (["params", "query", "headers", "cookies"] as const).map((part) => {
      const names = Object.keys(made[part] ?? {}).filter((name) => given.has(name))
      return [part, Object.fromEntries(names.map((name) => [name, given.get(name)]))]
    })
    return merged(Object.fromEntries(parts), this.#target.requests?.[operation])
  }

  #requireAllowed(operation: string): void {
    const { skip = {} } = this.#target
    if (Object.hasOwn(skip, operation))
      throw new Skip(`the set-up file skips ${operation}: ${skip[operation]}`)
  }
}

function needsCredentials({ status }: Response): Skip {
  return new Skip(`the server answered ${status}; give credentials that it accepts in the set-up file`)
}
