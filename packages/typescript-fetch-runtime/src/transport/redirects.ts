// On the way to another origin, fetch drops Authorization and cookies but passes on every other header.

import type { Call, Credentials } from "../call.ts"
import { pageUrl } from "../request/base-url.ts"
import type { OutgoingRequest } from "../types.ts"

export const REDIRECTS: readonly number[] = [301, 302, 303, 307, 308]

/** These say what is wanted, and nothing of who wants it. */
export const PUBLIC_HEADER: RegExp =
  /^(accept(-language|-encoding|-charset)?|content-type|user-agent|range|if-(none-)?match|if-range|if-(un)?modified-since)$/
const DROPPED_BY_FETCH = /^(authorization|cookie)$/

/** Sends a request, and follows its redirects so that no header of the caller's reaches another origin. */
export async function fetchGuarded(
  call: Call,
  request: OutgoingRequest,
  credentials: Credentials | undefined,
): Promise<Response> {
  const asked = call.callOptions.redirect ?? call.options.redirect
  const redirect = asked ?? (followsByDefault(call, credentials) ? "follow" : "manual")
  const hasPrivateHeaders = [...request.headers.keys()].some(
    (it) => !PUBLIC_HEADER.test(it) && !DROPPED_BY_FETCH.test(it),
  )
  if (redirect !== "follow" || !hasPrivateHeaders) return fetchOnce(call, request, { redirect })

  // A browser hides where a redirect leads, so it can only be left to follow them, or kept from it.
  const page = pageUrl()
  if (!page && call.abilities.follow) return call.abilities.follow(call, request)
  if (page && asked) return fetchOnce(call, request, { redirect })
  const isAtHome = page && new URL(page).origin === request.url.origin
  return fetchOnce(call, request, isAtHome ? { redirect, mode: "same-origin" } : { redirect: "manual" })
}

/** A declared redirect is a result like any other. And a call is of no use where its API key cannot go. */
function followsByDefault({ operation: { responses = {} } }: Call, credentials?: Credentials): boolean {
  return !REDIRECTS.some((status) => status in responses) && !credentials?.hasKeyInHeader()
}

/** Rejects also where the caller's own `fetch` throws. */
export async function fetchOnce(
  { options, callOptions }: Call,
  { url, method, headers, body, signal }: OutgoingRequest,
  redirecting: RequestInit,
): Promise<Response> {
  const {
    baseUrl,
    baseUrls,
    fetch: own,
    limits,
    middleware,
    retry,
    security,
    timeout,
    ...passedOn
  } = {
    ...options,
    ...callOptions,
  }
  const init = { ...passedOn, ...redirecting, method, headers, signal, ...(body !== undefined && { body }) }
  return (own ?? fetch)(url.href, init)
}

/** Frees the connection of a response that will not be read. */
export function discard(response: Response): void {
  if (!response.bodyUsed) response.body?.cancel().catch(() => undefined)
}
