// Fastify's router cannot express every path, and orders overlapping ones in its own way. So each route has a
// constraint that asks the description's table, and Fastify goes on to the app's other routes where that says no.
import { METHODS } from "node:http"
import {
  addParams,
  createFinder,
  type FullDispatcher,
  type Match,
  pathBelow,
  pathOf,
  prefixOf,
  routeNameOf,
} from "@routewright/typescript-common-runtime/server"
import type {
  FastifyInstance,
  FastifyRequest,
  FastifySchema,
  RawRequestDefaultExpression as Raw,
  RouteHandler,
} from "fastify"
import { literalIn, routesFor, wildcardsFor } from "./patterns.ts"
import { omitBodyForHead } from "./send.ts"
import type { Hook } from "./types.ts"

const CONSTRAINT = "routewright"
const MATCH = Symbol("match")
/** A registered symbol, so that an app also hears from the routers of another copy of this runtime. */
const MOUNTED = Symbol.for("routewright.mounted")

type Claimed = Raw & { [MATCH]?: Match<Hook> }
type Claim = (raw: Claimed) => boolean
type MethodsAt = (target: string) => string[]

export function registerRoutes(
  scope: FastifyInstance,
  dispatcher: FullDispatcher<Hook>,
  handler: RouteHandler,
): void {
  const prefix = prefixOf(scope.prefix, literalIn)
  const claimOf = (paths?: ReadonlySet<string>): Claim => {
    const find = createFinder(dispatcher, prefix, paths)
    return (raw) => {
      const match = find(raw.method ?? "", raw.url ?? "")
      if (match !== undefined) raw[MATCH] = match
      return match !== undefined
    }
  }

  const methods = dispatcher.methods.filter((it) => METHODS.includes(it))
  for (const method of methods)
    if (!scope.supportedMethods.includes(method)) scope.addHttpMethod(method, { hasBody: true })
  if (!scope.hasConstraintStrategy(CONSTRAINT))
    scope.addConstraintStrategy({ name: CONSTRAINT, deriveConstraint: (raw) => raw, storage: createStorage })
  scope.decorateRequest("routeOptions", { getter: routeOptionsOf })

  const all = dispatcher.operations.filter((it) => methods.includes(it.method))
  for (const { method, url, paths } of routesFor(all)) {
    const isExact = [...paths].every((it) => routeNameOf("", it) === url && !it.includes(":"))
    scope.route({
      method,
      url,
      handler,
      exposeHeadRoute: false,
      constraints: { [CONSTRAINT]: claimOf(paths) },
      ...(!isExact && { onRequest: showParams }),
      ...(method === "HEAD" && { onSend: omitBodyForHead }),
    })
  }

  // These get what no pattern fits: a slash too many or too few, and values past `maxParamLength`.
  const methodsAt: MethodsAt = (target) => dispatcher.methodsAt(pathBelow(prefix, pathOf(target)) ?? "")
  const earlier = mountedOn(scope).push(methodsAt) - 1
  for (const url of wildcardsFor(all, earlier)) {
    scope.route({
      method: [...methods],
      url,
      handler,
      constraints: { [CONSTRAINT]: claimOf() },
      onRequest: showParams,
      onSend: omitBodyForHead,
      // For @fastify/swagger.
      schema: { hide: true } as FastifySchema,
    })
  }
}

export function matchOf(request: FastifyRequest): Match<Hook> {
  return (request.raw as Required<Claimed>)[MATCH]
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

/** Hooks go by `url`, so it names the operation's path, whichever route has brought the request. */
function routeOptionsOf(this: FastifyRequest): FastifyRequest["routeOptions"] {
  const options = Reflect.get(Object.getPrototypeOf(Object.getPrototypeOf(this)), "routeOptions", this)
  if (options.url === undefined) return options
  const url = routeNameOf(this.server.prefix, matchOf(this).route.path)
  return { ...options, url, method: this.method, config: { ...options.config, url, method: this.method } }
}

function showParams(request: FastifyRequest, _reply: unknown, done: () => void): void {
  const params = request.params as Record<string, unknown>
  delete params["*"]
  addParams(params, matchOf(request))
  done()
}
