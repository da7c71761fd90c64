import { joinPairs, percentEncode } from "@routewright/typescript-common-runtime/wire"
import type { Call } from "../call.ts"
import { mediaIn, type Operation } from "../descriptor.ts"
import type { AnyInput, OutgoingRequest } from "../types.ts"
import { baseUrlOf } from "./base-url.ts"
import { encodeBody } from "./body.ts"
import type { Placed } from "./credentials.ts"
import {
  addCookie,
  addCookies,
  addHeaders,
  formatQuery,
  headerParameter,
  mergeHeaders,
  setHeader,
} from "./parameters.ts"
import { formatPath } from "./path.ts"

type BuiltRequest = Pick<OutgoingRequest, "method" | "url" | "headers" | "body">

// Servers decode cookies, so `%` is escaped along with what RFC 6265 forbids. The rest of a key stays as it is.
const BEYOND_A_COOKIE = /[^!#$&-+\--:<-[\]-~]/gu

/** Throws where the input cannot be written, with a message that quotes no value. */
export function buildRequest(call: Call, input: AnyInput, credentials: readonly Placed[]): BuiltRequest {
  const { method, path, styles } = call.operation
  const encoded = encodeBody(call.operation.body, input)
  // Some descriptions give every GET an empty form.
  const body = method === "GET" && encoded?.content === "" ? undefined : encoded
  const query = formatQuery(input.query, styles?.query)

  const headers = new Headers()
  const accepted = acceptedBy(call.operation)
  if (accepted) setHeader(headers, "accept", accepted)
  mergeHeaders(headers, call.options.headers)
  addHeaders(headers, input.headers, styles?.headers)
  addCookies(headers, input.cookies, styles?.cookies)
  if (body) setHeader(headers, "content-type", body.type)
  const hasOwnAuthorization = headerParameter(input, "authorization") !== undefined
  for (const { in: place, name, text } of credentials) {
    if (place === "query") query.push(joinPairs([[name, percentEncode(text)]]))
    else if (place === "cookie") addCookie(headers, name, text.replace(BEYOND_A_COOKIE, percentEncode))
    else if (!hasOwnAuthorization || name.toLowerCase() !== "authorization") setHeader(headers, name, text)
  }
  mergeHeaders(headers, call.callOptions.headers)

  const url = call.target ? new URL(call.target.url) : baseUrlOf(call)
  if (!call.target)
    url.pathname = url.pathname.replace(/\/$/, "") + formatPath(path, input.params, styles?.params)
  url.search = [url.search.slice(1), ...query].filter(Boolean).join("&")

  if (!call.options.fetch) checkFetchCanSend(method, body !== undefined)
  return { method, url, headers, body: body?.content }
}

/** Every declared media type. Where a response also comes as JSON, which is typed in full, JSON is preferred. */
function acceptedBy({ responses = {} }: Operation): string {
  const accepted = new Map<string, string>()
  for (const { content } of Object.values(responses)) {
    const declared = mediaIn(content)
    const hasJson = declared.some(({ kind }) => kind === "json")
    for (const { type, kind } of declared) {
      if (!accepted.has(type)) accepted.set(type, hasJson && kind !== "json" ? `${type};q=0.9` : type)
    }
  }
  return [...accepted.values()].join(", ")
}

function checkFetchCanSend(method: string, hasBody: boolean): void {
  if (method === "TRACE" || method === "CONNECT") throw new TypeError(`fetch cannot send ${method}`)
  if (hasBody && (method === "GET" || method === "HEAD")) {
    throw new TypeError(`fetch cannot send a body with ${method}`)
  }
}
