import { request } from "node:http"
import { createRequire } from "node:module"
import KoaRouter from "@koa/router"
import compression from "compression"
import Koa from "koa"
import { describe, expect, test } from "vitest"
import { done, failing, integer, json, object, ok, post, string, useApi } from "./api.ts"
import { expressFramework, frameworks, koaFramework } from "./frameworks.ts"

const operation = (operationId, more = {}) => ({ operationId, responses: done, ...more })
const requestBody = { required: true, content: json(object({ id: integer })) }
const description = {
  paths: {
    "/": { get: operation("root") },
    "/pets/{id}": {
      parameters: [{ name: "id", in: "path", required: true, schema: integer }],
      get: operation("get-pet", {
        tags: ["pets"],
        parameters: [{ name: "limit", in: "query", schema: integer }],
        responses: { ...done, ...ok(json(object({ id: integer }))) },
      }),
      post: operation("updatePet", { requestBody }),
    },
    "/pets/{pet-id}:archive({format})": {
      parameters: ["pet-id", "format"].map((name) => ({ name, in: "path", required: true, schema: string })),
      post: operation("archive"),
    },
    "/odd": {
      options: operation("options"),
      trace: operation("trace"),
      query: operation("query", { requestBody }),
      additionalOperations: { PURGE: operation("purge") },
    },
    "/news": { get: operation("news", { responses: ok({ "text/event-stream": { itemSchema: string } }) }) },
  },
  webhooks: { adopted: { post: operation("adopted", { requestBody }) } },
}
const one = post("application/json", '{"id":1}')

