import { breach } from "../breach.ts"
import { isRecord } from "../values.ts"

/** Return this from a handler that has answered, or will answer, through the framework. */
export const SkipResponse: unique symbol = Symbol.for("routewright.SkipResponse")

/** A reply as the handler gave it. Plain JavaScript can put anything in it. */
export interface Draft {
  readonly status?: unknown
  body?: unknown
  headers?: object | undefined
  contentType?: string | undefined
}

/** Each step changes the reply, so one whose result is not used still counts. */
class ReplyBuilder {
  readonly draft: Draft

  constructor(status: unknown) {
    this.draft = { status, body: undefined, headers: undefined, contentType: undefined }
  }

  body(body: unknown): this {
    this.draft.body = body
    return this
  }

  headers(more: object): this {
    this.draft.headers = { ...this.draft.headers, ...more }
    return this
  }

  contentType(contentType: string): this {
    this.draft.contentType = contentType
    return this
  }
}

/** All that `respond` needs of an exchange. */
interface Abortable {
  readonly signal: AbortSignal
}

/** Makes a handler's second argument. */
export type ResponderClass = new (exchange: Abortable) => object

/** The class of `respond` for an operation with these statuses. Its methods need no `this`. */
export function createResponder(statuses: readonly string[]): ResponderClass {
  const withStatus = (status: unknown) => new ReplyBuilder(status)
  const methods = statuses.map((status) => {
    if (status === "default") return ["withDefault", withStatus]
    if (status.endsWith("XX")) return [`withStatusCode${status.toLowerCase()}`, withStatus]
    const code = Number(status)
    return [`with${status}`, () => withStatus(code)]
  })
  class Responder {
    readonly #exchange: Abortable

    constructor(exchange: Abortable) {
      this.#exchange = exchange
    }

    get signal(): AbortSignal {
      return this.#exchange.signal
    }
  }
  Object.assign(Responder.prototype, Object.fromEntries(methods), { withStatus })
  return Responder
}

export function draftOf(result: unknown): Draft {
  if (result instanceof ReplyBuilder) return result.draft
  // A web `Response` has a status and a body too, and would lose its headers in silence.
  if (isRecord(result) && "bodyUsed" in result)
    throw breach(
      [],
      "must not be a Response: return a reply from respond, or answer through the framework and return SkipResponse",
    )
  if (isRecord(result) && "status" in result) return result
  throw breach([], "is missing: a handler returns a reply from respond, { status, body }, or SkipResponse")
}
