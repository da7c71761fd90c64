import { joinPairs, percentEncode } from "@routewright/typescript-common-runtime/wire"
import type { Call } from "../call.ts"
import { mediaIn, type Operation } from "../descriptor.ts"
import type { AnyInput } from "../types.ts"
import { encodeBody } from "./body.ts"
import type { Placed } from "./credentials.ts"
import { addCookie, addCookies, addHeaders, formatQuery, mergeHeaders, setHeader } from "./parameters.ts"
import { formatPath } from "./path.ts"

export interface BuiltRequest {
  readonly url: string
  readonly init: RequestInit
}

const REDIRECTS = [301, 302, 303, 307, 308]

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
  for (const { in: place, name, text } of credentials) {
    if (place === "header") setHeader(headers, name, text)
    else if (place === "cookie") addCookie(headers, name, text)
    else query.push(joinPairs([[name, percentEncode(text)]]))
  }
  mergeHeaders(headers, call.callOptions.headers)

  const url = baseUrlOf(call)
  url.pathname = url.pathname.replace(/\/$/, "") + formatPath(path, input.params, styles?.params)
  url.search = [url.search.slice(1), ...query].filter(Boolean).join("&")

  const { baseUrl, baseUrls, fetch, security, signal, timeout, ...passedOn } = {
    ...call.options,
    ...call.callOptions,
  }
  if (!fetch) checkFetchCanSend(method, body !== undefined)
  const redirect = followsRedirects(call.operation, credentials) ? "follow" : "manual"
  return {
    url: url.href,
    init: { redirect, ...passedOn, method, headers, ...(body && { body: body.content }) },
  }
}

function baseUrlOf({ api, key, operation, options, callOptions }: Call): URL {
  const general = options.baseUrl ?? api.baseUrl
  const own = operation.baseUrl === undefined ? undefined : (options.baseUrls?.[key] ?? operation.baseUrl)
  const page: string | undefined = Reflect.get(globalThis, "location")?.href
  const url = resolve(callOptions.baseUrl ?? own ?? "", resolve(general ?? "/", page)?.href)
  if (!url?.host) throw new TypeError("baseUrl must be an absolute URL, such as https://example.com/v1")
  if (url.username || url.password) throw new TypeError("baseUrl must not hold credentials; use security")
  return url
}

function resolve(url: string | URL, base: string | undefined): URL | undefined {
  return URL.canParse(String(url), base) ? new URL(url, base) : undefined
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

/**
 * A declared redirect is a result like any other. And on the way to another origin, fetch drops
 * `authorization` and cookies but would pass on an API key's header.
 */
function followsRedirects({ responses = {} }: Operation, credentials: readonly Placed[]): boolean {
  const isExposed = (placed: Placed) =>
    placed.in === "header" && placed.name.toLowerCase() !== "authorization"
  return !REDIRECTS.some((status) => status in responses) && !credentials.some(isExposed)
}

function checkFetchCanSend(method: string, hasBody: boolean): void {
  if (method === "TRACE" || method === "CONNECT") throw new TypeError(`fetch cannot send ${method}`)
  if (hasBody && (method === "GET" || method === "HEAD")) {
    throw new TypeError(`fetch cannot send a body with ${method}`)
  }
}
