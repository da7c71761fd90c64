import { maxHeaderSize, Server } from "node:http"
import type { ListenOptions } from "node:net"
import cors, { type FastifyCorsOptions } from "@fastify/cors"
import {
  addressOf,
  type Closable,
  type CloseOptions,
  type CommonAppOptions,
  closerOf,
  createDocsAnswers,
  createSpeller,
  type Listening,
  listenOptionsOf,
  pathOf,
  type Speller,
  settleBasePath,
  warnOfUnknownOptions,
} from "@routewright/typescript-common-runtime/server"
import Fastify, {
  type FastifyInstance,
  type FastifyListenOptions,
  type FastifyRequest,
  type FastifyServerOptions,
  type RouteHandler,
} from "fastify"
import { beforeReady } from "./before-ready.ts"
import { answerError, answerUnserved, handleErrors, isKnownPath, withoutParsers } from "./problems.ts"
import type { Router } from "./router.ts"
import { payloadOf } from "./send.ts"
import type { Hook } from "./types.ts"

export interface AppOptions extends CommonAppOptions<FastifyRequest> {
  readonly router: Router | readonly Router[]
  /** `onRequest` hooks, for every request. */
  readonly middleware?: readonly Hook[] | undefined
  /** Options of `@fastify/cors`. Off if absent. */
  readonly cors?: FastifyCorsOptions | "disabled" | undefined
  /** Fastify's own options, such as `logger` and `trustProxy`. */
  readonly fastify?: FastifyServerOptions | undefined
  /** Answers for an unknown path. A known path with the wrong method gets 405 without it. */
  readonly notFoundHandler?: RouteHandler | undefined
}

export interface BootstrapOptions extends AppOptions {
  /** Any free port if absent. */
  readonly port?: number | ListenOptions | undefined
}

export interface RunningServer extends Listening, Closable {
  readonly app: FastifyInstance
}

/** Node's own default, which Fastify switches off. */
const REQUEST_TIMEOUT = 300_000

const OWN_OPTIONS = ["fastify"]

/** Makes an app around the router and starts it. */
export async function bootstrap(options: BootstrapOptions): Promise<RunningServer> {
  warnOfUnknownOptions("bootstrap", options, OWN_OPTIONS)
  const { app, close } = assemble(options)
  const place = listenOptionsOf(options.port)
  // An empty host is every interface, as with Node itself. Fastify's default is localhost.
  await app.listen((place.path ? place : { ...place, host: place.host ?? "" }) as FastifyListenOptions)
  return { app, server: app.server, address: addressOf(app.server), close }
}

/** Makes an app around the router. Plugins and hooks that are added to it until it is ready cover the operations. */
export function createApp(options: AppOptions): FastifyInstance {
  warnOfUnknownOptions("createApp", options, OWN_OPTIONS)
  return assemble(options).app
}

function assemble(options: AppOptions): { app: FastifyInstance } & Closable {
  const basePath = settleBasePath(options.basePath)
  const prefix = decodeURI(basePath).replaceAll(":", "::")
  if (prefix.includes("*"))
    throw new TypeError('basePath cannot hold "*", which Fastify takes for a wildcard')
  const routers = [options.router].flat()
  const app = Fastify(serverOptionsOf(options.fastify ?? {}, createSpeller(routers, basePath)))
  handleErrors(app, options)
  if (options.cors && options.cors !== "disabled") app.register(cors, crossOrigin(options.cors))
  for (const hook of options.middleware ?? []) app.addHook("onRequest", hook)
  // Last, since a plugin such as @fastify/rate-limit covers only the routes that come after it.
  beforeReady(app, () => {
    for (const router of routers) app.register(router, { prefix })
  })

  const docs = createDocsAnswers(options)
  const { notFoundHandler } = options
  withoutParsers(app, (scope) =>
    scope.setNotFoundHandler(function (this: FastifyInstance, request, reply) {
      const page = docs?.(request.method, pathOf(request.url))
      if (page) return page.then((outgoing) => payloadOf(outgoing, reply))
      return (notFoundHandler && !isKnownPath(request) ? notFoundHandler : answerUnserved).call(
        this,
        request,
        reply,
      )
    }),
  )
  // Any other server, such as one for HTTPS, is closed in Fastify's own way.
  const closeServer = app.server.constructor === Server ? closerOf(app.server) : undefined
  if (closeServer) app.addHook("preClose", () => closeServer())
  const close = async (closing?: CloseOptions) => {
    await closeServer?.(closing)
    await app.close()
  }
  return { app, close }
}

function serverOptionsOf(given: FastifyServerOptions, spell: Speller): FastifyServerOptions {
  return {
    requestTimeout: REQUEST_TIMEOUT,
    frameworkErrors: answerError,
    ...given,
    // The description says how long a value may be, and Fastify would stop at 100 characters.
    routerOptions: { maxParamLength: given.maxParamLength ?? maxHeaderSize, ...given.routerOptions },
    rewriteUrl(req) {
      const url = given.rewriteUrl ? given.rewriteUrl.call(this, req) : (req.url ?? "")
      return (typeof url === "string" && spell(req.method ?? "", url)) || url
    },
  }
}

/** The plugin takes every OPTIONS request for a preflight, which would hide declared operations. */
function crossOrigin(options: FastifyCorsOptions): FastifyCorsOptions {
  if (options.delegator) return options
  const always = { methods: "GET,HEAD,PUT,PATCH,POST,DELETE", ...options }
  const unlessPreflight = { ...always, preflight: false }
  return {
    ...options,
    delegator: async ({ headers }: FastifyRequest) =>
      headers["access-control-request-method"] ? always : unlessPreflight,
  }
}
