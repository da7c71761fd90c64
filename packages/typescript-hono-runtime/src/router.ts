import {
  type Api,
  activeTrace,
  type CheckedReply,
  createDispatcher,
  type Match,
  noteAllowedMethods,
  redirectTo,
  untilRead,
  warnOfUnknownOptions,
  withDispatcher,
  withSpelling,
} from "@routewright/typescript-common-runtime/server"
import { type Context, type Env, type Handler, Hono, type MiddlewareHandler, type Next } from "hono"
import { matchedRoutes, routePath } from "hono/route"
import type { RouterRoute } from "hono/types"
import { HonoRuntimeError } from "./errors.ts"
import { HonoExchange } from "./exchange.ts"
import { hasStraySlash, mountOf, pathBelowMount, respellFor } from "./paths.ts"
import { report } from "./problems.ts"
import { showRoute } from "./routes.ts"
import { responseOf } from "./send.ts"
import type { RouterOptions } from "./types.ts"

export type Router<E extends Env = Env> = Hono<E>

/** If uploads go to disk, only a body of up to this many bytes is also kept in memory for middleware. */
const KEPT_BESIDE_UPLOADS = 1024 * 1024

/** What a generated `createRouter` calls. */
export function buildRouter<E extends Env = Env>(
  api: Api,
  implementation: object,
  options: RouterOptions<E> = {},
): Router<E> {
  warnOfUnknownOptions("createRouter", options)
  const dispatcher = createDispatcher<MiddlewareHandler>(api, implementation, options, HonoRuntimeError)
  const keptLength = options.uploads ? KEPT_BESIDE_UPLOADS : Number.POSITIVE_INFINITY

  const serve = (match: Match<MiddlewareHandler>, c: Context): Promise<Response> => {
    const exchange = new HonoExchange(c, keptLength)
    const send = (outgoing: CheckedReply | undefined) => {
      if (outgoing !== undefined) return responseOf(outgoing, c, exchange, report)
      if (exchange.isTimedOut()) return c.res
      if (!c.finalized) throw new TypeError("it returned SkipResponse without setting c.res")
      if (options.uploads) c.res = untilRead(c.res, exchange)
      return c.res
    }
    return match.target.endpoint.answer(match, exchange, send, (error) => {
      exchange.close(true)
      throw error
    })
  }

  /** Calls `proceed` for a request that is an operation's. Any other is redirected or passed on. */
  const route = (
    proceed: (match: Match<MiddlewareHandler>, c: Context, next: Next) => Promise<unknown>,
  ): Handler =>
    function routewright(c, next) {
      const mount = mountOf(matchedRoutes(c)[c.req.routeIndex] as RouterRoute)
      const path = pathBelowMount(c, mount)
      const match = dispatcher.find(c.req.method, path)
      if (match === undefined) noteAllowedMethods(c, dispatcher.methodsAt(path))
      if (match === undefined || hasStraySlash(c, mount, match)) return next()
      const canonical = respellFor(match, path)
      if (canonical !== undefined) {
        const redirect = redirectTo(withSpelling(c.req.url, path, canonical))
        return redirect ? responseOf(redirect, c) : next()
      }
      showRoute(c, match)
      activeTrace()?.setRoute(routePath(c))
      return proceed(match, c, next)
    }

  // One Hono route serves all operations: Hono cannot express every path, and many routes would move the
  // whole app to its slower router.
  const router = withDispatcher(new Hono<E>(), dispatcher)
  if (dispatcher.mostMiddleware === 0) return router.all("*", route(serve))

  // Each middleware has a place in Hono's own chain, where an error becomes a response before `next()` returns.
  const underWay = new WeakMap<Context, Match<MiddlewareHandler>>()
  router.all(
    "*",
    route((match, c, next) => {
      underWay.set(c, match)
      return next()
    }),
  )
  for (let index = 0; index < dispatcher.mostMiddleware; index++) {
    router.all("*", function routewrightMiddleware(c, next) {
      const middleware = underWay.get(c)?.target.middleware[index]
      return middleware ? middleware(c, next) : next()
    })
  }
  return router.all("*", function routewrightOperation(c, next) {
    const match = underWay.get(c)
    return match ? serve(match, c) : next()
  })
}
