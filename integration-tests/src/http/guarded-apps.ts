// The usual ways to guard a route in each framework. Each makes an app twice: around our router, and around native routes.
import { getRequestListener } from "@hono/node-server"
import KoaRouter from "@koa/router"
import express from "express"
import Fastify from "fastify"
import { Hono } from "hono"
import Koa from "koa"
import { expressFramework, fastifyFramework, honoFramework, koaFramework } from "./frameworks.ts"

/** Under a framework's name is its own way to write the path, where that is not `:name` for `{name}`. */
export const guardedRoutes = [
  { name: "admin", path: "/admin", url: "/admin" },
  { name: "dir", path: "/dir/", url: "/dir/" },
  { name: "me", path: "/users/@me", url: "/users/@me" },
  { name: "user", path: "/users/{id}", url: "/users/root" },
  { name: "keys", path: "/users/{id}/keys", url: "/users/root/keys" },
  { name: "report", path: "/reports/{id}.csv", url: "/reports/root.csv", hono: "/reports/:id{[^/]+\\.csv}" },
  {
    name: "purge",
    path: "/jobs:purge",
    url: "/jobs:purge",
    fastify: "/jobs::purge",
    express: /^(?:\/v1)?\/jobs:purge$/,
    koa: "/jobs\\:purge",
  },
  { name: "menu", path: "/café", url: "/caf%C3%A9", express: "/caf%C3%A9", koa: "/caf%C3%A9" },
]

const nativeRoutes = (framework) =>
  guardedRoutes.map((it) => ({ ...it, pattern: it[framework] ?? it.path.replace(/\{(\w+)\}/g, ":$1") }))

/** Guards by a variable run for these, and must see the value that the operation gets. */
const withId = guardedRoutes.filter(({ path }) => path.includes("{id}")).map(({ name }) => name)

/** A guard that compares the path's text, as middleware for a whole app does. */
function guardByText(guard, base, path) {
  for (const { name, path: template, url } of guardedRoutes) {
    const pattern = template.includes("{") ? url.replace("root", "[^/]+") : `(${url}|${template})`
    if (new RegExp(`^${base}${pattern}$`).test(path)) guard(name)
  }
}

function expressWays({ guard, reach }) {
  const routes = nativeRoutes("express")
  const step = (name) => (_req, _res, next) => next(guard(name))
  const native = (options?) =>
    routes.reduce(
      (router, { name, pattern }) => router.get(pattern, (req, res) => res.send(reach(name, req.params.id))),
      express.Router(options),
    )
  const strictly = (router, base = "") => {
    const app = express().enable("strict routing").enable("case sensitive routing")
    for (const { name, pattern } of routes) app.get(pattern.source ? pattern : base + pattern, step(name))
    return app.use(base || "/", router ?? native({ strict: true, caseSensitive: true }))
  }
  const { createApp } = expressFramework.runtime
  return {
    "app.use": {
      create: (router) =>
        routes
          .reduce((app, { name, pattern }) => app.use(pattern, step(name)), express())
          .use(router ?? native()),
    },
    "strict routing": { create: strictly },
    "strict routing above a mount": { base: "/v1", create: (router) => strictly(router, "/v1") },
    "strict routing around createApp": { create: (router) => strictly(router && createApp({ router })) },
    "router.param": {
      covers: withId,
      create: (router) =>
        express().use(
          (router ?? native()).param("id", (_req, _res, next, id) => next(guard(...withId, `id=${id}`))),
        ),
    },
    "createApp's middleware": {
      base: "/v1",
      create: (router) =>
        createApp({
          router: router ?? native({ strict: true, caseSensitive: true }),
          basePath: "/v1",
          middleware: [(req, _res, next) => next(guardByText(guard, "/v1", req.path))],
        }),
      isCreatedApp: true,
    },
  }
}

function koaWays({ guard, reach }) {
  const routes = nativeRoutes("koa")
  const step = (name) => (_ctx, next) => next(guard(name))
  const native = (options?) =>
    routes.reduce(
      (router, { name, pattern }) => router.get(pattern, (ctx) => (ctx.body = reach(name, ctx.params.id))),
      new KoaRouter(options),
    )
  const strict = { strict: true, sensitive: true }
  const appOf = (...routers) => routers.reduce((app, it) => app.use(it.routes()), new Koa()).callback()
  const guards = (base = "") =>
    routes.reduce(
      (router, { name, pattern }) => router.get(base + pattern, step(name)),
      new KoaRouter(strict),
    )
  return {
    "router.use": {
      create: (router) =>
        appOf(
          routes
            .reduce((outer, { name, pattern }) => outer.use(pattern, step(name)), new KoaRouter())
            .use((router ?? native()).routes()),
        ),
    },
    "a strict router before": { create: (router) => appOf(guards(), router ?? native(strict)) },
    "a strict router before a prefix": {
      base: "/v1",
      create: (router) => appOf(guards("/v1"), (router ?? native(strict)).prefix("/v1")),
    },
    "param of an outer router": {
      covers: withId,
      create: (router) =>
        appOf(
          new KoaRouter()
            .param("id", (id, _ctx, next) => next(guard(...withId, `id=${id}`)))
            .use((router ?? native()).routes()),
        ),
    },
    "createApp's middleware": {
      base: "/v1",
      create: (router) =>
        koaFramework.runtime
          .createApp({
            router: router ?? native(strict),
            basePath: "/v1",
            middleware: [(ctx, next) => next(guardByText(guard, "/v1", ctx.path))],
          })
          .callback(),
      isCreatedApp: true,
    },
  }
}

