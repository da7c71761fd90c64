import { Server } from "node:http"
import type { ListenOptions } from "node:net"
import cors, { type FastifyCorsOptions } from "@fastify/cors"
import {
  addressOf,
  type Closable,
  type CloseOptions,
  type CommonAppOptions,
  closerOf,
  createDocsAnswers,
  isUnknownPath,
  type Listening,
  listenOptionsOf,
  pathOf,
  settleBasePath,
} from "@routewright/typescript-common-runtime/server"
import Fastify, {
  type FastifyInstance,
  type FastifyListenOptions,
  type FastifyRequest,
  type FastifyServerOptions,
  type RouteHandler,
} from "fastify"
import { answerError, answerUnserved, handleErrors, handleUnserved } from "./problems.ts"
import type { Router } from "./router.ts"
import { allowedMethodsOf } from "./routes.ts"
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

/** Makes an app around the router and starts it. */
export async function bootstrap(options: BootstrapOptions): Promise<RunningServer> {
  const { app, close } = assemble(options)
  const place = listenOptionsOf(options.port)
  // An empty host is every interface, as with Node itself. Fastify's default is localhost.
  await app.listen((place.path ? place : { ...place, host: place.host ?? "" }) as FastifyListenOptions)
  return { app, server: app.server, address: addressOf(app.server), close }
}

/** Makes an app around the router. Routes and plugins can be added to it until it is ready. */
export function createApp(options: AppOptions): FastifyInstance {
  return assemble(options).app
}

function assemble(options: AppOptions): { app: FastifyInstance } & Closable {
  const app = Fastify({ requestTimeout: REQUEST_TIMEOUT, frameworkErrors: answerError, ...options.fastify })
  handleErrors(app, options)
  if (options.cors && options.cors !== "disabled") app.register(cors, crossOrigin(options.cors))
  for (const hook of options.middleware ?? []) app.addHook("onRequest", hook)
  const prefix = decodeURI(settleBasePath(options.basePath)).replaceAll(":", "::")
  if (prefix.includes("*"))
    throw new TypeError('basePath cannot hold "*", which Fastify takes for a wildcard')
  for (const router of [options.router].flat()) app.register(router, { prefix })

  const docs = createDocsAnswers(options)
  const { notFoundHandler } = options
  handleUnserved(app, function (request, reply) {
    const page = docs?.(request.method, pathOf(request.url))
    if (page) return page.then((outgoing) => payloadOf(outgoing, reply))
    const isUnknown = isUnknownPath(request.method, allowedMethodsOf(request))
    return ((isUnknown && notFoundHandler) || answerUnserved).call(this, request, reply)
  })
  // Any other server, such as one for HTTPS, is closed in Fastify's own way.
  const closeServer = app.server.constructor === Server ? closerOf(app.server) : undefined
  if (closeServer) app.addHook("preClose", () => closeServer())
  const close = async (closing?: CloseOptions) => {
    await closeServer?.(closing)
    await app.close()
  }
  return { app, close }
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
