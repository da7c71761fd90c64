import {
  type Api,
  activeTrace,
  addParams,
  createDispatcher,
  type Match,
  NodeExchange,
  noteAllowedMethods,
  pathOf,
  type RouteTarget,
  redirectTo,
  respell,
  sendReply,
  warnOfUnknownOptions,
  withDispatcher,
  withSpelling,
} from "@routewright/typescript-common-runtime/server"
import express, {
  type NextFunction,
  type Request,
  type RequestHandler,
  type RequestParamHandler,
  type Response,
  type Router,
} from "express"
import { ExpressRuntimeError } from "./errors.ts"
import type { RouterOptions } from "./types.ts"

/** `express.Route`, which Express exports and its types do not. */
interface Route {
  dispatch: RequestHandler
}

/** What a generated `createRouter` calls. */
export function buildRouter(api: Api, implementation: object, options: RouterOptions = {}): Router {
  warnOfUnknownOptions("createRouter", options)
  const dispatcher = createDispatcher(api, implementation, options, ExpressRuntimeError)
  const routes = new Map<RouteTarget<RequestHandler>, Route>()
  const underWay = new WeakMap<Request, Match<RequestHandler>>()
  const paramCallbacks = new Map<string, RequestParamHandler[]>()

  // A real `Route`, so that the user's middleware can use all of Express's features, such as `next("route")`.
  const createRoute = ({ route: { path, names }, target }: Match<RequestHandler>): Route => {
    const forParam = (name: string) =>
      (paramCallbacks.get(name) ?? []).map(
        (callback): RequestHandler =>
          (req, res, next) =>
            callback(req, res, next, req.params[name], name),
      )
    const last: RequestHandler = (req, res, next) => {
      const match = underWay.get(req)
      return match ? serve(match, req, res, next) : next()
    }
    const route = new (Reflect.get(express, "Route"))(path).all(
      ...names.flatMap(forParam),
      ...target.middleware,
      last,
    )
    routes.set(target, route)
    return route
  }

  const router = express.Router({ mergeParams: true }).use(function routewright(req, res, next) {
    const { path } = req
    const match = dispatcher.find(req.method, path)
    if (match === undefined) {
      noteAllowedMethods(req, dispatcher.methodsAt(path))
      return next()
    }
    const canonical = respell(match, path)
    const url = withoutDroppedSlashes(req, path)
    if (canonical !== undefined || url !== req.originalUrl) {
      const redirect = redirectTo(withSpelling(url, path, canonical ?? path))
      return redirect ? sendReply(res, redirect, next) : next()
    }

    addParams(req.params, match)
    const { target } = match
    const route = routes.get(target) ?? createRoute(match)
    req.route = route
    trace(req, match)
    if (target.middleware.length === 0 && paramCallbacks.size === 0) return serve(match, req, res, next)
    underWay.set(req, match)
    route.dispatch(req, res, next)
  })

  // Express runs these callbacks only for variables that it has parsed itself.
  const { param } = router
  router.param = ((name: string, callback: RequestParamHandler) => {
    Reflect.apply(param, router, [name, callback])
    paramCallbacks.set(name, [...(paramCallbacks.get(name) ?? []), callback])
    routes.clear()
    return router
  }) as Router["param"]
  return withDispatcher(router, dispatcher)
}

/** Express 4 drops a second slash after a mount, so `/v1//admin` would pass a guard on `/v1/admin`. */
function withoutDroppedSlashes({ originalUrl, baseUrl }: Request, path: string): string {
  if (!originalUrl.includes("//") || baseUrl === "") return originalUrl
  const whole = pathOf(originalUrl)
  const rest = whole.endsWith(path) ? path : ""
  const mount = whole.slice(0, whole.length - rest.length).replace(/\/(?=\/|$)/g, "")
  return mount === baseUrl ? originalUrl.replace(whole, () => mount + rest) : originalUrl
}

function trace(req: Request, { route }: Match<RequestHandler>): void {
  const active = activeTrace()
  if (active === undefined) return
  const pattern = (active.mountPath ?? req.baseUrl) + route.path
  active.setRoute(pattern)
  active.setLayer("express", "request_handler", pattern)
}

function serve(match: Match<RequestHandler>, req: Request, res: Response, next: NextFunction): void {
  const exchange = new NodeExchange(req, res, [req, res, next])
  match.target.endpoint
    .answer(match, exchange, (outgoing) => outgoing && sendReply(res, outgoing, next))
    .catch(next)
}
