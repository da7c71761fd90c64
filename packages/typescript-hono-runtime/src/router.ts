import {
  type Api,
  activeTrace,
  type CheckedReply,
  createDispatcher,
  type Match,
  noteAllowedMethods,
  pathOf,
  untilRead,
} from "@routewright/typescript-common-runtime/server"
import { type Context, type Env, Hono, type MiddlewareHandler } from "hono"
import { every } from "hono/combine"
import { baseRoutePath, routePath } from "hono/route"
import { HonoRuntimeError } from "./errors.ts"
import { HonoExchange } from "./exchange.ts"
import { report } from "./problems.ts"
import { hasStraySlash, pathBelowMount, showRoute } from "./routes.ts"
import { responseOf } from "./send.ts"
import type { RouterOptions } from "./types.ts"

export type Router<E extends Env = Env> = Hono<E>

/** What a generated `createRouter` calls. */
export function buildRouter<E extends Env = Env>(
  api: Api,
  implementation: object,
  options: RouterOptions<E> = {},
): Router<E> {
  const dispatcher = createDispatcher<MiddlewareHandler>(api, implementation, options, HonoRuntimeError)

  const serve = (match: Match<MiddlewareHandler>, c: Context): Promise<Response> => {
    const exchange = new HonoExchange(c)
    const send = (outgoing: CheckedReply | undefined) => {
      if (outgoing !== undefined) return responseOf(outgoing, c, exchange, report)
      if (!c.finalized) throw new TypeError("it returned SkipResponse without setting c.res")
      if (options.uploads) c.res = untilRead(c.res, exchange)
      return c.res
    }
    return match.target.endpoint.answer(match, exchange, send, (error) => {
      exchange.close(true)
      throw error
    })
  }

  // One route for all. Hono cannot express every path, and a large API would put the whole app on its slower router.
  return new Hono<E>().all("*", function routewright(c, next) {
    const mount = baseRoutePath(c)
    const path = pathBelowMount(c, mount, pathOf(c.req.url))
    const match = dispatcher.find(c.req.method, path)
    if (match === undefined) noteAllowedMethods(c, dispatcher.methodsAt(path))
    if (match === undefined || hasStraySlash(c, mount, path, match)) return next()
    showRoute(c, match)
    activeTrace()?.setRoute(routePath(c))
    const { middleware } = match.target
    return middleware.length === 0 ? serve(match, c) : every(...middleware, () => serve(match, c))(c, next)
  })
}
