import {
  type Api,
  addParams,
  createDispatcher,
  type Match,
  type Outgoing,
  setHeaders,
} from "@routewright/typescript-common-runtime/server"
import express, {
  type NextFunction,
  type Request,
  type RequestHandler,
  type Response,
  type Router,
} from "express"
import { noteAllowedMethods } from "./allowed.ts"
import { ExpressRuntimeError } from "./errors.ts"
import type { RouterOptions } from "./types.ts"

/** What a generated `createRouter` calls. */
export function buildRouter(api: Api, implementation: object, options: RouterOptions = {}): Router {
  const dispatcher = createDispatcher(api, implementation, options, ExpressRuntimeError)
  const chains = new Map<readonly RequestHandler[], Router>()

  // A router of its own gives the user's middleware all of Express's rules, such as for async errors.
  const chainOf = (middleware: readonly RequestHandler[]): Router => {
    const chain = chains.get(middleware) ?? express.Router({ mergeParams: true }).use(...middleware)
    chains.set(middleware, chain)
    return chain
  }

  return express.Router({ mergeParams: true }).use(function routewright(req, res, next) {
    const { path } = req
    const match = dispatcher.find(req.method, path)
    if (match === undefined) {
      noteAllowedMethods(
        req,
        dispatcher.methods.filter((method) => dispatcher.find(method, path)),
      )
      return next()
    }

    addParams(req.params, match)
    req.route = { path: match.route.path, methods: { [match.route.method.toLowerCase()]: true }, stack: [] }
    const { middleware } = match.target
    if (middleware.length === 0) return serve(match, req, res, next)
    chainOf(middleware)(req, res, (error) => (error ? next(error) : serve(match, req, res, next)))
  })
}

function serve(match: Match<RequestHandler>, req: Request, res: Response, next: NextFunction): void {
  const { endpoint } = match.target
  endpoint.serve(match, { req, res, parsed: req, native: [req, res, next] }).then((outgoing) => {
    try {
      if (outgoing !== undefined) send(outgoing, res, next)
    } catch (error) {
      next(endpoint.fail("response_validation", error))
    }
  }, next)
}

function send({ status, headers, body }: Outgoing, res: Response, next: NextFunction): void {
  // This comes first because it can throw.
  const data =
    body?.kind === "json" ? JSON.stringify(body.value) : body?.kind === "data" ? body.data : undefined
  res.statusCode = status
  setHeaders(res, headers)
  if (body?.kind === "stream") {
    body.readable.on("error", next).pipe(res)
    // The compression middleware holds data back until it is told to flush.
    if (body.isLive) body.readable.on("data", () => Reflect.get(res, "flush")?.call(res))
    return
  }
  if (data !== undefined) res.setHeader("content-length", Buffer.byteLength(data))
  res.end(data)
}
