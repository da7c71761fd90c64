// What the suite has to do differently for each framework. Each is paired with one schema library.
import { getRequestListener } from "@hono/node-server"
import KoaRouter from "@koa/router"
import { isExpressError } from "@routewright/typescript-express-runtime/errors"
import * as expressRuntime from "@routewright/typescript-express-runtime/server"
import { isFastifyError } from "@routewright/typescript-fastify-runtime/errors"
import * as fastifyRuntime from "@routewright/typescript-fastify-runtime/server"
import { isHonoError } from "@routewright/typescript-hono-runtime/errors"
import * as honoRuntime from "@routewright/typescript-hono-runtime/server"
import { isKoaError } from "@routewright/typescript-koa-runtime/errors"
import * as koaRuntime from "@routewright/typescript-koa-runtime/server"
import express from "express"
import Fastify from "fastify"
import { Hono } from "hono"
import { routePath } from "hono/route"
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
  /** The route and the variable `id`, as a handler finds them in the framework's own request. */
  routeOf: (req) => [req.baseUrl + req.route.path, req.params.id],
  answer: (_req, res) => res.status(418).send("by hand"),
  parsers: () => [express.json({ strict: false }), express.urlencoded({ extended: true }), express.text()],
  smallBody: { limit: 10 },
  nest: (prefix, ...routers) => express.Router().use(prefix, routers),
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
  routeOf: (ctx) => [ctx._matchedRoute, ctx.params.id],
  answer: (ctx) => Object.assign(ctx, { status: 418, body: "by hand" }),
  parsers: () => [koaBody({ jsonStrict: false })],
  smallBody: { jsonLimit: 10 },
  nest: (prefix, ...routers) => new KoaRouter().use(prefix, ...routers.map((it) => it.routes())),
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

export const fastifyFramework = {
  name: "fastify",
  library: "joi",
  runtime: fastifyRuntime,
  isError: isFastifyError,
  servesHttp2: true,
  /** Its own router cannot take `*` in a prefix as text. */
  hasOwnSyntax: true,
  listenerOf: (app) => app.ready().then(() => app.routing),
  addRoute: (app, path, handler) => app.get(path, handler),
  bareApp: (router, problems) =>
    fastifyFramework.listenerOf(
      Fastify()
        .register(problems ?? (async () => {}))
        .register(router),
    ),
  watchErrors: watchByFormat,
  middleware: (step) => async (request, reply) => void (await step(request.raw, reply.raw, request.params)),
  routeOf: (request) => [request.routeOptions.url, request.params.id],
  answer: (_request, reply) => reply.code(418).send("by hand"),
  parsers: () => [],
  nest:
    (prefix, ...routers) =>
    async (scope) => {
      for (const router of routers) scope.register(router, { prefix })
    },
  app(middleware, router) {
    const app = Fastify()
      .setErrorHandler((error, _request, reply) =>
        reply.code(error.statusCode).send({ phase: error.phase, said: error.message }),
      )
      .setNotFoundHandler(fastifyFramework.answer)
    for (const hook of middleware) app.addHook("onRequest", hook)
    return fastifyFramework.listenerOf(app.register(router))
  },
}

export const honoFramework = {
  name: "hono",
  library: "zod",
  runtime: honoRuntime,
  isError: isHonoError,
  servesHttp2: true,
  hasOwnSyntax: true,
  listenerOf: (app) => getRequestListener(app.fetch),
  addRoute: (app, path, handler) => app.get(path, handler),
  bareApp(router, problems) {
    const app = new Hono().route("/", router)
    return getRequestListener(
      (problems ? app.onError(problems.onError).notFound(problems.notFound) : app).fetch,
    )
  },
  watchErrors: watchByFormat,
  middleware: (step) => async (c, next) => {
    const { incoming, outgoing } = c.env
    await step(Object.assign(incoming, { toArray: () => c.req.raw.arrayBuffer() }), outgoing, c.req.param())
    // Hono's middleware sets headers on the context.
    for (const [name, value] of Object.entries(outgoing.getHeaders())) {
      outgoing.removeHeader(name)
      c.header(name, value)
    }
    await next()
  },
  routeOf: (c) => [routePath(c), c.req.param("id")],
  answer: (c) => Object.assign(c, { res: c.text("by hand", 418) }).res,
  parsers: () => [(c, next) => c.req.text().then(next)],
  nest: (prefix, ...routers) => routers.reduce((app, it) => app.route(prefix, it), new Hono()),
  app(middleware, router) {
    const app = new Hono()
      .onError((error, c) => c.json({ phase: error.phase, said: error.message }, error.status))
      .notFound(honoFramework.answer)
    for (const step of middleware) app.use(step)
    return getRequestListener(app.route("/", router).fetch)
  },
}

/** Unlike `onError`, this leaves the logging on. */
function watchByFormat(see) {
  return { formatError: (_problem, error) => void (error.name === "HttpError" || see(error)) }
}

export const frameworks = [expressFramework, koaFramework, fastifyFramework, honoFramework]
