// What is wrong with the answer to a valid request.
import { essenceOf, matchMediaType, matchStatus } from "@routewright/typescript-common-runtime/wire"
import type { Operation } from "@routewright/typescript-fetch-runtime/client"
import { InvalidResponseError } from "@routewright/typescript-fetch-runtime/errors"
import { bodyAsSent, type Exchange } from "./caller.ts"

const MALFORMED = [400, 405, 406, 415, 422]

export function faultsOfAnswer(exchange: Exchange, response: Response, { responses }: Operation): string[] {
  const { status } = response
  if (status >= 500) return [`A valid request got the server error ${status}.`]
  if (MALFORMED.includes(status)) return [`A valid request was refused as malformed, with ${status}.`]
  if (!responses) return []
  const declared = matchStatus(responses, status)
  if (!declared) return [`The status ${status} is not declared, only ${Object.keys(responses).join(", ")}.`]

  const types = declared.content?.map((it) => (typeof it === "string" ? it : it.type)) ?? []
  const sent = response.headers.get("content-type") ?? ""
  // Errors often come with a page or a problem that descriptions leave out.
  if (types.length === 0 && response.ok && exchange.text !== "")
    return [`The answer has a body, and ${status} declares none.`]
  const hasBody = types.length > 0 && response.body !== null && (exchange.text !== "" || sent !== "")
  // The client is more lenient here than the description is.
  if (hasBody && !matchMediaType(types, sent)) {
    const type = sent ? `The media type ${essenceOf(sent)} is not declared` : "The answer has no media type"
    return [`${type}; ${status} has ${types.join(", ")}.`]
  }

  const { error, result } = exchange
  if (error instanceof InvalidResponseError) {
    return error.issues.map((issue) => `${[issue.in, ...issue.path].join(".")} ${issue.message}`)
  }
  if (!result) return [`The answer cannot be read: ${error instanceof Error ? error.message : error}`]
  return leaksIn(bodyAsSent(exchange), result.body, "body")
}

/** The schemas keep all that they get, but for what is `writeOnly`. */
function leaksIn(sent: unknown, kept: unknown, path: string): string[] {
  if (typeof sent !== "object" || sent === null || sent === kept) return []
  return Object.entries(sent).flatMap(([key, part]) =>
    Object.hasOwn(Object(kept), key)
      ? leaksIn(part, Object(kept)[key], `${path}.${key}`)
      : [`${path}.${key} is writeOnly, and must not be sent`],
  )
}
