import KoaRouter, { type RouterContext } from "@koa/router"
import {
  type Api,
  activeTrace,
  addParams,
  createDispatcher,
  type Match,
  NodeExchange,
} from "@routewright/typescript-common-runtime/server"
import type { Next } from "koa"
import { KoaRuntimeError } from "./errors.ts"
import { registerLayer } from "./layer.ts"
import { registerNames } from "./names.ts"
import { send } from "./send.ts"
import type { RouterMiddleware, RouterOptions } from "./types.ts"

export type Router = KoaRouter

/** The methods that `allowedMethods()` does not answer with 501, besides those of the API. */
const USUAL_METHODS = ["HEAD", "OPTIONS", "GET", "PUT", "PATCH", "POST", "DELETE"]

/** What a generated `createRouter` calls. */
export function buildRouter(api: Api, implementation: object, options: RouterOptions = {}): Router {
  const dispatcher = createDispatcher(api, implementation, options, KoaRuntimeError, { keepsJson: true })
  const router = new KoaRouter({ methods: [...new Set([...USUAL_METHODS, ...dispatcher.methods])] })

  for (const method of dispatcher.methods) {
    const isRouted = (path: string) => dispatcher.find(method, path) !== undefined
    registerLayer(router, method, isRouted, (ctx, next) => {
      const match = dispatcher.find(method, ctx.captures?.at(-1) ?? "")
      if (match === undefined) return next()
      addParams(ctx.params, match)
      const prefix = ctx._matchedRoute === "/" ? "" : ctx._matchedRoute
      const pattern = `${prefix}${match.route.path}`
      ctx._matchedRoute = ctx.routerPath = pattern
      ctx._matchedRouteName = ctx.routerName = match.target.endpoint.info.operationId
      const trace = activeTrace()
      trace?.setRoute(pattern)
      trace?.setLayer("koa", "router", pattern)
      return run(match, 0, ctx, next)
    })
  }
  registerNames(router, api.operations)
  return router
}

/** Runs the operation's middleware from `index` on, and then the operation. */
function run(
  match: Match<RouterMiddleware>,
  index: number,
  ctx: RouterContext,
  next: Next,
): Promise<unknown> {
  const { middleware, endpoint } = match.target
  const current = middleware[index]
  if (current !== undefined)
    return new Promise((resolve) => resolve(current(ctx, () => run(match, index + 1, ctx, next))))
  const exchange = new NodeExchange(ctx.req, ctx.res, [ctx, next], ctx.request)
  return endpoint.answer(match, exchange, (outgoing) => outgoing && send(outgoing, ctx))
}
