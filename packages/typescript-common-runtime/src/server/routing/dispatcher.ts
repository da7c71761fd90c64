import { writeKey } from "../../schema/values/value-type.ts"
import type { Api, Operations, Routes } from "../descriptor.ts"
import { Endpoint, type ErrorClass } from "../endpoint.ts"
import { type CommonRouterOptions, checkRouterOptions, forOperation } from "../options.ts"
import { settleSecurity } from "../security/handlers.ts"
import { hasMethod } from "../values.ts"
import { decodeLiteral } from "./segment.ts"
import { type RouteMatch, RouteTable } from "./table.ts"
import type { Route } from "./tree.ts"

export interface Target<Middleware> {
  readonly endpoint: Endpoint
  readonly middleware: readonly Middleware[]
}

export interface Match<Middleware> extends RouteMatch {
  readonly target: Target<Middleware>
}

/** All of a router that does not depend on the framework. */
export interface Dispatcher<Middleware> {
  /** Every method of the whole API. */
  readonly methods: readonly string[]
  /** Undefined also where the request is for another group's operation. */
  find(method: string, path: string): Match<Middleware> | undefined
}

/** What `createDispatcher` gives. Programs may make a `Dispatcher` of their own, so that type cannot grow. */
export interface FullDispatcher<Middleware> extends Dispatcher<Middleware> {
  /** The methods that `find` has an operation for at this path. */
  methodsAt(path: string): string[]
  isUnrivalled(route: Route): boolean
}

export interface Preferences {
  /** Leaves a JSON body as a value where it can, for a framework whose middleware expects to find one. */
  readonly keepsJson?: boolean
}

/** The routers of an API's groups share one table. */
const tables = new WeakMap<Routes, RouteTable>()

export function createDispatcher<Middleware>(
  api: Api,
  implementation: object,
  options: CommonRouterOptions<Middleware>,
  errorClass: ErrorClass,
  { keepsJson = false }: Preferences = {},
): FullDispatcher<Middleware> {
  requireHandlers(api.operations, implementation)
  checkRouterOptions(options)
  const setting = {
    api,
    implementation: implementation as Record<string, unknown>,
    errorClass,
    security: settleSecurity(api, options.security),
    options,
    keepsJson,
  }

  const targets = new Map<string, Map<string, Target<Middleware>>>()
  for (const [key, operation] of Object.entries(api.operations)) {
    const endpoint = new Endpoint(key, operation, setting)
    const chosen = forOperation(options.middleware, endpoint.info)
    const byMethod = targets.get(operation.path) ?? new Map()
    if (!byMethod.has(operation.method))
      byMethod.set(operation.method, { endpoint, middleware: chosen ?? [] })
    targets.set(operation.path, byMethod)
  }

  const routes =
    api.allRoutes ?? Object.fromEntries([...targets].map(([path, byMethod]) => [path, [...byMethod.keys()]]))
  const table = tables.get(routes) ?? new RouteTable(routes)
  tables.set(routes, table)

  const methods = [...new Set(["GET", "HEAD", ...Object.values(routes).flat()])]
  const byRoute = new Map(table.routes.map((route) => [route, targets.get(route.path)?.get(route.method)]))
  const find = (method: string, path: string) => {
    const match = table.find(method, path)
    const target = match && byRoute.get(match.route)
    return target && { route: match.route, values: match.values, target }
  }
  return {
    methods,
    find,
    methodsAt: (path) => methods.filter((method) => find(method, path)),
    isUnrivalled: (route) => table.isUnrivalled(route),
  }
}

/** Adds the path's variables to the framework's own `params`, as text, for the user's middleware. */
export function addParams(params: Record<string, unknown>, { route, values }: RouteMatch): void {
  route.names.forEach((name, index) => {
    writeKey(params, name, decodeLiteral(values[index] ?? ""))
  })
}

function requireHandlers(operations: Operations, implementation: object): void {
  const missing = Object.keys(operations).filter((key) => !hasMethod(implementation, key))
  if (missing.length > 0) throw new TypeError(`The implementation has no handler for ${missing.join(", ")}`)
}
