import type { IncomingMessage, ServerResponse } from "node:http"

/** Lets a page of any origin call, with credentials too. True where that was all: the request was a preflight. */
export function allowAnyOrigin(req: IncomingMessage, res: ServerResponse): boolean {
  const {
    origin,
    "access-control-request-method": method,
    "access-control-request-headers": headers,
  } = req.headers
  res.setHeader("access-control-allow-origin", origin ?? "*")
  res.setHeader("access-control-allow-credentials", "true")
  if (req.method !== "OPTIONS" || method === undefined) {
    res.setHeader("access-control-expose-headers", "allow, content-disposition, www-authenticate")
    return false
  }
  res.setHeader("access-control-allow-methods", method)
  if (headers !== undefined) res.setHeader("access-control-allow-headers", headers)
  res.writeHead(204).end()
  return true
}

/** With credentials a browser takes `*` for a name, so the headers that a page may read are listed. */
export function expose(res: ServerResponse, names: readonly string[]): void {
  if (names.length > 0) res.appendHeader("access-control-expose-headers", names.join(", "))
}
