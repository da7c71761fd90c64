import {
  isBodiless,
  isSequence,
  matchStatus,
  serializationOf,
} from "@routewright/typescript-common-runtime/wire"
import type { Call } from "../call.ts"
import type { DeclaredResponse, LazySchema } from "../descriptor.ts"
import { InvalidResponseError, type ResponseIssue, UndeclaredStatusError } from "../errors.ts"
import { discard } from "../transport/redirects.ts"
import type { Result } from "../types.ts"
import { jsonOrText, pickMedia, readUndescribed, readWhole } from "./body.ts"
import { readUpTo } from "./chunks.ts"
import { readItems } from "./items.ts"
import type { Limits } from "./limits.ts"
import { parserFor } from "./text.ts"
import { Unreadable } from "./unreadable.ts"

const LONGEST_UNDECLARED_BODY = 1024 * 1024

export interface Reading {
  readonly call: Call
  readonly limits: Limits
  /** The error to throw for a transfer that broke off. */
  readonly explain: (failure: unknown) => unknown
}

export async function readResponse(response: Response, reading: Reading): Promise<Result<number, unknown>> {
  const { call, limits, explain } = reading
  const { status } = response
  const { responses } = call.operation
  const failIn = (part: ResponseIssue["in"]) => (error: unknown) => {
    if (!(error instanceof Unreadable)) throw explain(error)
    discard(response)
    const issues = error.problems.map((problem) => ({ in: part, ...problem }))
    throw new InvalidResponseError(call.operationId, response, issues, { cause: error.cause })
  }

  if (!responses) {
    const body = await readUndescribed(response, limits).catch(failIn("body"))
    return { status, body, headers: {}, contentType: undefined, response }
  }
  // A browser shows a redirect that was not followed as status 0.
  const declared = matchStatus(responses, status)
  if (!declared || status === 0) throw await undeclared(response, reading)

  const headers = await readHeaders(response, declared, call).catch(failIn("header"))
  const body = await readBody(response, declared, reading, failIn("body")).catch(failIn("body"))
  return { status, ...body, headers, response }
}

async function undeclared(response: Response, { call, limits }: Reading): Promise<UndeclaredStatusError> {
  const isRedirect = response.status === 0 || (response.status < 400 && response.headers.has("location"))
  const advice = call.target ? ", which a sender never follows" : '; pass `redirect: "follow"` to follow it'
  const reason = isRedirect
    ? `the server answered with a redirect${advice}`
    : `the server answered with status ${response.status}, which the operation does not declare`
  const bytes = await readUpTo(response, Math.min(LONGEST_UNDECLARED_BODY, limits.body)).catch(
    () => undefined,
  )
  // It is only there to be looked at, and may be cut off within a character, so invalid bytes are replaced.
  const body = jsonOrText(new TextDecoder().decode(bytes), response)
  return new UndeclaredStatusError(call.operationId, reason, response, body)
}

async function readHeaders(response: Response, declared: DeclaredResponse, call: Call): Promise<object> {
  const { "set-cookie": cookieType, ...types } = declared.headers ?? {}
  const entries = Object.entries(types).flatMap(([name, type]) => {
    const text = response.headers.get(name)
    if (text === null) return []
    const how = serializationOf(declared.styles, name)
    return [[name, Unreadable.at([name], () => parserFor(declared).header(text, type, how))]]
  })
  const headers = Object(received(call, Object.fromEntries(entries), declared.headersSchema))
  // Cookies cannot be joined into one value, and a browser shows none, so no schema applies to them.
  return cookieType ? { ...headers, "set-cookie": response.headers.getSetCookie() } : headers
}

async function readBody(
  response: Response,
  { content }: DeclaredResponse,
  { call, limits }: Reading,
  fail: (error: unknown) => never,
): Promise<{ body: unknown; contentType: string | undefined }> {
  // A range or default may declare a body that these statuses cannot have.
  if (!content || isBodiless(response.status)) return { body: undefined, contentType: undefined }
  const media = pickMedia(content, response)
  const check = (value: unknown) => received(call, value, media.schema)
  const body = isSequence(media.kind)
    ? guarded(readItems(response, media, limits, check), fail)
    : check(await readWhole(response, media, limits))
  return { body, contentType: media.type }
}

/** The value as its schema gives it: judged, or only converted by the type mappings. */
function received({ judges }: Call, value: unknown, schema: LazySchema | undefined): unknown {
  const verdict = judges.incoming(value, schema)
  if (!verdict.ok) throw new Unreadable(verdict.problems, verdict.cause)
  return verdict.value
}

async function* guarded(
  items: AsyncIterable<unknown>,
  fail: (error: unknown) => never,
): AsyncGenerator<unknown> {
  try {
    yield* items
  } catch (error) {
    fail(error)
  }
}
