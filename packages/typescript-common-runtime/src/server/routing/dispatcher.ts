import { writeKey } from "../../schema/values/value-type.ts"
import type { Api, Routes } from "../descriptor.ts"
import type { Endpoint, ErrorClass } from "../endpoint.ts"
import { type CommonRouterOptions, checkRouterOptions, forOperation, type OperationInfo } from "../options.ts"
import { createEndpoints } from "./endpoints.ts"
import { decodeLiteral } from "./segment.ts"
import { type RouteMatch, RouteTable } from "./table.ts"
import type { Route } from "./tree.ts"

export interface RouteTarget<Middleware> {
  readonly endpoint: Endpoint
  readonly middleware: readonly Middleware[]
}

export interface Match<Middleware> extends RouteMatch {
  readonly target: RouteTarget<Middleware>
}

/** The part of a router that does not depend on the framework. */
export interface Dispatcher<Middleware> {
  /** Every method of the whole API. */
  readonly methods: readonly string[]
  /** Undefined also where the request is for an operation that this router leaves to others. */
  find(method: string, path: string): Match<Middleware> | undefined
}

/**
 * What `createDispatcher` returns. It is a separate type because users may implement the released
 * `Dispatcher`, which therefore cannot gain members.
 */
export interface FullDispatcher<Middleware> extends Dispatcher<Middleware> {
  /** The operations that `find` can give. */
  readonly operations: readonly OperationInfo[]
  /** The length of the longest list of middleware. */
  readonly mostMiddleware: number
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
  checkRouterOptions(options)
  const targets = new Map<string, Map<string, RouteTarget<Middleware>>>()
  for (const endpoint of createEndpoints(api, implementation, options, errorClass, keepsJson)) {
    const { method, path } = endpoint.info
    const middleware = forOperation(options.middleware, endpoint.info) ?? []
    const byMethod = targets.get(path) ?? new Map()
    if (!byMethod.has(method)) byMethod.set(method, { endpoint, middleware })
    targets.set(path, byMethod)
  }

  const routes = api.allRoutes ?? routesOf(api)
  const table = tables.get(routes) ?? new RouteTable(routes)
  tables.set(routes, table)

  const methods = [...new Set(["GET", "HEAD", ...Object.values(routes).flat()])]
  const byRoute = new Map(table.routes.map((route) => [route, targets.get(route.path)?.get(route.method)]))
  const served = [...byRoute.values()].filter((target) => target !== undefined)
  const find = (method: string, path: string) => {
    const match = table.find(method, path)
    const target = match && byRoute.get(match.route)
    return target && { route: match.route, values: match.values, target }
  }
  return {
    methods,
    operations: served.map(({ endpoint }) => endpoint.info),
    mostMiddleware: served.reduce((most, { middleware }) => Math.max(most, middleware.length), 0),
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

function routesOf({ operations }: Api): Routes {
  const routes = new Map<string, string[]>()
  for (const { method, path } of Object.values(operations))
    routes.set(path, [...(routes.get(path) ?? []), method])
  return Object.fromEntries(routes)
}
