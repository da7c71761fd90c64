import compress from "@fastify/compress"
import rateLimit from "@fastify/rate-limit"
import Fastify from "fastify"
import { describe, expect, test, vi } from "vitest"
import { everyHandler } from "../support/index.ts"
import { json, ok, string, useApi } from "./api.ts"
import { fastifyFramework } from "./frameworks.ts"

const { answerProblems, buildRouter, createApp } = fastifyFramework.runtime
const parameters = [{ name: "id", in: "path", required: true, schema: string }]
const get = (operationId, more = {}) => ({ get: { operationId, responses: ok(json(string)), ...more } })
const description = {
  paths: {
    "/admin": get("admin"),
    "/users/{id}": get("user", { parameters }),
    "/users/{id}:export": get("exportUser", { parameters }),
  },
}
const handlers = everyHandler((key) => () => ({ status: 200, body: key.repeat(1000) }))

async function statusesOf(app, ...requests) {
  const statuses = []
  for (const request of requests) statuses.push((await app.inject(request)).statusCode)
  return statuses
}

describe("Fastify's plugins and hooks", () => {
  const api = useApi(fastifyFramework, description)
  const router = () => api.generated.createRouter(handlers)

  test.each(["awaited", "not awaited"])("cover the operations of createApp's app, %s", async (how) => {
    const app = createApp({ router: router() })
    app.register(rateLimit, { max: 2 })
    const registered = app.register(compress)
    if (how === "awaited") await registered
    const { headers } = await app.inject({ url: "/admin", headers: { "accept-encoding": "gzip" } })
    expect(headers["content-encoding"]).toBe("gzip")
    expect(await statusesOf(app, "/admin/", "/admin")).toEqual([200, 429])
  })

  test("also where the app listens", async () => {
    const app = createApp({ router: router() }).register(rateLimit, { max: 5 })
    const origin = await app.listen({ host: "127.0.0.1", port: 0 })
    expect((await fetch(`${origin}/admin`)).headers.get("x-ratelimit-limit")).toBe("5")
    await app.close()
  })

  test("also after a plugin that waits for the app to be ready", async () => {
    const app = createApp({ router: router() })
    const onReady = vi.fn()
    await app.register(async (scope) => void scope.ready(onReady), { prefix: "/other" })
    await app.register(rateLimit, { max: 1 })
    expect(await statusesOf(app, "/admin", "/admin")).toEqual([200, 429])
    expect(onReady).toHaveBeenCalledOnce()
  })

  const limited = (app) =>
    app
      .addHook("onRoute", (route) => {
        if (["/admin", "/users/:id"].includes(route.url)) route.config = { rateLimit: { max: 1 } }
      })
      .register(rateLimit, { global: false })
  const long = `/users/${"7".repeat(101)}`

  test("a rate limit of one route counts all of its spellings, and no other operation", async () => {
    const app = limited(createApp({ router: router() }))
    expect(await statusesOf(app, "/admin", "/admin/", "/users/7", long)).toEqual([200, 429, 200, 429])
    expect(await statusesOf(app, "/users/7:export", "/users/7:export")).toEqual([200, 200])
  })

  test("in an app of one's own, what Fastify would not route is not served", async () => {
    const app = limited(Fastify()).register(router())
    expect(await statusesOf(app, "/admin", "/admin/", long)).toEqual([200, 404, expect.toBeOneOf([404, 414])])
  })

  test("onRoute sees one ordinary route for each operation, and may constrain it", async () => {
    const seen = []
    const app = Fastify({ exposeHeadRoutes: false })
      .addHook("onRoute", (route) => {
        seen.push([route.method, route.url, route.constraints])
        route.constraints = { host: "api.example" }
      })
      .register(router())
    const from = (host) => ({ url: "/users/7:export", headers: { host } })
    expect(await statusesOf(app, from("api.example"), from("other.example"))).toEqual([200, 404])
    expect(seen).toEqual(["/admin", "/users/:id", "/users/:id::export"].map((url) => ["GET", url, undefined]))
  })

  test.each(["/v1/{name}:verb", "/v1/{name+}:verb", "/{name}:verb", "/{name+}/verb"])(
    "more operations like %s than Fastify allows routes for a pattern each have their own",
    async (template) => {
      const operations = Array.from({ length: 70 }, (_, index) => ({
        method: "POST",
        path: template + index,
        contract: () => ({}),
      }))
      const app = Fastify()
        .addHook("onRoute", (route) => {
          route.config = { of: route.url.replace(/^.*verb/, "") }
        })
        .addHook("onRequest", async ({ routeOptions, params }, reply) =>
          reply.send([routeOptions.config.of, params]),
        )
        .register(buildRouter({ operations: { ...operations } }, handlers))
      for (const index of ["0", "30", "69"]) {
        const url = template.replace(/\{.*\}/, "a") + index
        expect((await app.inject({ method: "POST", url })).json()).toEqual([index, { name: "a" }])
      }
    },
  )

  test.each(["before", "after", "after an await"])(
    "answerProblems leaves the app's 404 handler, set %s",
    async (when) => {
      const app = Fastify()
      if (when === "before") app.setNotFoundHandler(fastifyFramework.answer)
      app.register(answerProblems()).register(router())
      if (when === "after an await") await app.after()
      if (when !== "before") app.setNotFoundHandler(fastifyFramework.answer)
      const wrongMethod = {
        method: "POST",
        url: "/admin",
        payload: "{",
        headers: { "content-type": "application/json" },
      }
      expect(await statusesOf(app, "/admin", "/cats", wrongMethod, "/admin/")).toEqual([200, 418, 405, 308])
    },
  )
})
