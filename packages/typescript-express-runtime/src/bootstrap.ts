import type { ListenOptions } from "node:net"
import {
  forgetBody,
  type Listening,
  listen,
  PROBLEM_JSON,
  type ProblemAnswer,
  problemOfError,
  problemOfUnserved,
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
import { allowedMethodsOf } from "./allowed.ts"

type JsonOptions = NonNullable<Parameters<typeof express.json>[0]>

interface Parsers {
  readonly json?: JsonOptions
  readonly text?: Parameters<typeof express.text>[0]
  readonly urlencoded?: Parameters<typeof express.urlencoded>[0]
}

export interface BootstrapOptions {
  readonly router: Router | readonly Router[]
  /** Any free port if absent. */
  readonly port?: number | ListenOptions | undefined
  /** Runs for every request, before the router. */
  readonly middleware?: readonly RequestHandler[] | undefined
  /** Options of the `cors` package. Off if absent. */
  readonly cors?: CorsOptions | CorsOptionsDelegate<Request> | "disabled" | undefined
  /**
   * Mounts Express's own parsers, for middleware that needs `req.body`. The router does not.
   * Either the options of `express.json()`, or options by parser.
   */
  readonly body?: JsonOptions | Parsers | "disabled" | undefined
  /** Sees errors first. What it passes on is answered as problem+json. */
  readonly errorHandler?: ErrorRequestHandler | undefined
  /** Answers for an unknown path. A known path with the wrong method gets 405 without it. */
  readonly notFoundHandler?: RequestHandler | undefined
}

export interface RunningServer extends Listening {
  readonly app: Express
}

/** Makes an app around the router and starts it. */
export async function bootstrap(options: BootstrapOptions): Promise<RunningServer> {
  const app = express().disable("x-powered-by")
  if (options.cors && options.cors !== "disabled") app.use(crossOrigin(options.cors))
  if (options.body && options.body !== "disabled") mountParsers(app, options.body)
  for (const handler of [options.middleware ?? [], options.router].flat()) app.use(handler)

  app.use((req, res, next) => {
    const answer = problemOfUnserved(req.method, allowedMethodsOf(req))
    if (answer.body.status === 404 && options.notFoundHandler) next()
    else sendProblem(res, answer)
  })
  if (options.notFoundHandler) {
    app.use(options.notFoundHandler, ((req, res) => {
      sendProblem(res, problemOfUnserved(req.method, []))
    }) satisfies RequestHandler)
  }
  if (options.errorHandler) app.use(options.errorHandler)
  app.use(answerError)

  return { app, ...(await listen(app, options.port)) }
}

/** The `cors` package takes every OPTIONS request for a preflight, which would hide declared operations. */
function crossOrigin(options: CorsOptions | CorsOptionsDelegate<Request>): RequestHandler {
  return cors<Request>((req, done) => {
    const passOn = !req.headers["access-control-request-method"] && { preflightContinue: true }
    if (typeof options !== "function") done(null, { ...options, ...passOn })
    else options(req, (error, chosen) => done(error, { ...chosen, ...passOn }))
  })
}

function mountParsers(app: Express, options: JsonOptions & Parsers): void {
  const { json, text, urlencoded } = options
  if (json || !(text || urlencoded)) app.use(express.json(json ?? options))
  if (text) app.use(express.text(text))
  if (urlencoded) app.use(express.urlencoded(urlencoded))
}

const answerError: ErrorRequestHandler = (error, _req, res, _next) => {
  const answer = problemOfError(error)
  if (answer.body.status >= 500 || res.headersSent) console.error(error)
  if (!res.headersSent) sendProblem(res, answer)
  else if (!res.writableEnded) res.destroy()
}

function sendProblem(res: Response, { body, headers }: ProblemAnswer): void {
  forgetBody(res)
  res.status(body.status).set(headers).setHeader("content-type", PROBLEM_JSON).end(JSON.stringify(body))
}
