import KoaRouter, { type RouterContext } from "@koa/router"
import {
  type Api,
  activeTrace,
  addParams,
  createDispatcher,
  type Match,
  NodeExchange,
  redirectTo,
  respell,
  warnOfUnknownOptions,
  withDispatcher,
  withSpelling,
} from "@routewright/typescript-common-runtime/server"
import type { Next } from "koa"
import { KoaRuntimeError } from "./errors.ts"
import { type ParamCallback, registerLayer } from "./layer.ts"
import { registerNames } from "./names.ts"
import { send } from "./send.ts"
import type { RouterMiddleware, RouterOptions } from "./types.ts"

export type Router = KoaRouter

/** The methods that `allowedMethods()` does not answer with 501, besides those of the API. */
const USUAL_METHODS = ["HEAD", "OPTIONS", "GET", "PUT", "PATCH", "POST", "DELETE"]

/** What a generated `createRouter` calls. */
export function buildRouter(api: Api, implementation: object, options: RouterOptions = {}): Router {
  warnOfUnknownOptions("createRouter", options)
  const dispatcher = createDispatcher(api, implementation, options, KoaRuntimeError, { keepsJson: true })
  const router = new KoaRouter({ methods: [...new Set([...USUAL_METHODS, ...dispatcher.methods])] })

  for (const method of dispatcher.methods) {
    const isRouted = (path: string) => dispatcher.find(method, path) !== undefined
    registerLayer(router, method, isRouted, (paramCallbacks) => (ctx, next) => {
      const path = ctx.captures?.at(-1) ?? ""
      const match = dispatcher.find(method, path)
      if (match === undefined) return next()
      const canonical = respell(match, path)
      if (canonical !== undefined) {
        const redirect = redirectTo(withSpelling(ctx.originalUrl, path, canonical))
        return redirect ? send(redirect, ctx) : next()
      }

      addParams(ctx.params, match)
      const prefix = ctx._matchedRoute === "/" ? "" : ctx._matchedRoute
      const pattern = `${prefix}${match.route.path}`
      ctx._matchedRoute = ctx.routerPath = pattern
      ctx._matchedRouteName = ctx.routerName = match.target.endpoint.info.operationId
      const trace = activeTrace()
      trace?.setRoute(pattern)
      trace?.setLayer("koa", "router", pattern)
      const { middleware } = match.target
      const steps =
        paramCallbacks.length === 0
          ? middleware
          : [...stepsFor(match.route.names, paramCallbacks), ...middleware]
      return run(match, steps, ctx, next)
    })
  }
  registerNames(router, api.operations)
  return withDispatcher(router, dispatcher)
}

/** In the order of the path's variables, as for a route of the router's own. */
function stepsFor(names: readonly string[], callbacks: readonly ParamCallback[]): RouterMiddleware[] {
  return names
    .flatMap((name) => callbacks.filter((it) => it.name === name))
    .map(
      ({ name, callback }) =>
        (ctx, next) =>
          callback(ctx.params[name] ?? "", ctx, next),
    )
}

/** Runs the steps from `index` on, and then the operation. */
function run(
  match: Match<RouterMiddleware>,
  steps: readonly RouterMiddleware[],
  ctx: RouterContext,
  next: Next,
  index = 0,
): Promise<unknown> {
  const current = steps[index]
  if (current !== undefined)
    return new Promise((resolve) => resolve(current(ctx, () => run(match, steps, ctx, next, index + 1))))
  const exchange = new NodeExchange(ctx.req, ctx.res, [ctx, next], ctx.request)
  return match.target.endpoint.answer(match, exchange, (outgoing) => outgoing && send(outgoing, ctx))
}
