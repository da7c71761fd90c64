import {
  isBodiless,
  matchStatus,
  mediaKindOf,
  serializationOf,
} from "@routewright/typescript-common-runtime/wire"
import type { Call } from "../call.ts"
import type { DeclaredResponse } from "../descriptor.ts"
import { InvalidResponseError, type ResponseIssue, UndeclaredStatusError } from "../errors.ts"
import type { Result } from "../types.ts"
import { pickMedia, readItems, readUndeclared, readWhole } from "./body.ts"
import { parseHeader, parseJson } from "./text.ts"
import { Unreadable } from "./unreadable.ts"
import type { Validate } from "./validation.ts"

const LONGEST_UNDECLARED_BODY = 1024 * 1024

export interface Reading {
  readonly call: Call
  readonly validate: Validate
  /** The error to throw for a transfer that broke off. */
  readonly explain: (failure: unknown) => unknown
}

export async function readResponse(response: Response, reading: Reading): Promise<Result<number, unknown>> {
  const { call, validate, explain } = reading
  const { status } = response
  const { responses } = call.operation
  const failIn = (part: ResponseIssue["in"]) => (error: unknown) => {
    if (!(error instanceof Unreadable)) throw explain(error)
    if (!response.bodyUsed) response.body?.cancel().catch(() => undefined)
    const issues = error.problems.map((problem) => ({ in: part, ...problem }))
    throw new InvalidResponseError(call.operationId, response, issues, { cause: error.cause })
  }

  if (!responses) {
    const body = await readUndeclared(response).catch(failIn("body"))
    return { status, body, headers: {}, contentType: undefined, response }
  }
  // A browser shows a redirect that was not followed as status 0.
  const declared = matchStatus(responses, status)
  if (!declared || status === 0) throw await undeclared(call, response)

  const headers = await readHeaders(response, declared, validate).catch(failIn("header"))
  const body = await readBody(response, declared, validate, failIn("body")).catch(failIn("body"))
  return { status, ...body, headers, response }
}

async function undeclared({ operationId }: Call, response: Response): Promise<UndeclaredStatusError> {
  const isRedirect = response.status === 0 || (response.status < 400 && response.headers.has("location"))
  const reason = isRedirect
    ? 'the server answered with a redirect; pass `redirect: "follow"` to follow it'
    : `the server answered with status ${response.status}, which the operation does not declare`
  const body = await readUndeclared(response, LONGEST_UNDECLARED_BODY).catch(() => undefined)
  return new UndeclaredStatusError(operationId, reason, response, body)
}

async function readHeaders(
  response: Response,
  declared: DeclaredResponse,
  validate: Validate,
): Promise<object> {
  const { "set-cookie": cookieType, ...types } = declared.headers ?? {}
  const entries = Object.entries(types).flatMap(([name, type]) => {
    const text = response.headers.get(name)
    if (text === null) return []
    const how = serializationOf(declared.styles, name)
    const isJson = mediaKindOf(how.contentType ?? "") === "json"
    return [[name, Unreadable.at([name], () => (isJson ? parseJson(text) : parseHeader(text, type, how)))]]
  })
  const headers = Object(validate(Object.fromEntries(entries), declared.headersSchema))
  // Cookies cannot be joined into one value, and a browser shows none, so no schema applies to them.
  return cookieType ? { ...headers, "set-cookie": response.headers.getSetCookie() } : headers
}

async function readBody(
  response: Response,
  { content }: DeclaredResponse,
  validate: Validate,
  fail: (error: unknown) => never,
): Promise<{ body: unknown; contentType: string | undefined }> {
  // A range or default may declare a body that these statuses cannot have.
  if (!content || isBodiless(response.status)) return { body: undefined, contentType: undefined }
  const media = pickMedia(content, response)
  const check = (value: unknown) => validate(value, media.schema)
  const isStream = media.kind === "events" || media.kind === "json-lines"
  const body = isStream
    ? guarded(readItems(response, media, check), fail)
    : check(await readWhole(response, media))
  return { body, contentType: media.type }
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