function fastifyWays({ guard, reach }) {
  const routes = nativeRoutes("fastify")
  const native = async (scope) => {
    for (const { name, pattern } of routes) scope.get(pattern, (request) => reach(name, request.params.id))
  }
  const { createApp, answerProblems } = fastifyFramework.runtime
  const byRoute = (base) => (route) => {
    const { name } = routes.find(({ pattern }) => base + pattern === route.url) ?? {}
    if (name) route.onRequest = async () => guard(name)
  }
  const byParam = async ({ params }) => guard(...withId, `id=${params.id}`)
  const own =
    (name, hook, options = {}) =>
    (router) =>
      fastifyFramework.listenerOf(
        Fastify(options)
          .addHook(name, hook)
          .register(answerProblems())
          .register(router ?? native, { prefix: "/v1" }),
      )
  const lenient = {
    routerOptions: {
      ignoreTrailingSlash: true,
      ignoreDuplicateSlashes: true,
      caseSensitive: false,
      useSemicolonDelimiter: true,
    },
  }
  const created =
    (options, setUp = (app) => app) =>
    (router) =>
      fastifyFramework.listenerOf(setUp(createApp({ router: router ?? native, basePath: "/v1", ...options })))
  const ways = {
    onRoute: { create: own("onRoute", byRoute("/v1")) },
    "onRoute with lenient router options": { create: own("onRoute", byRoute("/v1"), lenient) },
    "onRequest by params": { covers: withId, create: own("onRequest", byParam) },
    "onRequest by params with lenient router options": {
      covers: withId,
      create: own("onRequest", byParam, lenient),
    },
    "onRoute added to createApp's app": {
      create: created({}, (app) => app.addHook("onRoute", byRoute("/v1"))),
    },
    "createApp's middleware by params": { covers: withId, create: created({ middleware: [byParam] }) },
    "createApp's middleware": {
      create: created({ middleware: [async ({ url }) => guardByText(guard, "/v1", url.split(/[?#]/)[0])] }),
      isCreatedApp: true,
    },
  }
  return Object.fromEntries(Object.entries(ways).map(([name, way]) => [name, { ...way, base: "/v1" }]))
}

function honoWays({ guard, reach }) {
  const routes = nativeRoutes("hono")
  const native = (strict) =>
    routes.reduce(
      (app, { name, pattern }) => app.get(spelled(pattern, strict), (c) => c.text(reach(name))),
      new Hono(),
    )
  // In an app that is not strict, a route with a trailing slash matches nothing.
  const spelled = (pattern, strict) => (strict ? pattern : pattern.replace(/\/$/, ""))
  const own = (options, base) => (router) => {
    const app = new Hono(options)
    const strict = options.strict ?? true
    const mount = options.getPath ? "/site" : base
    for (const { name, pattern } of routes)
      app.use(mount + spelled(pattern, strict), (_c, next) => next(guard(name)))
    const inner = router ?? native(strict)
    return getRequestListener(
      (base === "/a/b" ? app.route("/a", new Hono().route("/b", inner)) : app.route(mount || "/", inner))
        .fetch,
    )
  }
  return {
    "app.use": { create: own({}, "") },
    "app.use where the app is not strict": { base: "/v1", create: own({ strict: false }, "/v1") },
    "app.use two levels above": { base: "/a/b", create: own({}, "/a/b") },
    "app.use with getPath": {
      create: own({ getPath: ({ url }) => `/site${decodeURI(new URL(url).pathname)}` }, ""),
    },
    "createApp's middleware": {
      base: "/v1",
      create: (router) =>
        honoFramework.listenerOf(
          honoFramework.runtime.createApp({
            router: router ?? native(true),
            basePath: "/v1",
            middleware: [(c, next) => next(guardByText(guard, "/v1", c.req.path))],
          }),
        ),
      isCreatedApp: true,
    },
  }
}

/**
 * By framework and name. `create` gives Node's listener for our router, or for native routes where it gets none.
 * `guard` is told the names of the routes whose guards run, and `reach` which native route is reached.
 */
export const waysToGuard = { express: expressWays, koa: koaWays, fastify: fastifyWays, hono: honoWays }
