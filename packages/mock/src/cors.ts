import type { IncomingMessage, ServerResponse } from "node:http"
import type { CheckedReply } from "@routewright/typescript-common-runtime/server"

/** Lets a page of any origin call, with credentials too. True where that was all: the request was a preflight. */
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

/** Lets the page read a reply's headers. Those for CORS stay the mock's, whatever the description's examples say. */
export function exposed(reply: CheckedReply, req: IncomingMessage, res: ServerResponse): CheckedReply {
  const isOverruled = (name: string) =>
    req.headers.origin !== undefined && name.startsWith("access-control-") && res.hasHeader(name)
  const headers = new Map([...reply.headers].filter(([name]) => !isOverruled(name)))
  // With credentials a browser takes `*` for a name, so the headers are listed.
  res.setHeader("access-control-expose-headers", [...headers.keys()].join(", "))
  return { ...reply, headers }
}
