import { rankByAccept } from "@routewright/typescript-common-runtime/server"
import { isBodiless, isSequence, type MediaKind } from "@routewright/typescript-common-runtime/wire"
import { type Declared, mapValues } from "../declared.ts"
import { required } from "../samples.ts"
import { endPaging, endPagingInHeaders } from "./paging.ts"
import { chooseResponse, parsePreferences } from "./preferences.ts"
import { redirectBody, redirectHeaders } from "./urls.ts"

/** As much of the web's `Request` as a made-up reply depends on. */
export interface MockRequest {
  /** With the origin at which the client has reached the mock. */
  readonly url: string
  readonly headers: { get(name: string): string | null }
}

/** What a handler would return. */
export interface Reply {
  readonly status: number
  readonly headers?: unknown
  readonly contentType?: string
  readonly body?: unknown
}

/** A handler's first argument. */
export interface Decoded {
  readonly query?: unknown
  readonly body?: unknown
}

/** The made-up reply to a valid request. */
export function replyTo(
  input: Decoded,
  request: MockRequest,
  declared: Declared,
  servers: readonly string[],
): Reply {
  const preferences = parsePreferences(request.headers.get("prefer") ?? undefined)
  const { code, status } = chooseResponse(declared.samples, preferences)
  if (status === undefined) return { status: code }
  const { headers: sampleHeaders = {}, content = {}, streamsByDefault } = declared.samples[status] ?? {}
  const { example } = preferences
  const here = new URL(request.url)
  // Whoever asks for an example by name may want the one that has a next page.
  const isLastPage = example === undefined

  const headers = declared.editorOf(mapValues(sampleHeaders, required), declared.response(status).headers)
  if (isLastPage) endPagingInHeaders(headers)
  redirectHeaders(headers, here, isLastPage)

  const offered = Object.keys(isBodiless(code) ? {} : content).filter(
    (it) => example === undefined || Object.hasOwn(content[it]?.examples ?? {}, example),
  )
  const kindOf = (mediaType: string) => declared.media(status, mediaType).kind
  const streams =
    (asksForStream(input) ?? streamsByDefault) ? offered.filter((it) => isSequence(kindOf(it))) : []
  const mediaType = preferredOf(streams.length > 0 ? streams : offered, kindOf, request)
  const sample = mediaType === undefined ? undefined : content[mediaType]
  if (mediaType === undefined || sample === undefined) return { status: code, headers: headers.value }

  const { kind, schema } = declared.media(status, mediaType)
  const body = declared.editorOf(
    required(example === undefined ? sample.body : sample.examples?.[example]),
    schema,
  )
  if (!isSequence(kind)) {
    if (isLastPage) endPaging(body)
    redirectBody(body, here, servers)
  }
  return {
    status: code,
    headers: headers.value,
    contentType: sample.contentType ?? mediaType,
    body: body.value,
  }
}

/** By `Accept`. JSON wins a tie. */
export function preferredOf(
  mediaTypes: readonly string[],
  kindOf: (mediaType: string) => MediaKind,
  { headers }: MockRequest,
): string | undefined {
  const jsonFirst = mediaTypes.toSorted((a, b) => Number(kindOf(b) === "json") - Number(kindOf(a) === "json"))
  return rankByAccept(jsonFirst, headers.get("accept") ?? undefined)[0]
}

/** OpenAI-style SDKs ask for a stream with `stream: true`, and still send `Accept: application/json`. */
function asksForStream({ body, query }: Decoded): boolean | undefined {
  return [body, query].map((part) => Object(part).stream).find((it) => typeof it === "boolean")
}
