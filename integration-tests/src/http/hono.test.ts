import fs from "node:fs"
import { Hono } from "hono"
import { bodyLimit } from "hono/body-limit"
import { HTTPException } from "hono/http-exception"
import { logger } from "hono/logger"
import { secureHeaders } from "hono/secure-headers"
import { describe, expect, test, vi } from "vitest"
import { generateFrom, scratchFolder, typecheck } from "../support/index.ts"
import { binary, done, failing, post, replying, useApi } from "./api.ts"
import { honoFramework } from "./frameworks.ts"
import { description, routes } from "./own-routers.ts"

const { createApp, SkipResponse } = honoFramework.runtime
const upload = { put: { requestBody: { content: { "*/*": { schema: binary } } }, responses: done } }

describe("in a Hono app of the user's", () => {
  const api = useApi(honoFramework, { paths: { ...description.paths, "/upload": upload } })
  const mounted = (...middleware) =>
    middleware.reduce((app, it) => app.use(it), new Hono()).route("/v1", api.router())
  const ask = async (app, path, init?, handler?) => {
    Object.assign(api.seen(), { handler, operation: undefined })
    const response = await app.request(path, init)
    return { ...api.seen(), status: response.status, headers: response.headers, text: await response.text() }
  }
  const pet = post("application/json", '{"id":1}')

  test.each(routes)(
    "%s reaches its operation, whose variables are in c.req.param",
    async (path, operation, params) => {
      let seen = {}
      const app = new Hono().route("/:tenant{[a-z]+}", api.router())
      const handler = (respond, c) => {
        seen = c.req.param()
        return respond.with204()
      }
      expect(await ask(app, `/acme${path}`, {}, handler)).toMatchObject({ operation, input: { params } })
      expect(seen).toEqual({ tenant: "acme", ...params })
    },
  )

  test("a mount's variable may take several segments", async () => {
    const app = new Hono().route("/:team{[^/]+/[^/]+}/v1", api.router())
    expect((await ask(app, "/a%2Fb/c/v1/pets/7")).input.params).toEqual({ id: "7" })
  })

  test("its own routes and its 404 go on working", async () => {
    const app = mounted().get("/v1/pets/:id/photo", (c) => c.text("photo"))
    expect([(await ask(app, "/v1/pets/7/photo")).text, (await ask(app, "/v1/cats")).text]).toEqual([
      "photo",
      "404 Not Found",
    ])
  })

  test.each([
    [true, 404],
    [false, 401],
  ])("with strict: %s, a slash too many does not slip past middleware", async (strict, status) => {
    const app = new Hono({ strict }).use("/pets", async (c) => c.text("no", 401)).route("/", api.router())
    expect((await ask(app, "/pets/")).status).toBe(status)
  })

  test("in a strict app, nor does a slash too few, or one after the prefix", async () => {
    for (const path of ["/v1/dir", "/v1/"])
      expect([path, (await ask(mounted(), path)).status]).toEqual([path, 404])
    const lenient = createApp({ router: api.router(), basePath: "/v1" })
    for (const path of ["/v1/dir", "/v1/dir/", "/v1/"])
      expect([path, (await ask(lenient, path)).status]).toEqual([path, 204])
  })

  test("with no onError, a refusal is a problem and a fault is logged", async () => {
    const refused = await ask(mounted(), "/v1/pets", post("application/json", '{"id":"x"}'))
    expect([refused.status, JSON.parse(refused.text).issues[0].path]).toEqual([400, ["id"]])
    const failed = await ask(mounted(), "/v1/pets", {}, failing(new Error("secret")))
    expect([failed.status, failed.text, api.log.mock.calls.length]).toEqual([500, "Internal Server Error", 1])
  })

  test("an HTTPException keeps its status, or its own response", async () => {
    const app = createApp({ router: api.router() })
    const taken = await ask(app, "/pets", {}, failing(new HTTPException(409, { message: "Taken" })))
    expect(JSON.parse(taken.text)).toMatchObject({ status: 409, detail: "Taken" })
    const res = new Response("Who?", { status: 401, headers: { "www-authenticate": "Basic" } })
    const guarded = createApp({
      router: api.router(),
      middleware: [failing(new HTTPException(401, { res }))],
    })
    const { status, headers } = await ask(guarded, "/pets")
    expect([status, headers.get("www-authenticate")]).toEqual([401, "Basic"])
  })

  test.each([
    ["c.req.json()", (c, next) => c.req.json().then(next)],
    ["bodyLimit", bodyLimit({ maxSize: 100 })],
  ])("the body is read behind %s", async (_, middleware) => {
    expect((await ask(mounted(middleware), "/v1/pets", pet)).input.body).toEqual({ id: 1 })
  })

  test("in the router's middleware, next() returns once a refusal is a response", async () => {
    const lines = []
    const middleware = [logger((line) => lines.push(line)), secureHeaders()]
    const apps = [
      createApp({ router: api.router({ middleware }) }),
      new Hono().route("/", api.router({ middleware })),
    ]
    for (const app of apps) {
      const { status, headers } = await ask(app, "/pets", post("application/json", '{"id":"x"}'))
      expect([status, headers.get("x-frame-options")]).toEqual([400, "SAMEORIGIN"])
      expect(lines.at(-1)).toMatch(/^--> POST \/pets .*400/)
      expect((await ask(app, "/cats")).headers.has("x-frame-options")).toBe(false)
    }
  })

  test("getPath decides where the router is, and values keep their escapes", async () => {
    const getPath = ({ url }) => decodeURI(url.replace(/^https?:\/([^?]+).*$/, "$1"))
    const app = new Hono({ getPath }).route("/api.example", api.router())
    expect((await ask(app, "http://api.example/pets/a%20%2F?b")).input.params).toEqual({ id: "a /" })
    expect((await ask(app, "http://other.example/pets/7")).status).toBe(404)
  })

  test.each([10, 300_000])(
    "middleware can read a chunked body of %d characters after the router",
    async (length) => {
      const sent = { name: "a".repeat(length) }
      let read: unknown
      const after = async (c, next) => {
        await next()
        read = await c.req.json()
      }
      const app = await api.bootstrap({ router: api.router(), middleware: [after] })
      const { status } = await app.send(
        "/pets",
        post("application/json", new Blob([JSON.stringify(sent)]).stream()),
      )
      expect([status, read]).toEqual([204, sent])
    },
  )

  test("bytes that middleware has decoded as text do not pass for the body", async () => {
    const app = await api.listen(honoFramework.app(honoFramework.parsers(), api.router()))
    const seen = await app.send("/upload", { method: "PUT", body: Buffer.of(0xff) })
    expect([seen.status, seen.json.said]).toEqual([500, expect.stringContaining("as UTF-8")])
  })

  test("a reply's headers win over those of middleware, whose others stay", async () => {
    const middleware = (c, next) => {
      for (const name of ["x-a", "x-b", "set-cookie"]) c.res.headers.set(name, "old")
      return next()
    }
    const { headers } = await ask(
      mounted(middleware),
      "/v1/pets",
      pet,
      replying({}, { "x-a": "new", "set-cookie": "new" }),
    )
    expect([headers.get("x-a"), headers.get("x-b"), headers.getSetCookie()]).toEqual([
      "new",
      "old",
      ["old", "new"],
    ])
  })

  test("SkipResponse needs c.res, which may stream an upload", async () => {
    const directory = scratchFolder()
    const app = createApp({ router: api.router({ uploads: { directory } }) })
    const body = "a".repeat(1_000_000)
    const echo = (_respond, c) => {
      c.res = new Response(api.seen().input.body.stream())
      return SkipResponse
    }
    expect((await ask(app, "/upload", { method: "PUT", body }, echo)).text).toHaveLength(body.length)
    await vi.waitFor(() => expect(fs.readdirSync(directory)).toEqual(["package.json"]))
    expect((await ask(app, "/pets", {}, () => SkipResponse)).status).toBe(500)
  })
})

