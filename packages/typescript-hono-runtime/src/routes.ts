// One Hono route serves all operations. This patches a request so that it reports its operation's route and
// parameters.
import { addParams, type Match, routeNameOf } from "@routewright/typescript-common-runtime/server"
import type { Context, HonoRequest } from "hono"
import type { RouterRoute } from "hono/types"
import { mountOf } from "./paths.ts"

const MATCH = Symbol("match")

type Routed = HonoRequest & { [MATCH]: Match<unknown> }
type MatchResult = [[[handler: unknown, route: RouterRoute], params: unknown][], ...unknown[]]

/** The getter through which `hono/route` reads a request's routes. Hono does not export its key. */
let routesKey: symbol | undefined

/** Makes `c.req.param` and `routePath(c)` give what they would if the operation had a route of its own. */
export function showRoute(c: Context, match: Match<unknown>): void {
  const req = c.req as Routed
  req[MATCH] = match
  req.param = param as HonoRequest["param"]
  routesKey ??= Object.getOwnPropertySymbols(Object.getPrototypeOf(req))[0]
  if (routesKey !== undefined) Object.defineProperty(req, routesKey, ROUTES)
}

function param(this: Routed, name?: string): unknown {
  const params = Object.getPrototypeOf(this).param.call(this)
  addParams(params, this[MATCH])
  return name === undefined ? params : Object.hasOwn(params, name) ? params[name] : undefined
}

const ROUTES: PropertyDescriptor = {
  configurable: true,
  get(this: Routed): MatchResult {
    const [matches, ...rest]: MatchResult = Reflect.get(Object.getPrototypeOf(this), routesKey ?? "", this)
    const { method, path } = this[MATCH].route
    const named = matches.map(([[handler, route], params], index): MatchResult[0][number] => {
      if (index !== this.routeIndex) return [[handler, route], params]
      return [[handler, { ...route, method, path: routeNameOf(mountOf(route), path) }], params]
    })
    return [named, ...rest]
  },
}
