import { type CheckedReply, readableOf, setHeaders } from "@routewright/typescript-common-runtime/server"
import type { Context } from "koa"

/** Leaves the reply in the context, for Koa to write once all middleware has run. */
export function send(
  { status, headers, body }: CheckedReply,
  ctx: Pick<Context, "res" | "response" | "onerror">,
): void {
  const { res, response } = ctx
  if (body === undefined) {
    // Under a JSON type Koa sends a null body as "null", and it turns the status into 204.
    res.removeHeader("content-type")
    response.body = null
  }
  response.status = status
  setHeaders(res, headers)
  if (body === undefined) return

  // With the type set, Koa has no need to look one up. It still replaces some JSON types with its own.
  const type = headers.get("content-type") ?? ""
  if (body.kind !== "stream") response.body = body.kind === "json" ? body.value : body.data
  else {
    const readable = readableOf(body, res)
    response.body = readable
    // koa-compress would hold items back.
    if (body.isLive && !("compress" in ctx)) Reflect.set(ctx, "compress", false)
    // Koa reports the faults of the stream that it sends, but middleware may have wrapped this one.
    readable.on("error", (error) => response.body === readable || ctx.onerror(error))
  }
  if (res.getHeader("content-type") !== type) res.setHeader("content-type", type)
}
