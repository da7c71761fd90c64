import type { IncomingMessage, ServerResponse } from "node:http"
import { pathOf } from "@routewright/typescript-common-runtime/server"

/** The query is left out, since it may hold a key. A reason may quote the request, so it is kept to one line. */
export function logWhenDone(
  req: IncomingMessage,
  res: ServerResponse,
  log: (line: string) => void,
  reason: () => string | undefined,
): void {
  const start = performance.now()
  res.once("close", () => {
    const took = `${Math.round(performance.now() - start)} ms`
    const line = `${req.method} ${pathOf(req.url ?? "")} ${res.statusCode} ${took} ${reason() ?? ""}`
    log(line.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, " ").trimEnd())
  })
}
