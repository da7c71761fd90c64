import { isDeepStrictEqual } from "node:util"
import type { Input, Operation } from "@routewright/core"
import type { Case, Link, Request, Suite } from "@routewright/typescript-contract-tests-runtime/tests"
import { Values, type ValuesOptions } from "@routewright/values"
import { type Connection, connectionsIn, creatorOf } from "./links.ts"
import { Refusals } from "./refusals.ts"
import { bodiesOf, bodyIn, Requests } from "./requests.ts"

const ANSWERS = "answers a valid request"
const GUARDS = "refuses a call without credentials"
const VERIFIES = "refuses a wrong credential"

/** Decides the cases of each operation, as data. */
export class Planner {
  readonly #input: Input
  readonly #keyOf: (operation: Operation) => string
  readonly #requests: Requests
  readonly #refusals: Refusals
  readonly #connections: readonly Connection[]

  constructor(input: Input, options: Omit<ValuesOptions, "side">, keyOf: (operation: Operation) => string) {
    const values = new Values({ ...options, side: "request" })
    this.#input = input
    this.#keyOf = keyOf
    this.#requests = new Requests(input, values)
    this.#refusals = new Refusals(values, this.#requests)
    this.#connections = connectionsIn(input)
  }

  suiteOf(operation: Operation): Suite {
    const made = this.#requests.smallest(operation)
    if (!made.ok) return { cases: [{ name: ANSWERS, skip: made.reason }] }

    const { request } = made
    const valid = [...this.#valid(operation, request), ...this.#links(operation)]
    const refused = [...this.#guard(operation), ...this.#refusals.of(operation, request)]
    const creator = creatorOf(operation, this.#connections)
    const createdBy = creator && this.#link(creator, creator.source)
    return {
      request,
      ...(typeof createdBy === "object" && { createdBy }),
      // After a valid DELETE, every other request would find nothing.
      cases: operation.method === "DELETE" ? [...refused, ...valid] : [...valid, ...refused],
    }
  }

  *#valid(operation: Operation, smallest: Request): Generator<Case> {
    const { responses } = operation
    if (responses.length > 0 && !responses.some(({ status }) => /^([23]|default)/.test(status))) {
      return yield { name: ANSWERS, skip: "the operation declares no success" }
    }
    const expect = "a valid answer"
    yield { name: ANSWERS, expect }

    const fullest = this.#requests.fullest(operation)
    const added = Object.entries(fullest.ok ? fullest.request : {}).filter(
      ([part, value]) => !(value instanceof Blob) && !isDeepStrictEqual(value, Reflect.get(smallest, part)),
    )
    if (added.length > 0)
      yield { name: `${ANSWERS} with optional parts`, expect, with: Object.fromEntries(added) }

    for (const content of bodiesOf(operation)) {
      const found = this.#requests.content(content, true)
      const body = bodyIn(operation, content, found.ok ? found.value : undefined)
      const name = `${ANSWERS} as ${content.mediaType}`
      if (!found.ok) yield { name, skip: found.reason }
      else if (body.contentType !== smallest.contentType) yield { name, expect, with: body }
    }
  }

  *#guard({ security }: Operation): Generator<Case> {
    if (security.length === 0 || security.some((requirement) => requirement.size === 0)) return
    const certificates = this.#input.securitySchemes
      .filter((it) => it.type === "mutualTLS")
      .map((it) => it.name)
    const hasOnlyCertificate = security.some((it) =>
      [...it.keys()].every((name) => certificates.includes(name)),
    )
    if (hasOnlyCertificate)
      return yield { name: GUARDS, skip: "a client certificate belongs to the connection" }
    yield { name: GUARDS, expect: "401 or 403" }
    yield { name: VERIFIES, expect: "401 or 403", credentials: "wrong" }
  }

  *#links(operation: Operation): Generator<Case> {
    for (const connection of this.#connections.filter((it) => it.source === operation)) {
      const name = `follows the link ${connection.name} of ${connection.status}`
      const link = this.#link(connection, connection.target)
      yield typeof link === "string" ? { name, skip: link } : { name, expect: "a link to work", link }
    }
  }

  /** The link as seen from the other side of `end`, or the reason why `end` cannot be called. */
  #link({ status, gives }: Connection, end: Operation): Link | string {
    const made = this.#requests.smallest(end)
    return made.ok ? { operation: this.#keyOf(end), request: made.request, status, gives } : made.reason
  }
}
