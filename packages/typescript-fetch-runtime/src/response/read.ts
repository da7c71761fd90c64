import { isBodiless, isSequence, matchStatus } from "@routewright/typescript-common-runtime/wire"
import type { Incoming } from "../call.ts"
import type { DeclaredResponse } from "../descriptor.ts"
import { InvalidResponseError, type ResponseIssue, UndeclaredStatusError } from "../errors.ts"
import { Faulty } from "../faulty.ts"
import { discard } from "../transport/redirects.ts"
import type { Result } from "../types.ts"
import { excerptOf, pickMedia, readJson, received } from "./body.ts"

type Body = Pick<Result<number, unknown>, "body" | "contentType">

export async function readResponse(incoming: Incoming): Promise<Result<number, unknown>> {
  const { call, response } = incoming
  const { status } = response
  const { responses } = call.operation
  const declared = responses ? matchStatus(responses, status) : {}
  // A browser shows a redirect that was not followed as status 0.
  if (!declared || (responses && status === 0)) throw await undeclared(incoming)

  let part: ResponseIssue["in"] = "header"
  try {
    const headers = call.abilities.readHeaders?.(incoming, declared) ?? {}
    part = "body"
    return { status, ...(await readBody(incoming, declared)), headers, response }
  } catch (error) {
    throw await failureIn(incoming, part, error)
  }
}

/** The error that a call or a stream ends with, for one that came up while reading. */
export async function failureIn(
  incoming: Incoming,
  part: ResponseIssue["in"],
  error: unknown,
): Promise<unknown> {
  const { call, response, explain } = incoming
  if (!(error instanceof Faulty)) return explain(error)
  const body = await excerptOf(incoming)
  discard(response)
  const issues = error.problems.map((problem) => ({ in: part, ...problem }))
  return new InvalidResponseError(call.operationId, response, issues, { cause: error.cause, body })
}

async function undeclared(incoming: Incoming): Promise<UndeclaredStatusError> {
  const { call, response } = incoming
  const isRedirect = response.status === 0 || (response.status < 400 && response.headers.has("location"))
  const advice = call.receiver?.redirectAdvice ?? '; pass `redirect: "follow"` to follow it'
  const reason = isRedirect
    ? `the server answered with a redirect${advice}`
    : `the server answered with status ${response.status}, which the operation does not declare`
  const body = await excerptOf(incoming)
  discard(response)
  return new UndeclaredStatusError(call.operationId, reason, response, body)
}

async function readBody(incoming: Incoming, { content }: DeclaredResponse): Promise<Body> {
  const { abilities, operation } = incoming.call
  if (!operation.responses)
    return { body: await abilities.readUndescribed?.(incoming), contentType: undefined }
  // A range or default may declare a body that these statuses cannot have.
  if (!content || isBodiless(incoming.response.status)) return { body: undefined, contentType: undefined }
  const media = pickMedia(incoming, content)
  const value = await (abilities[`${media.kind}Reader`] ?? readJson)(incoming, media)
  const body = isSequence(media.kind) ? value : received(incoming, value, media.schema, media.convert)
  return { body, contentType: media.type }
}
