import { once } from "node:events"
import { Readable } from "node:stream"
import { createGunzip, gzipSync } from "node:zlib"
import Fastify from "fastify"
import { describe, expect, test, vi } from "vitest"
import { failing, replying, useApi } from "./api.ts"
import { fastifyFramework } from "./frameworks.ts"
import { description, routes } from "./own-routers.ts"

describe("in a Fastify app of the user's", () => {
  const api = useApi(fastifyFramework, description)
  const appWith = (options?, prefix = "/v1") => Fastify(options).register(api.router(), { prefix })
  const inject = async (app, request, handler?) => {
    Object.assign(api.seen(), { handler, operation: undefined })
    return { ...(await app.inject(request)), ...api.seen() }
  }
  const addPet = (payload, headers = {}) => ({
    method: "POST",
    url: "/v1/pets",
    payload,
    headers: { "content-type": "application/json", ...headers },
  })

  test.each(routes)(
    "%s reaches its operation, whose variables hooks can see",
    async (path, operation, params) => {
      let seen = {}
      const app = appWith({ routerOptions: { maxParamLength: 300 } }, "/:tenant").addHook(
        "onRequest",
        async (request) => {
          seen = { ...request.params }
        },
      )
      expect(await inject(app, `/acme${path}`)).toMatchObject({ operation, input: { params } })
      expect(seen).toMatchObject({ tenant: "acme", ...params })
    },
  )

  test("the first hook already finds the operation's route in routeOptions", async () => {
    const urls = []
    const app = Fastify({ routerOptions: { ignoreTrailingSlash: true } })
      .addHook(
        "onRequest",
        async ({ routeOptions }) => void urls.push(`${routeOptions.method} ${routeOptions.url}`),
      )
      .register(api.router(), { prefix: "/v1" })
    for (const path of ["/pets/7", "/pets/7/", "/pets/", "/admin/members/all", "/pets/7:feed"])
      await inject(app, `/v1${path}`)
    const expected = ["/pets/:id", "/pets/:id", "/pets", "/:team/members/all", "/pets/:id:feed"]
    expect(urls).toEqual(expected.map((it) => `GET /v1${it}`))
  })

  test("its own routes, wildcard and parsers go on working", async () => {
    const app = appWith({}, "")
      .get("/pets/:id/photo", () => "photo")
      .get("/*", () => "page")
      .post("/echo", (request) => request.body)
    const requests = [
      "/pets/7/photo",
      "/pets/7/toys",
      "/p%65ts",
      { method: "POST", url: "/echo", payload: [1] },
    ]
    const answers = await Promise.all(requests.map((it) => app.inject(it)))
    expect(answers.map((it) => it.payload)).toEqual(["photo", "page", "page", "[1]"])
    expect((await app.inject({ method: "PUT", url: "/pets" })).json().message).toBe(
      "Route PUT:/pets not found",
    )
  })

  test("an operation beats a vaguer route of the user's, also for HEAD", async () => {
    const app = appWith({}, "").get("/:page", () => "page")
    expect((await inject(app, "/@me")).operation).toBe("me")
    expect((await inject(app, { method: "HEAD", url: "/pets" })).operation).toBe("listPets")
  })

  test("app.close() tells the requests under way", async () => {
    const app = fastifyFramework.runtime.createApp({ router: api.router() })
    const origin = await app.listen({ host: "127.0.0.1", port: 0 })
    let closed: Promise<unknown> | undefined
    api.seen().handler = async ({ signal }) => {
      closed = app.close()
      await once(signal, "abort")
      return { status: 204 }
    }
    expect((await fetch(`${origin}/pets`)).status).toBe(204)
    await closed
  })

  test("every hook runs, and those of another plugin do not", async () => {
    const ran = []
    const app = Fastify()
    const hooks = [
      "onRequest",
      "preParsing",
      "preValidation",
      "preHandler",
      "preSerialization",
      "onSend",
      "onResponse",
    ]
    for (const name of hooks) app.addHook(name, async () => void ran.push(name))
    app.addHook("preSerialization", async (_request, _reply, payload) => ({ data: payload }))
    app
      .register(async (scope) => void scope.addHook("onRequest", failing(new Error())))
      .register(api.router(), { prefix: "/v1" })
    const { payload } = await inject(app, addPet("{}"), replying({ id: 1, secret: "s" }))
    expect(payload).toBe('{"data":{"id":1}}')
    await vi.waitFor(() => expect(ran).toEqual(hooks))
  })

  test("onRoute sees the plain routes", async () => {
    const seen = []
    await Fastify()
      .addHook("onRoute", ({ method, url }) => void seen.push(`${method} ${url}`))
      .register(api.router())
    expect(seen).toEqual(expect.arrayContaining(["GET /pets/:id", "POST /pets"]))
  })

  test("bodyLimit and the app's parsers are not in the way", async () => {
    const app = Fastify({ bodyLimit: 5 })
    app.addContentTypeParser("application/json", failing(new Error("parsed")))
    app.register(api.router(), { prefix: "/v1" })
    expect((await inject(app, addPet('{"name":"a long name"}'))).input.body).toEqual({ name: "a long name" })
    expect((await inject(app, addPet(Readable.from(['{"id"', ":1}"])))).input.body).toEqual({ id: 1 })
  })

  test("a preParsing hook's stream is the body", async () => {
    const app = appWith().addHook("preParsing", async (_request, _reply, payload) =>
      payload.pipe(createGunzip()),
    )
    const gzip = { "content-encoding": "gzip" }
    expect((await inject(app, addPet(gzipSync('{"id":1}'), gzip))).input.body).toEqual({ id: 1 })
    expect((await inject(app, addPet("not gzip", gzip))).statusCode).toBe(400)
  })

  test("errors reach the default handler and the logger", async () => {
    const lines = []
    const app = appWith({ logger: { stream: { write: (line) => lines.push(JSON.parse(line)) } } })
    expect((await inject(app, addPet('{"id":"x"}'))).statusCode).toBe(400)
    expect((await inject(app, "/v1/pets", failing(new Error("the disk is gone")))).statusCode).toBe(500)
    expect(lines.find((it) => it.level === 50).err).toMatchObject({
      phase: "request_handler",
      operationId: "listPets",
    })
  })

  test("HEAD has a length and no body", async () => {
    const app = fastifyFramework.runtime.createApp({ router: api.router() })
    const { statusCode, payload, headers } = await inject(
      app,
      { method: "HEAD", url: "/pets" },
      failing(new Error()),
    )
    expect([statusCode, payload, Number(headers["content-length"]) > 0]).toEqual([500, "", true])
  })

  test("an operation's middleware may call done, or answer", async () => {
    const middleware = [(_request, _reply, done) => done(), async (_request, reply) => reply.code(429).send()]
    const { statusCode, operation } = await inject(Fastify().register(api.router({ middleware })), "/pets")
    expect([statusCode, operation]).toEqual([429, undefined])
  })

  test("more routers share a prefix than Fastify allows routes for a pattern", async () => {
    const { buildRouter } = fastifyFramework.runtime
    const app = Fastify()
    for (let index = 0; index < 70; index++) {
      const operations = { show: { method: "GET", path: `/api/{id}:show${index}`, contract: () => ({}) } }
      app.register(buildRouter({ operations }, { show: () => ({ status: 200, body: index }) }))
    }
    expect((await app.inject("/api/7:show69")).payload).toBe("69")
  })

  test("createApp logs a 500 through Fastify's logger, and close runs its onClose hooks", async () => {
    const [lines, onClose] = [[], vi.fn(async () => {})]
    const logger = { level: "error", stream: { write: (line) => lines.push(JSON.parse(line)) } }
    const router = [api.router(), async (scope) => void scope.addHook("onClose", onClose)]
    const app = await api.bootstrap({ router, fastify: { logger } })
    await app.send("/pets", {}, failing(new Error("the disk is gone")))
    await app.close()
    expect(lines.map((it) => it.err.stack)).toEqual([expect.stringContaining("the disk is gone")])
    expect([api.log.mock.calls, onClose.mock.calls.length]).toEqual([[], 1])
  })

  test("a malformed body does not hide a 404, and a malformed path is a problem", async () => {
    const app = fastifyFramework.runtime.createApp({ router: api.router() })
    expect((await app.inject(addPet("{"))).json().status).toBe(404)
    expect((await api.send("/pets/%zz")).json).toMatchObject({ status: 400, detail: expect.any(String) })
  })
})
