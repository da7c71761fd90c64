import {
  type CheckedReply,
  isAdditive,
  webBodyOf,
  withoutBody,
} from "@routewright/typescript-common-runtime/server"
import type { Context } from "hono"
import type { StatusCode } from "hono/utils/http-status"
import { bindingsOf, HonoExchange } from "./exchange.ts"

/** The response, with the headers that middleware has set. */
export function responseOf(
  reply: CheckedReply,
  c: Context,
  exchange: HonoExchange = new HonoExchange(c),
  onFault: (error: unknown, c: Context) => void = () => {},
): Response {
  const outgoing = exchange.method === "HEAD" ? withoutBody(reply) : reply
  const { headers } = outgoing
  const status = outgoing.status as StatusCode
  const body = webBodyOf(outgoing, exchange, (error) => onFault(error, c)) as Parameters<
    Context["newResponse"]
  >[0]
  const type = headers.get("content-type")
  if (body === null && type === undefined) keepUntyped(c)
  if (type !== undefined && headers.size === 1) return c.newResponse(body, status, { "content-type": type })
  const res = outgoing.body?.kind === "stream" ? bindingsOf(c)?.outgoing : undefined
  // Node's `flushHeaders` writes HTTP/1 headers as UTF-8, whereas every other way of sending them uses
  // Latin-1.
  if (res) res.flushHeaders = () => void res.write(Buffer.alloc(0))
  // Hono lets the context's headers overrule those of the response.
  for (const [name, lines] of headers) {
    for (const [index, line] of [lines].flat().entries())
      c.header(name, line, { append: index > 0 || isAdditive(name) })
  }
  return c.newResponse(body, status)
}

/**
 * @hono/node-server 1 gives an empty response the type text/plain. This removes it, since a cache may copy it
 * from a 304 to its stored response.
 */
function keepUntyped(c: Context): void {
  const res = bindingsOf(c)?.outgoing
  if (res === undefined) return
  const { writeHead } = res
  res.writeHead = (status: number, headers?: unknown) => {
    const given: Record<string, unknown> = Object(headers)
    if (given["content-type"] === "text/plain; charset=UTF-8" && c.res.body === null)
      delete given["content-type"]
    return Reflect.apply(writeHead, res, [status, headers])
  }
}
