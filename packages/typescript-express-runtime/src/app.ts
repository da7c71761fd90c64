import type { ListenOptions } from "node:net"
import {
  allowedMethodsOf,
  type Closable,
  type CommonAppOptions,
  createNodeAnswers,
  createSpeller,
  isUnknownPath,
  type Listening,
  listen,
  settleBasePath,
  warnOfUnknownOptions,
} from "@routewright/typescript-common-runtime/server"
import cors, { type CorsOptions, type CorsOptionsDelegate } from "cors"
import express, {
  type ErrorRequestHandler,
  type Express,
  type Request,
  type RequestHandler,
  type Response,
  type Router,
} from "express"
import { serveDocs } from "./docs.ts"

type JsonOptions = NonNullable<Parameters<typeof express.json>[0]>

interface Parsers {
  readonly json?: JsonOptions
  readonly text?: Parameters<typeof express.text>[0]
  readonly urlencoded?: Parameters<typeof express.urlencoded>[0]
}

export interface AppOptions extends CommonAppOptions<Request> {
  readonly router: Router | readonly Router[]
  /** Runs for every request, before the router. */
  readonly middleware?: readonly RequestHandler[] | undefined
  /** Options of the `cors` package. Off if absent. */
  readonly cors?: CorsOptions | CorsOptionsDelegate<Request> | "disabled" | undefined
  /**
   * Mounts Express's own body parsers, for middleware that needs `req.body`; the router needs none. Takes the
   * options of `express.json()`, or `{ json, text, urlencoded }`.
   */
  readonly body?: JsonOptions | Parsers | "disabled" | undefined
  /** Sees errors first. What it passes on is answered as problem+json. */
  readonly errorHandler?: ErrorRequestHandler | undefined
  /**
   * Answers requests for an unknown path. It is not called for a known path with the wrong method, which gets
   * 405.
   */
  readonly notFoundHandler?: RequestHandler | undefined
}

export interface BootstrapOptions extends AppOptions {
  /** Any free port if absent. */
  readonly port?: number | ListenOptions | undefined
}

export interface RunningServer extends Listening, Closable {
  readonly app: Express
}

const OWN_OPTIONS = ["body", "errorHandler"]

/** Makes an app around the router and starts it. */
export async function bootstrap(options: BootstrapOptions): Promise<RunningServer> {
  warnOfUnknownOptions("bootstrap", options, OWN_OPTIONS)
  const app = assemble(options)
  return { app, ...(await listen(app, options.port)) }
}

/** Makes an app around the router. Routes that are added to it afterwards come before its 404. */
export function createApp(options: AppOptions): Express {
  warnOfUnknownOptions("createApp", options, OWN_OPTIONS)
  return assemble(options)
}

function assemble(options: AppOptions): Express {
  const app = express().disable("x-powered-by")
  if (options.cors && options.cors !== "disabled") app.use(crossOrigin(options.cors))
  if (options.body && options.body !== "disabled") mountParsers(app, options.body)
  for (const handler of options.middleware ?? []) app.use(handler)

  const basePath = settleBasePath(options.basePath)
  const routers = [options.router].flat()
  for (const router of routers) app.use(basePath ? nest(basePath, router) : router)
  if (options.docs) app.use(serveDocs({ ...options.docs, basePath }))

  // Every request enters by `handle`, which Express's types leave out. Its callback gets what nothing answers.
  const handle = Reflect.get(app, "handle")
  const finish = createFinisher(options)
  const spell = createSpeller(routers, basePath)
  Reflect.set(app, "handle", (req: Request, res: Response) => {
    // `originalUrl` is set if this app is mounted in another. That app's guards have seen the path, so it
    // must not change.
    if (req.originalUrl === undefined) req.url = spell(req.method, req.url) ?? req.url
    handle.call(app, req, res, (error: unknown) => finish(error, req, res))
  })
  return app
}

function nest(basePath: string, router: Router): Router {
  // Express 4 cannot escape its pattern syntax, so an unusual path becomes a regular expression. A plain one
  // stays text, which reads better in traces.
  const isPlain = /^[\w/.~%-]*$/.test(basePath)
  const path = isPlain ? basePath : new RegExp(`^${basePath.replace(/\W/g, "\\$&")}(?=/|$)`)
  return express.Router({ caseSensitive: true }).use(path, router)
}

/** The `cors` package takes every OPTIONS request for a preflight, which would hide declared operations. */
function crossOrigin(options: CorsOptions | CorsOptionsDelegate<Request>): RequestHandler {
  return cors<Request>((req, done) => {
    const passOn = !req.headers["access-control-request-method"] && { preflightContinue: true }
    if (typeof options !== "function") done(null, { ...options, ...passOn })
    else options(req, (error, chosen) => done(error, { ...chosen, ...passOn }))
  })
}

/** For a security handler's `rawBody()`. */
const keepsBytes: Pick<JsonOptions, "verify"> = {
  verify: (req, _res, bytes) => Reflect.set(req, "rawBody", bytes),
}

function mountParsers(app: Express, options: JsonOptions & Parsers): void {
  const { json, text, urlencoded } = options
  if (json || !(text || urlencoded)) app.use(express.json({ ...keepsBytes, ...(json ?? options) }))
  if (text) app.use(express.text({ ...keepsBytes, ...text }))
  if (urlencoded) app.use(express.urlencoded({ ...keepsBytes, ...urlencoded }))
}

function createFinisher(options: AppOptions): (error: unknown, req: Request, res: Response) => void {
  const { notFoundHandler, errorHandler } = options
  const answers = createNodeAnswers(options)

  return async (thrown, req, res) => {
    const allowed = allowedMethodsOf(req)
    let error = thrown
    if (!error && notFoundHandler && isUnknownPath(req.method, allowed)) {
      error = await passedOnBy((next) => notFoundHandler(req, res, next))
    }
    if (error && errorHandler) error = await passedOnBy((next) => errorHandler(error, req, res, next))
    if (error) answers.sendError(error, req, res)
    else answers.sendUnserved(allowed, req, res)
  }
}

/** Resolves to what a handler gives to `next` or throws. It stays pending if the handler answers. */
function passedOnBy(run: (next: (error?: unknown) => void) => unknown): Promise<unknown> {
  return new Promise((resolve) => {
    const next = (error?: unknown) => resolve(error === "route" || error === "router" ? undefined : error)
    new Promise((done) => done(run(next))).catch(resolve)
  })
}
