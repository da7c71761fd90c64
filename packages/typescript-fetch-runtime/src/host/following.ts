import { escapeAscii } from "@routewright/typescript-common-runtime/wire"
import type { Call } from "../call.ts"
import { resolve } from "../request/base-url.ts"
import { discard, fetchOnce, PUBLIC_HEADER, REDIRECTS } from "../transport/redirects.ts"
import type { OutgoingRequest } from "../types.ts"
import { BadRedirect, TOO_MANY_REDIRECTS } from "./failures.ts"

const MOST_REDIRECTS = 20

/** Follows redirects one by one, and takes the caller's headers off on the way to another origin. */
export async function follow(call: Call, first: OutgoingRequest): Promise<Response> {
  let request = first
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    const response = await fetchOnce(call, request, { redirect: "manual" })
    const location = REDIRECTS.includes(response.status) ? response.headers.get("location") : null
    if (location === null) return response
    discard(response)
    // A header has a character for each byte, so those of raw UTF-8 are escaped one by one.
    const url = resolve(location.replace(/[\x80-\xff]/g, escapeAscii), request.url.href)
    if (!url || !/^https?:$/.test(url.protocol)) throw new BadRedirect("a redirect leads to no HTTP URL")
    request = redirected(request, response.status, url)
  }
  throw new BadRedirect(TOO_MANY_REDIRECTS)
}

/** Follows the Fetch Standard, except that more headers are removed. */
function redirected(request: OutgoingRequest, status: number, url: URL): OutgoingRequest {
  const { method } = request
  const becomesGet =
    status === 303 ? method !== "GET" && method !== "HEAD" : status < 303 && method === "POST"
  const headers = new Headers(request.headers)
  for (const name of request.headers.keys()) {
    const isExposed = url.origin !== request.url.origin && !PUBLIC_HEADER.test(name)
    if (isExposed || (becomesGet && name.startsWith("content-"))) headers.delete(name)
  }
  return { ...request, url, headers, ...(becomesGet && { method: "GET", body: undefined }) }
}
