import type { IncomingMessage, ServerResponse } from "node:http"
import type { CheckedReply } from "@routewright/typescript-common-runtime/server"

/**
 * Sets CORS headers that admit any origin, with credentials. Returns true if it has answered a preflight
 * request.
 */
export function allowAnyOrigin(req: IncomingMessage, res: ServerResponse): boolean {
  const {
    origin,
    "access-control-request-method": method,
    "access-control-request-headers": headers,
  } = req.headers
  res.setHeader("access-control-allow-origin", origin ?? "*")
  res.setHeader("access-control-allow-credentials", "true")
  if (req.method !== "OPTIONS" || method === undefined) return false
  res.setHeader("access-control-allow-methods", method)
  if (headers !== undefined) res.setHeader("access-control-allow-headers", headers)
  res.writeHead(204).end()
  return true
}

/**
 * Exposes a reply's headers to browser scripts. The mock's own CORS headers win over any that the description
 * declares.
 */
export function exposed(reply: CheckedReply, req: IncomingMessage, res: ServerResponse): CheckedReply {
  const isOverruled = (name: string) =>
    req.headers.origin !== undefined && name.startsWith("access-control-") && res.hasHeader(name)
  const headers = new Map([...reply.headers].filter(([name]) => !isOverruled(name)))
  // On a request with credentials, browsers do not treat `*` as a wildcard, so the headers are listed.
  res.setHeader("access-control-expose-headers", [...headers.keys()].join(", "))
  return { ...reply, headers }
}
