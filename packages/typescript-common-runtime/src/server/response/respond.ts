import { breach } from "../breach.ts"
import { isRecord } from "../values.ts"

/** Return this from a handler that has answered, or will answer, through the framework. */
export const SkipResponse: unique symbol = Symbol.for("routewright.SkipResponse")

/** A reply as the handler gave it. Plain JavaScript can put anything in it. */
export interface Draft {
  readonly status?: unknown
  readonly body?: unknown
  readonly headers?: object | undefined
  readonly contentType?: string | undefined
}

/** Each step gives a new builder, as each gives a new type. */
class ReplyBuilder {
  readonly draft: Draft

  constructor(status: unknown, body?: unknown, headers?: object, contentType?: string) {
    this.draft = { status, body, headers, contentType }
  }

  body(body: unknown): ReplyBuilder {
    const { status, headers, contentType } = this.draft
    return new ReplyBuilder(status, body, headers, contentType)
  }

  headers(more: object): ReplyBuilder {
    const { status, body, headers, contentType } = this.draft
    return new ReplyBuilder(status, body, { ...headers, ...more }, contentType)
  }

  contentType(contentType: string): ReplyBuilder {
    const { status, body, headers } = this.draft
    return new ReplyBuilder(status, body, headers, contentType)
  }
}

/** The `respond` of an operation with these statuses. */
export function createResponder(statuses: readonly string[]): object {
  const withStatus = (status: unknown) => new ReplyBuilder(status)
  const methods = statuses.map((status) => {
    if (status === "default") return ["withDefault", withStatus]
    if (status.endsWith("XX")) return [`withStatusCode${status.toLowerCase()}`, withStatus]
    return [`with${status}`, () => withStatus(Number(status))]
  })
  return Object.fromEntries([...methods, ["withStatus", withStatus]])
}

export function draftOf(result: unknown): Draft {
  if (result instanceof ReplyBuilder) return result.draft
  if (isRecord(result) && "status" in result) return result
  throw breach([], "is missing: a handler returns a reply from respond, { status, body }, or SkipResponse")
}
