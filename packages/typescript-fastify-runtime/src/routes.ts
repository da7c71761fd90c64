// Each operation is a route of its own, so that it has its own hooks and options. Fastify's router cannot express
// every path, and orders overlapping ones in its own way. So each route has a constraint that asks the
// description's table, and Fastify goes on to the app's other routes where that says no.
import { METHODS } from "node:http"
import {
  addParams,
  createFinder,
  type FullDispatcher,
  type Match,
  type OperationInfo,
  prefixOf,
  routeNameOf,
} from "@routewright/typescript-common-runtime/server"
import type {
  FastifyInstance,
  FastifyRequest,
  RawRequestDefaultExpression as Raw,
  RouteHandler,
  RouteOptions,
} from "fastify"
import { mountedOn } from "./mounted.ts"
import { isPlain, literalIn, patternOf, roomyPattern, urlOf } from "./patterns.ts"
import { omitBodyForHead } from "./send.ts"
import type { Hook } from "./types.ts"

const CONSTRAINT = "routewright"
const FINISH = Symbol("finish")
const MATCH = Symbol("match")

type Claimed = Raw & { [MATCH]?: Match<Hook> }
type Claim = (raw: Claimed) => boolean
type Route = Pick<OperationInfo, "method" | "path">

export function registerRoutes(
  scope: FastifyInstance,
  dispatcher: FullDispatcher<Hook>,
  handler: RouteHandler,
): void {
  const prefix = prefixOf(scope.prefix, literalIn)
  const { routers, routeCounts } = mountedOn(scope)
  routers.push({ dispatcher, prefix })
  for (const method of dispatcher.methods)
    if (METHODS.includes(method) && !scope.supportedMethods.includes(method))
      scope.addHttpMethod(method, { hasBody: true })
  if (!scope.hasConstraintStrategy(CONSTRAINT))
    scope.addConstraintStrategy({ name: CONSTRAINT, deriveConstraint: (raw) => raw, storage: createStorage })

  // This runs after the app's own `onRoute` hooks, which so see an ordinary route.
  scope.addHook("onRoute", (options) => Reflect.get(options, FINISH)?.(options))

  const register = (on: FastifyInstance, { method, path }: Route) => {
    const find = createFinder(dispatcher, prefix, path)
    const claim: Claim = (raw) => {
      const match = find(raw.method ?? "", raw.url ?? "")
      if (match !== undefined) raw[MATCH] = match
      return match !== undefined
    }
    const url = urlOf(path)
    const usual = patternOf(path)
    const key = `${method} ${scope.prefix}${usual}`.replace(/\/:\w+/g, "/:")
    const earlier = routeCounts.get(key) ?? 0
    routeCounts.set(key, earlier + 1)
    const pattern = on === scope ? url : roomyPattern(usual, path, earlier)
    const finish = (options: RouteOptions) => {
      options.constraints = { ...options.constraints, [CONSTRAINT]: claim }
      if (pattern !== url) options.url = scope.prefix.replace(/\/$/, "") + pattern
    }
    on.route({
      method,
      url,
      handler,
      exposeHeadRoute: false,
      ...{ [FINISH]: finish },
      ...(method === "HEAD" && { onSend: omitBodyForHead }),
    })
  }

  const config = scope.initialConfig as Config
  const routes = routesOf(dispatcher.operations, config.exposeHeadRoutes !== false)
  // With that option, Fastify cuts a variable's value at a semicolon.
  const cutsValues = config.useSemicolonDelimiter || config.routerOptions?.useSemicolonDelimiter
  const others = routes.filter(({ path }) => cutsValues || !isPlain(path))
  for (const route of routes) if (!cutsValues && isPlain(route.path)) register(scope, route)
  if (others.length === 0) return
  scope.register(async function routewrightPatterns(inner) {
    inner.decorateRequest("routeOptions", { getter: routeOptionsOf })
    onRequestHooksOf(inner).unshift(showParams)
    for (const route of others) register(inner, route)
  })
}

/** What Fastify's types leave out of `initialConfig`. */
interface Config {
  readonly exposeHeadRoutes?: boolean
  readonly useSemicolonDelimiter?: boolean
  readonly routerOptions?: { readonly useSemicolonDelimiter?: boolean }
}

function routesOf(operations: readonly Route[], answersHead: boolean): Route[] {
  const declared = new Set(operations.filter((it) => it.method === "HEAD").map((it) => it.path))
  const heads = operations.filter((it) => answersHead && it.method === "GET" && !declared.has(it.path))
  return [
    ...operations.filter((it) => METHODS.includes(it.method)),
    ...heads.map(({ path }) => ({ method: "HEAD", path })),
  ]
}

export function matchOf(request: FastifyRequest): Match<Hook> {
  return (request.raw as Required<Claimed>)[MATCH]
}

/**
 * The constraint's storage. Fastify stores a value under each route's `claim` function. It looks values up by
 * that function while it registers routes, and by the request while it serves.
 */
function createStorage<Value>() {
  const entries: { claim: unknown; value: Value }[] = []
  return {
    set: (claim: unknown, value: Value) => void entries.unshift({ claim, value }),
    get(key: unknown): Value | null {
      const isClaim = typeof key === "function"
      for (const { claim, value } of entries)
        if (isClaim ? claim === key : (claim as Claim)(key as Raw)) return value
      return null
    },
  }
}

/** Hooks read `routeOptions.url`, so it shows the operation's path even if Fastify has another pattern for it. */
function routeOptionsOf(this: FastifyRequest): FastifyRequest["routeOptions"] {
  const options = Reflect.get(Object.getPrototypeOf(Object.getPrototypeOf(this)), "routeOptions", this)
  if (options.url === undefined) return options
  const url = routeNameOf(this.server.prefix, matchOf(this).route.path)
  return { ...options, url, config: { ...options.config, url } }
}

/** The scope's own copy of the list. Fastify has no public way to run a hook before those of the app. */
function onRequestHooksOf(scope: FastifyInstance): Hook[] {
  const key = Object.getOwnPropertySymbols(scope).find((it) => it.description === "fastify.hooks")
  if (key === undefined)
    throw new Error("This version of Fastify is not supported: its hooks cannot be found")
  return Reflect.get(scope, key).onRequest
}

function showParams(request: FastifyRequest, _reply: unknown, done: () => void): void {
  const params = request.params as Record<string, unknown>
  const match = matchOf(request)
  delete params._
  if (!/\/\{[^{}]+\+\}$/.test(match.route.path)) delete params["*"]
  addParams(params, match)
  done()
}
