import {
  type Api,
  activeTrace,
  addParams,
  colonPatternOf,
  createDispatcher,
  isPlainPath,
  type Match,
  type Prefix,
  pathBelow,
  pathOf,
} from "@routewright/typescript-common-runtime/server"
import { type Context, type Env, Hono, type MiddlewareHandler, type Next } from "hono"
import { every } from "hono/combine"
import { basePath, baseRoutePath } from "hono/route"
import { HonoRuntimeError } from "./errors.ts"
import { HonoExchange } from "./exchange.ts"
import { isInCreatedApp, noteAllowedMethods, report } from "./problems.ts"
import { responseOf, untilRead } from "./send.ts"
import type { RouterOptions } from "./types.ts"

export type Router<E extends Env = Env> = Hono<E>

type Found = Match<MiddlewareHandler>

/** What a generated `createRouter` calls. */
export function buildRouter<E extends Env = Env>(
  api: Api,
  implementation: object,
  options: RouterOptions<E> = {},
): Router<E> {
  const dispatcher = createDispatcher<MiddlewareHandler>(api, implementation, options, HonoRuntimeError)
  const router = new Hono<E>()

  const serve = async (match: Found, c: Context): Promise<Response> => {
    const { endpoint } = match.target
    const exchange = new HonoExchange(c)
    activeTrace()?.setRoute(baseRoutePath(c).replace(/\/$/, "") + colonPatternOf(match.route.path))
    try {
      const outgoing = await endpoint.serve(match, exchange)
      if (outgoing !== undefined) return responseOf(outgoing, c, exchange, report)
      if (!c.finalized)
        throw endpoint.fail(
          "request_handler",
          new TypeError("it returned SkipResponse without setting c.res"),
        )
      if (options.uploads) c.res = untilRead(c.res, exchange)
      return c.res
    } catch (error) {
      exchange.close(true)
      throw error
    }
  }
  const run = (match: Found, c: Context, next: Next) => {
    const { middleware } = match.target
    return middleware.length === 0 ? serve(match, c) : every(...middleware, () => serve(match, c))(c, next)
  }

  // Hono cannot express every path, and tries routes in the order of their adding. So each asks the description's table.
  for (const { method, path } of Object.values(api.operations)) {
    if (!isPlainPath(path)) continue
    router.on(method, colonPatternOf(path), (c, next) => {
      const match = dispatcher.find(c.req.method, pathBelowMount(c))
      return match?.route.path === path ? run(match, c, next) : next()
    })
  }

  return router.all("*", function routewright(c, next) {
    const path = pathBelowMount(c)
    const match = dispatcher.find(c.req.method, path)
    if (match === undefined) noteAllowedMethods(c, dispatcher.methodsAt(path))
    if (match === undefined || hasStraySlash(c, path, match)) return next()
    showParams(c, match)
    return run(match, c, next)
  })
}

/** By the patterns that routers are mounted under. */
const prefixes = new Map<string, Prefix>()

function pathBelowMount(c: Context): string {
  const pattern = baseRoutePath(c)
  // A variable with a regular expression may take any number of segments.
  const prefix = pattern.includes("{") ? segmentsOf(basePath(c)).map(() => undefined) : prefixOf(pattern)
  return pathBelow(prefix, pathOf(c.req.url)) ?? ""
}

function prefixOf(pattern: string): Prefix {
  const prefix = prefixes.get(pattern) ?? segmentsOf(pattern).map((it) => (/^:|\*/.test(it) ? undefined : it))
  prefixes.set(pattern, prefix)
  return prefix
}

function segmentsOf(path: string): string[] {
  return path.split("/").filter((it) => it !== "")
}

/** In a strict app, middleware for `/pets` does not run for `/pets/`, nor the other way round. So neither may the operation. */
function hasStraySlash(c: Context, path: string, { route, values }: Found): boolean {
  const isSlashDeclared = route.path !== "/" && route.path.endsWith("/")
  if (c.req.path !== "/" && c.req.path.endsWith("/")) return !isSlashDeclared && !values.at(-1)?.endsWith("/")
  return isSlashDeclared && !path.endsWith("/") && !isInCreatedApp(c)
}

/** Adds the variables that Hono has not matched to `c.req.param`. */
function showParams({ req }: Context, match: Found): void {
  const params: Record<string, string> = req.param()
  addParams(params, match)
  Reflect.set(req, "param", (name?: string) => (name === undefined ? { ...params } : params[name]))
}
