import type { ListenOptions } from "node:net"
import cors, { type Options as CorsOptions } from "@koa/cors"
import KoaRouter from "@koa/router"
import {
  type Closable,
  type CommonAppOptions,
  createAnswers,
  createSpeller,
  isUnknownPath,
  type Listening,
  listen,
  settleBasePath,
  warnOfUnknownOptions,
} from "@routewright/typescript-common-runtime/server"
import Koa, { type Context, type Middleware } from "koa"
import { serveDocs } from "./docs.ts"
import { asLiteralPattern } from "./layer.ts"
import { skipNames } from "./names.ts"
import {
  allowedMethodsOf,
  answersFor,
  createProblemsMiddleware,
  isUnanswered,
  sendAnswer,
} from "./problems.ts"
import type { Router } from "./router.ts"

export interface AppOptions extends CommonAppOptions<Context> {
  readonly router: Router | readonly Router[]
  /** Runs for every request, around the router. What it does not catch is answered as problem+json. */
  readonly middleware?: readonly Middleware[] | undefined
  /** Options of `@koa/cors`. Off if absent. */
  readonly cors?: CorsOptions | "disabled" | undefined
  /**
   * Mounts `koa-body` with these options, for middleware that needs `ctx.request.body`; the router needs no
   * parser. The package must be installed.
   */
  readonly body?: object | "disabled" | undefined
  /**
   * Answers requests for an unknown path. It is not called for a known path with the wrong method, which gets
   * 405.
   */
  readonly notFoundHandler?: Middleware | undefined
}

export interface BootstrapOptions extends AppOptions {
  /** Any free port if absent. */
  readonly port?: number | ListenOptions | undefined
}

export interface RunningServer extends Listening, Closable {
  readonly app: Koa
}

const OWN_OPTIONS = ["body"]

/** Makes an app around the router and starts it. */
export async function bootstrap(options: BootstrapOptions): Promise<RunningServer> {
  warnOfUnknownOptions("bootstrap", options, OWN_OPTIONS)
  if (options.body && options.body !== "disabled") await loadBodyParser(options.body)
  const app = assemble(options)
  return { app, ...(await listen(app.callback(), options.port)) }
}

/** Makes an app around the router. Routes that are added to it afterwards come before its 404. */
export function createApp(options: AppOptions): Koa {
  warnOfUnknownOptions("createApp", options, OWN_OPTIONS)
  return assemble(options)
}

function assemble(options: AppOptions): Koa {
  const app = new Koa()
  const basePath = settleBasePath(options.basePath)
  const routers = [options.router].flat()
  const spell = createSpeller(routers, basePath)
  // This is not middleware, which would also run if the app is mounted in another, and so change the path
  // after that app's guards.
  const { createContext } = app
  app.createContext = (req, res) => {
    req.url = spell(req.method ?? "", req.url ?? "") ?? req.url
    return Reflect.apply(createContext, app, [req, res])
  }
  app.on("error", createErrorListener(app, options))
  app.use(createProblemsMiddleware(options))
  if (options.cors && options.cors !== "disabled") app.use(cors(options.cors))
  if (options.body && options.body !== "disabled") app.use(parseBodies(options.body))
  for (const middleware of options.middleware ?? []) app.use(middleware)

  for (const router of routers) app.use((basePath ? nest(basePath, router) : router).routes())
  if (options.docs) app.use(serveDocs({ ...options.docs, basePath }))
  return app.use(serveTheRest(options))
}

const CLIENT_LEFT = /^(ERR_STREAM_PREMATURE_CLOSE|ERR_HTTP_REQUEST_TIMEOUT|HPE_\w+|ECONNRESET|EPIPE)$/

/** Koa's own logger leaves out an error's cause, and reports every client that leaves early. */
function createErrorListener(
  app: Koa,
  options: AppOptions,
): (error: NodeJS.ErrnoException, ctx?: Context) => void {
  const log = (error: Error) => app.silent || console.error(error)
  const answers = createAnswers(options, log)
  return (error, ctx) => {
    if (ctx === undefined) log(error)
    else if (ctx.writable !== false || !CLIENT_LEFT.test(error?.code ?? ""))
      answers.report(error, ctx, ctx.res)
  }
}

function parseBodies(options: object): Middleware {
  let parser: Promise<Middleware> | undefined
  return async (ctx, next) => {
    parser ??= loadBodyParser(options)
    return (await parser)(ctx, () => {
      moveRawBody(ctx.request)
      return next()
    })
  }
}

const UNPARSED = Symbol.for("unparsedBody")

/** koa-body 6 keeps the text inside the parsed body. Later versions have it in `rawBody`. */
function moveRawBody(request: object): void {
  const body: object = Object(Reflect.get(request, "body"))
  if (!(UNPARSED in body)) return
  Reflect.set(request, "rawBody", body[UNPARSED])
  Reflect.deleteProperty(body, UNPARSED)
}

async function loadBodyParser(options: object): Promise<Middleware> {
  try {
    // `includeUnparsed` keeps the raw body, for a security handler's `rawBody()`.
    return (await import("koa-body")).koaBody({ includeUnparsed: true, ...options })
  } catch (cause) {
    const message = "The `body` option needs the package koa-body. To set sizes, use createRouter's `limits`."
    throw new Error(message, { cause })
  }
}

function nest(basePath: string, router: Router): Router {
  const outer = new KoaRouter({ sensitive: true }).use(asLiteralPattern(basePath), router.routes())
  skipNames(outer)
  return outer
}

/** Leaves a 404 unanswered, for the user's middleware to see on its way out. */
function serveTheRest(options: AppOptions): Middleware {
  const answers = answersFor(options)
  return async function serveTheRest(ctx, next) {
    await next()
    if (!isUnanswered(ctx)) return
    const allowed = allowedMethodsOf(ctx)
    if (isUnknownPath(ctx.method, allowed)) await options.notFoundHandler?.(ctx, async () => {})
    else sendAnswer(answers.toUnserved(ctx.method, allowed, ctx), ctx)
  }
}
