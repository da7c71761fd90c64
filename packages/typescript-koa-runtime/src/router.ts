import KoaRouter, { type RouterContext } from "@koa/router"
import {
  type Api,
  addParams,
  createDispatcher,
  type Match,
  NodeExchange,
  type Outgoing,
  requireWritable,
  setHeaders,
} from "@routewright/typescript-common-runtime/server"
import type { Next } from "koa"
import { KoaRuntimeError } from "./errors.ts"
import { registerLayer } from "./layer.ts"
import type { RouterMiddleware, RouterOptions } from "./types.ts"

export type Router = KoaRouter

/** The methods that `allowedMethods()` does not answer with 501, besides those of the API. */
const USUAL_METHODS = ["HEAD", "OPTIONS", "GET", "PUT", "PATCH", "POST", "DELETE"]

/** What a generated `createRouter` calls. */
export function buildRouter(api: Api, implementation: object, options: RouterOptions = {}): Router {
  const dispatcher = createDispatcher(api, implementation, options, KoaRuntimeError)
  const router = new KoaRouter({ methods: [...new Set([...USUAL_METHODS, ...dispatcher.methods])] })

  for (const method of dispatcher.methods) {
    const isRouted = (path: string) => dispatcher.find(method, path) !== undefined
    registerLayer(router, method, isRouted, (ctx, next) => {
      const match = dispatcher.find(method, ctx.captures?.at(-1) ?? "")
      if (match === undefined) return next()
      addParams(ctx.params, match)
      const prefix = ctx._matchedRoute === "/" ? "" : ctx._matchedRoute
      ctx._matchedRoute = ctx.routerPath = `${prefix}${match.route.path}`
      ctx._matchedRouteName = ctx.routerName = match.target.endpoint.info.operationId
      return run(match, 0, ctx, next)
    })
  }
  return router
}

/** Runs the operation's middleware from `index` on, and then the operation. */
async function run(
  match: Match<RouterMiddleware>,
  index: number,
  ctx: RouterContext,
  next: Next,
): Promise<unknown> {
  const { middleware, endpoint } = match.target
  const current = middleware[index]
  if (current !== undefined) return current(ctx, () => run(match, index + 1, ctx, next))
  const outgoing = await endpoint.serve(match, new NodeExchange(ctx.req, ctx.res, [ctx, next], ctx.request))
  try {
    return outgoing && send(outgoing, ctx)
  } catch (error) {
    throw endpoint.fail("response_validation", error)
  }
}

function send({ status, headers, body }: Outgoing, ctx: RouterContext): void {
  if (body?.kind === "json" && !body.isClosed) requireWritable(body.value)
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
  const type = res.getHeader("content-type") ?? ""
  response.body = body.kind === "json" ? body.value : body.kind === "data" ? body.data : body.readable
  if (res.getHeader("content-type") !== type) res.setHeader("content-type", type)

  if (body.kind !== "stream") return
  // koa-compress would hold items back.
  if (body.isLive) ctx.compress ??= false
  // Koa reports the faults of the stream that it sends, but middleware may have wrapped this one.
  body.readable.on("error", (error) => response.body === body.readable || ctx.onerror(error))
}
