// How an answer differs from what its status declares.
import {
  essenceOf,
  isBodiless,
  matchMediaType,
  matchStatus,
} from "@routewright/typescript-common-runtime/wire"
import { InvalidResponseError } from "@routewright/typescript-fetch-runtime/errors"
import type { Api } from "../cases.ts"
import { type Fault, fault } from "../results/outcome.ts"
import type { RoundTrip } from "../sending/caller.ts"

export type Answered = RoundTrip & { readonly response: Response }

type Path = readonly (string | number)[]

export function faultsOfAnswer(answered: Answered, api: Api): Fault[] {
  const { operation, response, text } = answered
  const { status } = response
  const responses = api.operations[operation]?.responses
  if (!responses) return []
  const declared = matchStatus(responses, status)
  if (!declared) {
    const message = `The status ${status} is not declared, only ${Object.keys(responses).join(", ")}.`
    return [fault(`the status ${status} is not declared`, message)]
  }

  const types = declared.content?.map((it) => (typeof it === "string" ? it : it.type)) ?? []
  const sent = essenceOf(response.headers.get("content-type") ?? "")
  // Errors often come with a page or a problem that descriptions leave out.
  if (types.length === 0 && response.ok && text !== "")
    return [
      fault(
        `a ${status} has a body that is not declared`,
        `The answer has a body, and ${status} declares none.`,
      ),
    ]
  // The client is more lenient here than the description is.
  if (types.length > 0 && !isBodiless(status) && !(sent && matchMediaType(types, sent))) {
    const type = sent ? `The media type ${sent} is not declared` : "The answer has no media type"
    const cause = `a ${status} has ${sent ? `the undeclared media type ${sent}` : "no media type"}`
    return [fault(cause, `${type}; ${status} has ${types.join(", ")}.`)]
  }

  const setsCookie = api.setsCookies?.[operation]?.some((it) => responses[it] === declared)
  const lacksCookie = setsCookie && response.headers.getSetCookie().length === 0
  return [
    ...(lacksCookie ? [faultAt(["header", "set-cookie"], "is required")] : []),
    ...faultsOfContent(answered),
  ]
}

function faultsOfContent({ error, result, bodyAsSent }: RoundTrip): Fault[] {
  if (error instanceof InvalidResponseError)
    return error.issues.map((issue) => faultAt([issue.in, ...issue.path], issue.message))
  if (result) return leaksIn(bodyAsSent, result.body, ["body"])
  const reason = error instanceof Error ? error.message : error
  return [fault("the answer cannot be read", `The answer cannot be read: ${reason}`)]
}

/**
 * Finds `writeOnly` properties in an answer: they are all that the tests' schemas drop from `sent` to give
 * `kept`.
 */
function leaksIn(sent: unknown, kept: unknown, path: Path): Fault[] {
  if (typeof sent !== "object" || sent === null || sent === kept) return []
  return Object.entries(sent).flatMap(([key, part]) => {
    if (Object.hasOwn(Object(kept), key))
      return leaksIn(part, Object(kept)[key], [...path, Array.isArray(sent) ? Number(key) : key])
    // More of a stream's items may have come since the first ones were judged.
    return Array.isArray(sent) ? [] : [faultAt([...path, key], "is writeOnly, and must not be sent")]
  })
}

/** The cause names only the last property, since one model's fault shows wherever that model is used. */
function faultAt(path: Path, says: string): Fault {
  const name = path.findLast((key) => typeof key === "string")
  const subject = typeof path.at(-1) === "number" ? `an item of ${name}` : name
  return fault(`in the answer, ${subject} ${says}`, `${path.join(".")} ${says}`)
}