describe.each(frameworks)("apps on $name", (framework) => {
  const api = useApi(framework, description)
  // The CommonJS build is a second copy of the runtime.
  const copy = (subpath) =>
    createRequire(import.meta.url)(`@routewright/typescript-${framework.name}-runtime/${subpath}`)

  test("reports every bad parameter as problem+json, and the error to the app first", async () => {
    const seen = await api.send("/pets/x?limit=y")
    const issues = [
      { in: "path", path: ["id"], message: expect.stringContaining("must be") },
      { in: "query", path: ["limit"], message: expect.stringContaining("must be") },
    ]
    expect(seen.headers["content-type"]).toBe("application/problem+json")
    expect(seen.json).toEqual({
      type: "about:blank",
      title: "Bad Request",
      status: 400,
      detail: seen.error.message,
      issues,
    })
    expect(seen.error).toMatchObject({
      phase: "request_validation",
      operationId: "get-pet",
      expose: true,
      issues,
    })
    expect(seen.error.cause.name).toBe({ zod: "ZodError", joi: "ValidationError" }[framework.library])
    expect([framework.isError(seen.error), framework.isError(seen.error.cause)]).toEqual([true, false])
  })

  test.each([
    [new Error("secret"), 500, undefined],
    ["secret", 500, undefined],
    [Object.assign(new Error("secret"), { status: 404 }), 500, undefined],
    [Object.assign(new Error("No such pet"), { status: 404, expose: true }), 404, "No such pet"],
    [new (copy("errors").HttpError)(501, "secret"), 501, undefined],
  ])("answers a handler that throws (row %#)", async (cause, status, detail) => {
    const seen = await api.send("/", {}, failing(cause))
    expect([seen.status, seen.json.detail, seen.error.phase]).toEqual([status, detail, "request_handler"])
    expect(seen.error.cause).toBe(cause)
    expect(api.log).toHaveBeenCalledTimes(status < 500 ? 0 : 1)
  })

  test("gives 404 and 405, also through a router of the user's", async () => {
    const app = await api.bootstrap({ router: framework.nest("/v1", api.router()) })
    const seen = await app.send("/v1/pets/1", { method: "DELETE" })
    expect(seen).toMatchObject({ status: 405, json: { status: 405 }, headers: { allow: "GET, HEAD, POST" } })
    for (const path of ["/v1/cats", "/pets/1", "/v1pets/1"])
      expect((await app.send(path)).json.status).toBe(404)
    for (const path of ["/v1", "/v1/", "/v1/pets/1/"]) expect((await app.send(path)).status).toBe(204)
  })

  test("serves OPTIONS, TRACE, QUERY and additional methods", async () => {
    for (const method of ["OPTIONS", "PURGE", "QUERY"]) {
      const { operation } = await api.send("/odd", { ...one, method })
      expect(operation).toBe(method.toLowerCase())
    }
    await new Promise((resolve) => request(`${api.origin}/odd`, { method: "TRACE" }, resolve).end())
    expect(api.seen().operation).toBe("trace")
  })

  test("serves webhooks at their names", async () => {
    const app = await api.bootstrap({
      router: [api.router(), api.generated.createWebhooksRouter(api.implementation)],
    })
    expect((await app.send("/adopted", one)).input.body).toEqual({ id: 1 })
    expect((await api.send("/adopted", one)).status).toBe(404)
  })

  test("mounts under a prefix in a hand-made app, which gets the errors and the other requests", async () => {
    const app = await api.listen(
      framework.app([], framework.nest("/:tenant", framework.nest("/v1", api.router()))),
    )
    let seen = []
    await app.send("/acme/v1/pets/7", {}, (respond, native) => {
      seen = framework.routeOf(native)
      return respond.with204()
    })
    expect(seen).toEqual([expect.stringMatching(/\/v1\/pets\/(\{id\}|:id)$/), "7"])
    expect((await app.send("/acme/v1/pets/x")).json.phase).toBe("request_validation")
    expect((await app.send("/acme/v1/pets/%zz")).status).toBe(400)
    expect((await app.send("/acme/v1/cats")).status).toBe(418)
    expect((await app.send("/acme/v1/pets/7", { method: "PUT" })).status).toBe(418)
  })

  test("runs an operation's middleware for that operation only, before validation", async () => {
    const ran = []
    const middleware = (info) =>
      info.tags.includes("pets")
        ? [framework.middleware(async (_req, _res, { id }) => ran.push([info, id]))]
        : []
    const app = await api.bootstrap({ router: api.router({ middleware }) })
    for (const path of ["/", "/cats", "/pets/x"]) await app.send(path)
    expect(ran).toEqual([
      [{ operationId: "get-pet", method: "GET", path: "/pets/{id}", tags: ["pets"] }, "x"],
    ])
  })

  test("stops at middleware that fails", async () => {
    const app = await api.bootstrap({
      router: api.router({ middleware: [framework.middleware(failing(new Error()))] }),
    })
    const seen = await app.send("/")
    expect([seen.status, seen.operation]).toEqual([500, undefined])
  })

  test("works with another copy of the runtime", async () => {
    const seen = await api.send("/", {}, (_respond, ...native) => {
      framework.answer(...native)
      return copy("server").SkipResponse
    })
    expect([seen.status, seen.text, seen.error]).toEqual([418, "by hand", undefined])
    const { error } = await api.send("/pets/x")
    expect(error).toBeInstanceOf(copy("errors")[error.name])
  })

  test("keeps `this`, and refuses a missing handler or a limit that is no number", async () => {
    class Handlers {
      #status = 204
      root() {
        return { status: this.#status }
      }
    }
    expect(() => api.generated.createRouter(new Handlers())).toThrow("no handler for getPet, updatePet")
    expect(() => api.router({ limits: { body: "1mb" } })).toThrow("limits.body must be a number")
    const others = ["getPet", "updatePet", "archive", "options", "trace", "query", "purge", "news"].map(
      (key) => [key, () => {}],
    )
    const router = api.generated.createRouter(Object.assign(new Handlers(), Object.fromEntries(others)))
    expect((await (await api.bootstrap({ router })).send("/")).status).toBe(204)
  })

  test("has CORS only where it is configured, and then on errors too", async () => {
    const origin = "https://app.example"
    const allowed = ({ headers }) => headers["access-control-allow-origin"]
    const app = await api.bootstrap({ router: api.router(), cors: { origin } })
    const preflight = { method: "OPTIONS", headers: { origin, "access-control-request-method": "POST" } }
    expect(allowed(await api.send("/", { headers: { origin } }))).toBeUndefined()
    expect(allowed(await app.send("/pets/1", preflight))).toBe(origin)
    expect(allowed(await app.send("/pets/x", { headers: { origin } }))).toBe(origin)
    expect((await app.send("/odd", { method: "OPTIONS", headers: { origin } })).operation).toBe("options")
  })

  test.runIf(framework.smallBody)("mounts the framework's parser when given body options", async () => {
    const app = await api.bootstrap({ router: api.router(), body: framework.smallBody })
    expect((await app.send("/pets/1", one)).input.body).toEqual({ id: 1 })
    expect((await app.send("/pets/1", post("application/json", '{"id":1234567}'))).json.status).toBe(413)
  })

  test("rejects when the port is taken", async () => {
    const port = { host: "127.0.0.1", port: Number(new URL(api.origin).port) }
    await expect(api.bootstrap({ router: api.router(), port })).rejects.toThrow("EADDRINUSE")
  })

  if (framework === expressFramework) {
    test("takes body options by parser, and CORS options from a function", async () => {
      const cors = (req, done) => done(null, { origin: req.path === "/pets/1" })
      const app = await api.bootstrap({ router: api.router(), cors, body: { json: { limit: 2 }, text: {} } })
      const seen = await app.send(
        "/pets/1",
        post("application/json", '{"id":1}', { origin: "https://a.example" }),
      )
      expect([seen.status, seen.headers["access-control-allow-origin"]]).toEqual([413, "https://a.example"])
    })

    test.each(["route", "router"])(
      "next(%j) in an operation's middleware skips the operation",
      async (signal) => {
        const app = await api.bootstrap({
          router: api.router({ middleware: [(_req, _res, next) => next(signal)] }),
        })
        const seen = await app.send("/")
        expect([seen.status, seen.operation]).toEqual([404, undefined])
      },
    )

    test("compression works, and holds no event back", async () => {
      const app = await api.bootstrap({ router: api.router(), middleware: [compression({ threshold: 0 })] })
      const seen = await app.send("/pets/1", {}, (respond) => respond.with200().body({ id: 1 }))
      expect([seen.headers["content-encoding"], seen.json]).toEqual(["gzip", { id: 1 }])
      const news = new TransformStream()
      const response = await app.open("/news", {}, (respond) => respond.with200().body(news.readable))
      await news.writable.getWriter().write("first")
      expect(Buffer.from((await response.body.getReader().read()).value).toString()).toBe("data: first\n\n")
    })
  }

  if (framework === koaFramework) {
    const serve = (...middleware) =>
      api.listen(middleware.reduce((app, it) => app.use(it), new Koa()).callback())

    test.each(["before", "after"])("allowedMethods() works %s routes(), under a prefix", async (order) => {
      const router = api.router().prefix("/v1")
      const both = [router.allowedMethods(), router.routes()]
      const app = await serve(...(order === "before" ? both : both.reverse()))
      expect((await app.send("/v1/pets/1")).status).toBe(204)
      expect((await app.send("/v1/cats")).status).toBe(404)
      expect(await app.send("/v1/pets/1", { method: "PURGE" })).toMatchObject({
        status: 405,
        headers: { allow: "GET, HEAD, POST" },
      })
      expect((await app.send("/v1/pets/1", { method: "OPTIONS" })).status).toBe(200)
    })

    test("a second prefix does to an operation what it does to a native route", () => {
      const [ours, native] = [api.router(), new KoaRouter().get("/pets/:id", () => {})]
      const [found, expected] = [ours, native].map((router) => {
        router.prefix("/old").prefix("/v1")
        return ["/v1/pets/1", "/v1/old/pets/1"].map((path) => router.match(path, "GET").route)
      })
      expect(found).toEqual(expected)
    })

    test("router.url finds an operation by its id or its key, also under prefixes", () => {
      const router = api.router()
      expect(router.url("get-pet", { id: 7 }, { query: { limit: 2 } })).toBe("/pets/7?limit=2")
      expect([router.url("getPet", "a/b"), router.url("root")]).toEqual(["/pets/a%2Fb", "/"])
      expect(router.url("archive", { "pet-id": 7, format: "a" })).toBe("/pets/7:archive(a)")
      const outer = framework.nest("/:tenant", router.prefix("/v1"))
      expect(outer.url("getPet", { tenant: "acme", id: 7 })).toBe("/acme/v1/pets/7")
      expect(router.url("nothing")).toBeInstanceOf(Error)
    })

    test("middleware sees an unanswered 404, and may answer it", async () => {
      const fallback = async (ctx, next) => {
        await next()
        if (ctx.status === 404 && ctx.body === undefined && ctx.path === "/page") framework.answer(ctx)
      }
      const app = await api.bootstrap({ router: api.router(), middleware: [fallback] })
      expect([(await app.send("/page")).status, (await app.send("/cats")).json.status]).toEqual([418, 404])
    })

    test("an outer router's middleware runs only for operations", async () => {
      const outer = new KoaRouter({ prefix: "/v1" }).use(framework.answer).use(api.router().routes())
      const app = await serve(outer.routes())
      expect([(await app.send("/v1/pets/1")).status, (await app.send("/v1/cats")).status]).toEqual([418, 404])
    })

    test("middleware can rewrite the path before, as koa-mount does, and the body after", async () => {
      const around = async (ctx, next) => {
        ctx.path = ctx.path.slice("/mounted".length)
        await next()
        ctx.body = { status: ctx.status, id: ctx.body.id }
      }
      const app = await serve(around, api.router().routes())
      const seen = await app.send("/mounted/pets/1", {}, (respond) => respond.with200().body({ id: 1 }))
      expect(seen.json).toEqual({ status: 200, id: 1 })
    })
  }
})