test("the user's Env types handlers, security handlers, middleware and the app", async () => {
  const secured = {
    components: { securitySchemes: { key: { type: "apiKey", in: "header", name: "key" } } },
    paths: { "/": { get: { operationId: "show", security: [{ key: [] }], responses: done } } },
  }
  const main = `
import { Hono } from "hono"
import { answerProblems, bootstrap, createRouter, type Show } from "./generated/generated.ts"

type Env = { Bindings: { KEY: string }; Variables: { tenant: number } }

const show: Show<Env> = (_input, respond, c) => {
  // @ts-expect-error
  c.get("tenant") satisfies string
  return respond.with204().headers({ tenant: c.get("tenant").toFixed() })
}
const router = createRouter<Env>({ show }, {
  security: { key: ({ credential }, c) => credential === c.env.KEY },
  middleware: [(c, next) => (c.set("tenant", 1), next())],
})
const { onError, notFound } = answerProblems<Env>({ onError: (_error, c) => c.var.tenant })
new Hono<Env>().route("/v1", router).onError(onError).notFound(notFound)
const { app } = await bootstrap({ router, onError: (_error, c) => c.env.KEY })
app.get("/tenant", (c) => c.json(c.var.tenant))
`
  const { dir } = await generateFrom(secured, { template: "typescript-hono", files: { "main.ts": main } })
  expect(await typecheck([dir])).toEqual([])
})
