// Between Hono's routing, which has found the mount, and the description's, which finds the operation.
import {
  addParams,
  type Match,
  type Prefix,
  pathBelow,
  prefixOf,
  routeNameOf,
} from "@routewright/typescript-common-runtime/server"
import type { Context, HonoRequest } from "hono"
import { basePath } from "hono/route"
import type { RouterRoute } from "hono/types"
import { isInCreatedApp } from "./problems.ts"

/** By the patterns that routers are mounted under. */
const prefixes = new Map<string, Prefix>()

export function pathBelowMount(c: Context, mount: string, path: string): string {
  return pathBelow(prefixAt(c, mount), path) ?? ""
}

function prefixAt(c: Context, mount: string): Prefix {
  // A variable with a regular expression may take any number of segments.
  if (mount.includes("{")) return prefixOf(basePath(c), () => undefined)
  let prefix = prefixes.get(mount)
  if (prefix === undefined) {
    prefix = prefixOf(mount, (segment) => (/^:|\*/.test(segment) ? undefined : segment))
    prefixes.set(mount, prefix)
  }
  return prefix
}

/** In a strict app, middleware for `/pets` does not run for `/pets/`, nor the other way round. So neither may the operation. */
export function hasStraySlash(
  c: Context,
  mount: string,
  path: string,
  { route, values }: Match<unknown>,
): boolean {
  const isSlashDeclared = (route.path === "/" ? mount : route.path).endsWith("/")
  if (c.req.path.endsWith("/")) return !isSlashDeclared && !values.at(-1)?.endsWith("/")
  return isSlashDeclared && !path.endsWith("/") && !isInCreatedApp(c)
}

const MATCH = Symbol("match")

type Routed = HonoRequest & { [MATCH]: Match<unknown> }
type MatchResult = [[[handler: unknown, route: RouterRoute], params: unknown][], ...unknown[]]

/** The getter through which `hono/route` reads a request's routes. Hono does not export its key. */
let routesKey: symbol | undefined

/** Has `c.req.param` and `routePath(c)` speak of the operation, as they would for a route of its own. */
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
      return [[handler, { ...route, method, path: routeNameOf(route.basePath, path) }], params]
    })
    return [named, ...rest]
  },
}
