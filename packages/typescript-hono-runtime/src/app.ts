import type { RequestListener, ServerResponse } from "node:http"
import type { ListenOptions } from "node:net"
import {
  allowedMethodsOf,
  type Closable,
  type CommonAppOptions,
  createAnswers,
  createDocsAnswers,
  createSpeller,
  isUnknownPath,
  type Listening,
  listen,
  pathOf,
  settleBasePath,
  warnOfUnknownOptions,
} from "@routewright/typescript-common-runtime/server"
import { type Context, type Env, Hono, type MiddlewareHandler, type NotFoundHandler } from "hono"
import { cors } from "hono/cors"
import { getPath, getPathNoStrict } from "hono/utils/url"
import { problemHandlersOf, reportTo } from "./problems.ts"
import type { Router } from "./router.ts"
import { responseOf } from "./send.ts"

type CorsOptions = NonNullable<Parameters<typeof cors>[0]>

export interface AppOptions<E extends Env = Env> extends CommonAppOptions<Context<E>> {
  readonly router: Router<E> | readonly Router<E>[]
  /** Runs for every request, around the router. */
  readonly middleware?: readonly MiddlewareHandler<E>[] | undefined
  /** Options of `hono/cors`. Off if absent. */
  readonly cors?: CorsOptions | "disabled" | undefined
  /**
   * Answers requests for an unknown path. It is not called for a known path with the wrong method, which gets
   * 405.
   */
  readonly notFoundHandler?: NotFoundHandler<E> | undefined
}

export interface BootstrapOptions<E extends Env = Env> extends AppOptions<E> {
  /** Any free port if absent. */
  readonly port?: number | ListenOptions | undefined
}

export interface RunningServer<E extends Env = Env> extends Listening, Closable {
  readonly app: Hono<E>
}

/** Makes an app around the router and starts it on Node. Other hosts take `createApp`'s app as it is. */
export async function bootstrap<E extends Env = Env>(
  options: BootstrapOptions<E>,
): Promise<RunningServer<E>> {
  warnOfUnknownOptions("bootstrap", options)
  const app = assemble(options)
  const { getRequestListener } = await loadNodeServer()
  // Its own clean-up would close a refused upload after 500 ms, before a slow client has read the answer.
  const listener = getRequestListener(app.fetch, { autoCleanupIncoming: false })
  const serve: RequestListener = (req, res) => {
    if (req.method !== "GET") res.on("finish", discardUnread)
    listener(req, res)
  }
  return { app, ...(await listen(serve, options.port)) }
}

/**
 * Bundlers take a `try` around an import to mean that the package is optional. Turbopack does not accept
 * `.catch` for that.
 */
async function loadNodeServer(): Promise<typeof import("@hono/node-server")> {
  try {
    return await import("@hono/node-server")
  } catch (cause) {
    throw new Error("bootstrap needs the package @hono/node-server. Install it.", { cause })
  }
}

/**
 * Discards the rest of a request's body. Node does that itself, except if a web stream has begun to read it.
 */
function discardUnread(this: ServerResponse): void {
  if (!this.req.readableEnded) this.req.removeAllListeners("data").resume()
}

/** Makes an app around the router. Routes that are added to it afterwards come before its 404. */
export function createApp<E extends Env = Env>(options: AppOptions<E>): Hono<E> {
  warnOfUnknownOptions("createApp", options)
  return assemble(options)
}

function assemble<E extends Env>(options: AppOptions<E>): Hono<E> {
  const basePath = settleBasePath(options.basePath)
  const routers = [options.router].flat()
  const spell = createSpeller(routers, basePath)
  const app = new Hono<E>({
    getPath(request) {
      const target = spell(request.method, request.url)
      return target === undefined
        ? getPathNoStrict(request)
        : getPath({ url: `http://host${target}` } as Request)
    },
  })
  const answers = createAnswers(options)
  app.use(function reportLateErrors(c, next) {
    reportTo(answers, c)
    return next()
  })
  if (options.cors && options.cors !== "disabled") app.use(crossOrigin(options.cors))
  for (const middleware of options.middleware ?? []) app.use(middleware)
  const prefix = decodeURI(basePath) || "/"
  if (/[*{]|\/:/.test(prefix))
    throw new TypeError('basePath cannot hold "*", "{" or "/:", which Hono takes for a pattern')
  for (const router of routers) app.route(prefix, router)

  const docs = createDocsAnswers(options)
  const { onError, notFound } = problemHandlersOf(answers)
  return app.onError(onError).notFound((c) => {
    const page = docs?.(c.req.method, pathOf(c.req.url))
    if (page) return page.then((outgoing) => responseOf(outgoing, c))
    const isUnknown = isUnknownPath(c.req.method, allowedMethodsOf(c))
    return ((isUnknown && options.notFoundHandler) || notFound)(c)
  })
}

/** Hono's middleware takes every OPTIONS request for a preflight, which would hide declared operations. */
function crossOrigin(options: CorsOptions): MiddlewareHandler {
  const middleware = cors(options)
  return (c, next) =>
    c.req.method === "OPTIONS" && !c.req.header("access-control-request-method")
      ? next()
      : middleware(c, next)
}
