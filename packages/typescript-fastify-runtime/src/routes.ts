// Fastify's router cannot express every path, and orders overlapping ones in its own way. So each route has a
// constraint that asks the description's table, and Fastify goes on to the app's other routes where that says no.
import { METHODS } from "node:http"
import {
  addParams,
  colonPatternOf,
  type Dispatcher,
  isPlainPath,
  type Match,
  type Operations,
  pathBelow,
  pathOf,
} from "@routewright/typescript-common-runtime/server"
import type {
  FastifyInstance,
  FastifyRequest,
  RawRequestDefaultExpression as Raw,
  RouteHandler,
} from "fastify"
import type { Hook } from "./types.ts"

const CONSTRAINT = "routewright"
const MATCH = Symbol("match")
/** A registered symbol, so that an app also hears from the routers of another copy of this runtime. */
const MOUNTED = Symbol.for("routewright.mounted")
/** Fastify allows 31 routes for one pattern. */
const ROUTERS_PER_WILDCARD = 25

type Claim = (raw: Raw) => boolean
type MethodsAt = (target: string) => string[]

export function registerRoutes(
  scope: FastifyInstance,
  operations: Operations,
  dispatcher: Dispatcher<Hook>,
  handler: RouteHandler,
): void {
  const segments = scope.prefix.split("/").filter((it) => it !== "")
  const prefix = segments.map((it) =>
    /[:*]/.test(it.replaceAll("::", "")) ? undefined : it.replaceAll("::", ":"),
  )
  const below = (target = "") => pathBelow(prefix, pathOf(target)) ?? ""
  const claimOf =
    (path?: string): Claim =>
    (raw) => {
      const match = dispatcher.find(raw.method ?? "", below(raw.url))
      const isClaimed = match !== undefined && (path === undefined || match.route.path === path)
      return isClaimed && Reflect.set(raw, MATCH, match)
    }

  const methods = dispatcher.methods.filter((it) => METHODS.includes(it))
  for (const method of methods)
    if (!scope.supportedMethods.includes(method)) scope.addHttpMethod(method, { hasBody: true })
  if (!scope.hasConstraintStrategy(CONSTRAINT))
    scope.addConstraintStrategy({ name: CONSTRAINT, deriveConstraint: (raw) => raw, storage: createStorage })
  scope.decorateRequest("routeOptions", { getter: routeOptionsOf })

  const shared = { handler, exposeHeadRoute: false }
  const all = Object.values(operations)
  for (const { method, path } of all.filter((it) => isPlainPath(it.path) && methods.includes(it.method)))
    scope.route({
      ...shared,
      method,
      url: colonPatternOf(path),
      constraints: { [CONSTRAINT]: claimOf(path) },
    })

  // These get the rest: other paths, HEAD, a slash too many, and values past `maxParamLength`.
  const earlier = mountedOn(scope).push((target) => dispatcher.methodsAt(below(target))) - 1
  const length = 1 + Math.floor(earlier / ROUTERS_PER_WILDCARD)
  for (const start of new Set(all.map(({ path }) => path.slice(0, length).replace(/[^\w/].*|(?<=.)\/$/, ""))))
    scope.route({
      ...shared,
      method: [...methods],
      url: `${start}*`,
      constraints: { [CONSTRAINT]: claimOf() },
      onRequest,
    })
}

export function matchOf(request: FastifyRequest): Match<Hook> {
  return Reflect.get(request.raw, MATCH)
}

/** The methods that the app's routers have for the request's path. */
export function allowedMethodsOf(request: FastifyRequest): string[] {
  return mountedOn(request.server).flatMap((methodsAt) => methodsAt(request.url))
}

function mountedOn({ server }: FastifyInstance): MethodsAt[] {
  if (!(MOUNTED in server)) Reflect.set(server, MOUNTED, [])
  return Reflect.get(server, MOUNTED)
}

/** Fastify stores a value for each route's claim. It asks with that claim at first, and later with requests. */
function createStorage<Value>() {
  const values = new Map<unknown, Value>()
  return {
    set: (claim: unknown, value: Value) => void values.set(claim, value),
    get(key: unknown): Value | null {
      if (typeof key === "function") return values.get(key) ?? null
      for (const [claim, value] of values) if ((claim as Claim)(key as Raw)) return value
      return null
    },
  }
}

/** Hooks go by `url`, so it names the operation's path, whichever route has brought the request. */
function routeOptionsOf(this: FastifyRequest): FastifyRequest["routeOptions"] {
  const options = Reflect.get(Object.getPrototypeOf(Object.getPrototypeOf(this)), "routeOptions", this)
  if (!options.url?.endsWith("*")) return options
  const url = this.server.prefix.replace(/\/$/, "") + colonPatternOf(matchOf(this).route.path)
  return { ...options, url, method: this.method, config: { ...options.config, url, method: this.method } }
}

function onRequest(request: FastifyRequest, _reply: unknown, done: () => void): void {
  addParams(request.params as Record<string, unknown>, matchOf(request))
  done()
}
