// On the way to another origin, fetch drops Authorization and cookies but passes on every other header.
import type { Call } from "../call.ts"
import { pageUrl } from "../request/base-url.ts"
import type { Placed } from "../request/credentials.ts"
import type { OutgoingRequest } from "../types.ts"

const REDIRECTS = [301, 302, 303, 307, 308]
const MOST_REDIRECTS = 20

/** These say what is wanted, and nothing of who wants it. */
const PUBLIC_HEADER =
  /^(accept(-language|-encoding|-charset)?|content-type|user-agent|range|if-(none-)?match|if-range|if-(un)?modified-since)$/
const DROPPED_BY_FETCH = /^(authorization|cookie)$/

/** Sends a request, and follows its redirects so that no header of the caller's reaches another origin. */
export async function fetchGuarded(
  call: Call,
  request: OutgoingRequest,
  credentials: readonly Placed[],
): Promise<Response> {
  const asked = call.target ? "manual" : (call.callOptions.redirect ?? call.options.redirect)
  const redirect = asked ?? (followsByDefault(call, credentials) ? "follow" : "manual")
  const hasPrivateHeaders = namesIn(request.headers).some(
    (it) => !PUBLIC_HEADER.test(it) && !DROPPED_BY_FETCH.test(it),
  )
  if (redirect !== "follow" || !hasPrivateHeaders) return fetchOnce(call, request, { redirect })

  // A browser hides where a redirect leads, so it can only be left to follow them, or kept from it.
  const page = pageUrl()
  if (page === undefined) return follow(call, request)
  if (asked) return fetchOnce(call, request, { redirect })
  const isAtHome = new URL(page).origin === request.url.origin
  return fetchOnce(call, request, isAtHome ? { redirect, mode: "same-origin" } : { redirect: "manual" })
}

/** A declared redirect is a result like any other. And a call is of no use where its API key cannot go. */
function followsByDefault({ operation: { responses = {} } }: Call, credentials: readonly Placed[]): boolean {
  const isApiKey = (placed: Placed) => placed.in === "header" && placed.name.toLowerCase() !== "authorization"
  return !REDIRECTS.some((status) => status in responses) && !credentials.some(isApiKey)
}

async function follow(call: Call, first: OutgoingRequest): Promise<Response> {
  let request = first
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    const response = await fetchOnce(call, request, { redirect: "manual" })
    const location = REDIRECTS.includes(response.status) ? response.headers.get("location") : null
    if (location === null) return response
    discard(response)
    request = redirected(request, response.status, new URL(location, request.url))
  }
  throw new TypeError(`there were more than ${MOST_REDIRECTS} redirects`)
}

/** By the Fetch Standard's rules, but for the headers. */
function redirected(request: OutgoingRequest, status: number, url: URL): OutgoingRequest {
  if (!/^https?:$/.test(url.protocol)) throw new TypeError("a redirect leads away from HTTP")
  const { method } = request
  const becomesGet =
    status === 303 ? method !== "GET" && method !== "HEAD" : status < 303 && method === "POST"
  const headers = new Headers(request.headers)
  for (const name of namesIn(headers)) {
    const isExposed = url.origin !== request.url.origin && !PUBLIC_HEADER.test(name)
    if (isExposed || (becomesGet && name.startsWith("content-"))) headers.delete(name)
  }
  return { ...request, url, headers, ...(becomesGet && { method: "GET", body: undefined }) }
}

/** Rejects also where the caller's own `fetch` throws. */
async function fetchOnce(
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

function namesIn(headers: Headers): string[] {
  const names: string[] = []
  headers.forEach((_, name) => void names.push(name))
  return names
}
