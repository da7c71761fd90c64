import type { ListenOptions } from "node:net"
import cors, { type Options as CorsOptions } from "@koa/cors"
import type { Layer } from "@koa/router"
import {
  forgetBody,
  type Listening,
  listen,
  PROBLEM_JSON,
  type ProblemAnswer,
  problemOfError,
  problemOfUnserved,
} from "@routewright/typescript-common-runtime/server"
import Koa, { type Context, type Middleware } from "koa"
import type { Router } from "./router.ts"

export interface BootstrapOptions {
  readonly router: Router | readonly Router[]
  /** Any free port if absent. */
  readonly port?: number | ListenOptions | undefined
  /** Runs for every request, around the router. What it does not catch is answered as problem+json. */
  readonly middleware?: readonly Middleware[] | undefined
  /** Options of `@koa/cors`. Off if absent. */
  readonly cors?: CorsOptions | "disabled" | undefined
  /**
   * Mounts `koa-body`, which must be installed, with these options, for middleware that needs
   * `ctx.request.body`. The router does not.
   */
  readonly body?: object | "disabled" | undefined
}

export interface RunningServer extends Listening {
  readonly app: Koa
}

/** Makes an app around the router and starts it. */
export async function bootstrap(options: BootstrapOptions): Promise<RunningServer> {
  const app = new Koa()
  // Koa's own logger leaves out an error's cause, and reports every client that leaves early.
  app.on("error", (error, ctx?: Context) => {
    const clientLeft = ctx?.writable === false && CLIENT_LEFT.test(error?.code)
    if (!clientLeft && !app.silent) console.error(error)
  })

  app.use(answerProblems)
  if (options.cors && options.cors !== "disabled") app.use(cors(options.cors))
  if (options.body && options.body !== "disabled") app.use(await bodyParser(options.body))
  for (const middleware of options.middleware ?? []) app.use(middleware)
  for (const router of [options.router].flat()) app.use(router.routes())
  app.use(answerUnserved)

  return { app, ...(await listen(app.callback(), options.port)) }
}

const CLIENT_LEFT = /^(ERR_STREAM_PREMATURE_CLOSE|ERR_HTTP_REQUEST_TIMEOUT|HPE_\w+|ECONNRESET|EPIPE)$/

async function bodyParser(options: object): Promise<Middleware> {
  try {
    return (await import("koa-body")).koaBody(options)
  } catch (cause) {
    throw new Error(
      "bootstrap's `body` option needs the package koa-body. To set sizes, use createRouter's `limits`.",
      {
        cause,
      },
    )
  }
}

const answerProblems: Middleware = (ctx, next) =>
  next().catch((error) => {
    if (ctx.headerSent) {
      if (!ctx.res.writableEnded) ctx.res.destroy()
      throw error
    }
    const answer = problemOfError(error)
    if (answer.body.status >= 500) ctx.app.emit("error", error, ctx)
    ctx.respond = true
    sendProblem(ctx, answer)
  })

const answerUnserved: Middleware = async (ctx, next) => {
  await next()
  if (ctx.status !== 404 || ctx.body !== undefined || ctx.respond === false) return
  const matched: Layer[] = ctx.matched ?? []
  const allowed = matched.flatMap((layer) => layer.methods)
  sendProblem(ctx, problemOfUnserved(ctx.method, allowed))
}

function sendProblem(ctx: Context, { body, headers }: ProblemAnswer): void {
  forgetBody(ctx.res)
  ctx.status = body.status
  ctx.body = body
  ctx.set({ ...headers, "content-type": PROBLEM_JSON })
}
