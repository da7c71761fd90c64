import {
  type Api,
  activeTrace,
  addParams,
  createDispatcher,
  type Match,
  NodeExchange,
  noteAllowedMethods,
  sendReply,
  type Target,
} from "@routewright/typescript-common-runtime/server"
import express, {
  type NextFunction,
  type Request,
  type RequestHandler,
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
  const dispatcher = createDispatcher(api, implementation, options, ExpressRuntimeError)
  const routes = new Map<Target<RequestHandler>, Route>()
  const underWay = new WeakMap<Request, Match<RequestHandler>>()

  // A real route gives the user's middleware all of Express's rules, such as `next("route")`.
  const createRoute = (target: Target<RequestHandler>): Route => {
    const last: RequestHandler = (req, res, next) => {
      const match = underWay.get(req)
      return match ? serve(match, req, res, next) : next()
    }
    const route = new (Reflect.get(express, "Route"))(target.endpoint.info.path).all(
      ...target.middleware,
      last,
    )
    routes.set(target, route)
    return route
  }

  return express.Router({ mergeParams: true }).use(function routewright(req, res, next) {
    const { path } = req
    const match = dispatcher.find(req.method, path)
    if (match === undefined) {
      noteAllowedMethods(req, dispatcher.methodsAt(path))
      return next()
    }

    addParams(req.params, match)
    const { target } = match
    const route = routes.get(target) ?? createRoute(target)
    req.route = route
    trace(req, match)
    if (target.middleware.length === 0) return serve(match, req, res, next)
    underWay.set(req, match)
    route.dispatch(req, res, next)
  })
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
