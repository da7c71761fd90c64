// Judges answers. Each method returns the faults that an answer shows, or throws a `Skip` if it proves
// nothing.
import { matchStatus } from "@routewright/typescript-common-runtime/wire"
import type { Operation } from "@routewright/typescript-fetch-runtime/client"
import type { Api, Case } from "../cases.ts"
import { type Fault, fault, Skip } from "../results/outcome.ts"
import type { Credentials } from "../sending/credentials.ts"
import type { Service } from "../setup.ts"
import { type Answered, faultsOfAnswer } from "./answers.ts"

type BrokenRule = Extract<Case, { expect: "4xx" }>

const UNAUTHORIZED = [401, 403]
const INVALID = [400, 422]
const MALFORMED = [...INVALID, 405, 406, 415]
/** A router or an HTTP server gives these by itself, and few descriptions list them. */
const IMPLIED = [401, 404, 413, 414, 415, 431]

const GIVE_IDS = "give ids that exist in `parameters` of the set-up file"
const GIVE_VALUES = "give values that it takes in `requests` of the set-up file"

export class Verdicts {
  readonly #api: Api
  readonly #service: Service
  readonly #credentials: Credentials

  constructor(api: Api, service: Service, credentials: Credentials) {
    this.#api = api
    this.#service = service
    this.#credentials = credentials
  }

  onValidRequest(answered: Answered): Fault[] {
    const { status } = answered.response
    const { security, path, responses } = this.#describe(answered)
    if (security && UNAUTHORIZED.includes(status)) {
      if (!this.#credentials.areGiven(answered.operation)) throw needsCredentials(status)
      if (status === 401) return [fault("the credentials of the set-up file were refused with 401")]
    }
    if (status >= 500) return [fault(`a valid request got the server error ${status}`)]
    // Some APIs declare a 405 for a resource whose state forbids the method.
    if (MALFORMED.includes(status) && !(status === 405 && responses?.[405]))
      return [refusedAsMalformed(status)]

    const faults = faultsOfAnswer(answered, this.#api)
    if (faults.length > 0 || status < 400) return faults
    if (UNAUTHORIZED.includes(status)) throw needsCredentials(status)
    if (status === 404 && !path.includes("{"))
      throw new Skip("the server answered 404 on a path that names no id; is the base URL right?")
    const help =
      status === 429 ? "raise its rate limit" : [404, 410].includes(status) ? GIVE_IDS : GIVE_VALUES
    throw new Skip(`the server answered ${status} to a valid request; ${help}`)
  }

  onLink(answered: Answered, source: string): Fault[] {
    const { status } = answered.response
    if (status < 400 || UNAUTHORIZED.includes(status)) return this.onValidRequest(answered)
    return [fault(`a link leads to ${status}`, `The link from ${source} leads to ${status}.`)]
  }

  /**
   * A 4xx with another likely cause is skipped, since it would come whether or not the server checks the
   * rule.
   */
  onBrokenRule(answered: Answered, broken: BrokenRule, validStatus: number | undefined): Fault[] {
    const { status } = answered.response
    const [part] = broken.at ?? []
    if (status < 400 || (status >= 500 && status !== validStatus)) {
      const cause =
        status < 400 ? `accepted: ${ruleOf(broken)}` : `a broken rule got the server error ${status}`
      return [fault(cause, `A request that breaks a rule must get a 4xx, but got ${status}.`)]
    }
    const { security, responses } = this.#describe(answered)
    if (UNAUTHORIZED.includes(status) && (security || part === "body")) throw needsCredentials(status)
    if (status === 405 && !responses?.[405])
      return [fault("the server does not have this method: it answered 405")]
    if (status === validStatus) throw new Skip(`the valid request gets ${status} too`)
    if (status === 404 && part !== "params")
      throw new Skip(`the server answered 404 before it came to the rule; ${GIVE_IDS}`)
    if ([405, 409, 429].includes(status))
      throw new Skip(`the server answered ${status}, which says nothing about the rule`)
    return this.#faultsOfRefusal(answered, INVALID)
  }

  /** `call` names the request, such as "a call without credentials". */
  onBadCredentials(answered: Answered, call: string): Fault[] {
    const { status } = answered.response
    if (UNAUTHORIZED.includes(status)) return this.#faultsOfRefusal(answered, UNAUTHORIZED)
    if ([...INVALID, 404, 429].includes(status))
      throw new Skip(`the server answered ${status}, which does not show whether it checks credentials`)
    return [fault(`${call} must get 401 or 403, but got ${status}`)]
  }

  /**
   * Checks a refusal against the description. An undeclared status is a fault only if the operation declares
   * one of the `usual` statuses for that kind of refusal.
   */
  #faultsOfRefusal(answered: Answered, usual: readonly number[]): Fault[] {
    if (this.#service.skipChecks?.declaredRefusals !== undefined) return []
    const { status } = answered.response
    const { responses = {} } = this.#describe(answered)
    const declared = matchStatus(responses, status)
    // Where no other success is declared, `default` stands for the success.
    const isDefaultSuccess = !Object.keys(responses).some((it) => /^[23]/.test(it))
    if (declared && declared === responses.default && isDefaultSuccess) return []
    const isHeld = declared !== undefined || (!IMPLIED.includes(status) && usual.some((it) => responses[it]))
    return isHeld ? faultsOfAnswer(answered, this.#api) : []
  }

  #describe({ operation }: Answered): Operation {
    return this.#api.operations[operation] as Operation
  }
}

/**
 * The broken rule in words, for grouping. Parameters are named, since operations share them; bodies are not.
 */
function ruleOf({ at = [], breaks }: BrokenRule): string {
  const subject = at[0] === "body" ? "a body" : at.slice(0, 2).join(".")
  if (breaks === "null") return `${subject} with null where that is not allowed`
  return `${subject} that breaks ${breaks ? `\`${breaks}\`` : "a rule"}`
}

function refusedAsMalformed(status: number): Fault {
  const { cause, message } = fault(`a valid request was refused as malformed, with ${status}`)
  const help = ` If the server has a rule that the description lacks, add it there, or ${GIVE_VALUES}.`
  return { cause, message: INVALID.includes(status) ? message + help : message }
}

function needsCredentials(status: number): Skip {
  return new Skip(`the server answered ${status}; give credentials that it accepts in the set-up file`)
}
