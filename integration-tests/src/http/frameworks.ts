// What the suite has to do differently for each framework. Each runs with another schema library.
import KoaRouter from "@koa/router"
import { isExpressError } from "@routewright/typescript-express-runtime/errors"
import * as expressRuntime from "@routewright/typescript-express-runtime/server"
import { isKoaError } from "@routewright/typescript-koa-runtime/errors"
import * as koaRuntime from "@routewright/typescript-koa-runtime/server"
import express from "express"
import Koa from "koa"
import { koaBody } from "koa-body"

export const expressFramework = {
  name: "express",
  library: "zod",
  runtime: expressRuntime,
  isError: isExpressError,
  servesHttp2: false,
  /** Node's request listener for an app from `createApp`. It may be a promise. */
  listenerOf: (app) => app,
  /** Adds a native GET route to such an app. `handler` gets what `answer` takes. */
  addRoute: (app, path, handler) => app.get(path, handler),
  /** The listener of a hand-made app, which ends in `problems` if that is given. */
  bareApp: (router, problems) => express().use(router, problems ?? []),
  /** The options of `bootstrap` that show each error to `see` and then leave it alone. */
  watchErrors: (see) => ({
    errorHandler: (error, _req, _res, next) => {
      see(error)
      next(error)
    },
  }),
  /** Middleware from a function of Node's request and response, and the path's variables. */
  middleware: (step) => (req, res, next) => step(req, res, req.params).then(() => next(), next),
  routeOf: (req) => req.baseUrl + req.route.path,
  answer: (_req, res) => res.status(418).send("by hand"),
  parsers: () => [express.json({ strict: false }), express.urlencoded({ extended: true }), express.text()],
  smallBody: { limit: 10 },
  nest: (prefix, router) => express.Router().use(prefix, router),
  /** A hand-made app, which answers errors with their phase and what no router serves with 418. */
  app: (middleware, router) =>
    express()
      .use(...middleware, router, expressFramework.answer)
      .use((error, _req, res, _next) =>
        res.status(error.status).json({ phase: error.phase, said: error.message }),
      ),
}

export const koaFramework = {
  name: "koa",
  library: "joi",
  runtime: koaRuntime,
  isError: isKoaError,
  servesHttp2: true,
  listenerOf: (app) => app.callback(),
  addRoute: (app, path, handler) => app.use(new KoaRouter().get(path, handler).routes()),
  bareApp: (router, problems) =>
    new Koa()
      .use(problems ?? ((_ctx, next) => next()))
      .use(router.routes())
      .callback(),
  watchErrors: (see) => ({
    middleware: [
      (_ctx, next) =>
        next().catch((error) => {
          see(error)
          throw error
        }),
    ],
  }),
  middleware: (step) => (ctx, next) => step(ctx.req, ctx.res, ctx.params).then(next),
  routeOf: (ctx) => ctx._matchedRoute,
  answer: (ctx) => Object.assign(ctx, { status: 418, body: "by hand" }),
  parsers: () => [koaBody({ jsonStrict: false })],
  smallBody: { jsonLimit: 10 },
  nest: (prefix, router) => new KoaRouter().use(prefix, router.routes()),
  app(middleware, router) {
    const app = new Koa().use((ctx, next) =>
      next().catch((error) => {
        Object.assign(ctx, { status: error.status, body: { phase: error.phase, said: error.message } })
      }),
    )
    for (const step of [...middleware, router.routes(), koaFramework.answer]) app.use(step)
    return app.callback()
  },
}

export const frameworks = [expressFramework, koaFramework]
