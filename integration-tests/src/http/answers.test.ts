import { HttpError } from "@routewright/typescript-express-runtime/errors"
import { pinoHttp } from "pino-http"
import { describe, expect, test, vi } from "vitest"
import { done, failing, integer, json, list, post, string, useApi } from "./api.ts"
import { frameworks } from "./frameworks.ts"

const tree = {
  type: "object",
  additionalProperties: { anyOf: [{ $ref: "#/components/schemas/Tree" }, list(string)] },
}
const description = {
  components: { schemas: { Tree: tree } },
  paths: {
    "/pets": { get: { parameters: [{ name: "limit", in: "query", schema: integer }], responses: done } },
    "/trees": {
      post: { requestBody: { content: json({ $ref: "#/components/schemas/Tree" }) }, responses: done },
    },
    "/files/{key+}": {
      get: { parameters: [{ name: "key", in: "path", required: true, schema: string }], responses: done },
    },
  },
}
const crash = failing(new Error("the disk is gone"))

describe.each(frameworks)("an app's own answers on $name", (framework) => {
  const api = useApi(framework, description)
  const { createApp, answerProblems } = framework.runtime
  const start = (options) => api.listen(framework.listenerOf(createApp({ router: api.router(), ...options })))
  /** A 400, a 500, a 404 and a 405. */
  const sendEachFault = async (app) => [
    await app.send("/pets?limit=x"),
    await app.send("/pets", {}, crash),
    await app.send("/cats"),
    await app.send("/pets", { method: "PUT" }),
  ]

  test("routes that are added to createApp's app work, and their errors are problems", async () => {
    const made = createApp({ router: api.router(), basePath: "/v1" })
    framework.addRoute(made, "/health", framework.answer)
    // Express 4 does not look at a promise.
    framework.addRoute(made, "/broken", () => {
      throw new Error("the disk is gone")
    })
    const app = await api.listen(framework.listenerOf(made))
    expect([(await app.send("/health")).status, (await app.send("/v1/pets")).status]).toEqual([418, 204])
    expect([(await app.send("/broken")).json.status, (await app.send("/cats")).json.status]).toEqual([
      500, 404,
    ])
  })

  test.each(["/api/v1", "/api/v1/", framework.hasOwnSyntax ? "/a:b(c)" : "/a:b(c)*", "/café"])(
    "basePath %s is plain text",
    async (basePath) => {
      const app = await start({ basePath })
      const base = basePath.replace(/\/$/, "")
      expect((await app.send(`${base}/pets?limit=1`)).input.query).toEqual({ limit: 1 })
      expect((await app.send(`${base}/pets`, { method: "PUT" })).status).toBe(405)
      for (const other of ["", `${base}x`, base.toUpperCase(), base.replace("a", "%61")])
        expect([other, (await app.send(`${other}/pets`)).status]).toEqual([other, 404])
    },
  )

  test("refuses options that would otherwise be ignored", () => {
    expect(() => createApp({ router: api.router(), basePath: "v1" })).toThrow("basePath must be a path")
    expect(() => api.router({ unknownQuery: "reject" })).toThrow('unknownQuery must be "ignore" or "refuse"')
    expect(() => api.router({ validateResponses: "log" })).toThrow("validateResponses must be")
    expect(() => api.router({ keepAlive: "15s" })).toThrow("keepAlive must be a number")
    expect(() => api.router({ uploads: "/tmp" })).toThrow("uploads.directory must be")
  })

  test("limits may differ by operation", async () => {
    const limits = vi.fn(({ path }) => (path === "/trees" ? { body: 1 } : undefined))
    const app = await start({ router: api.router({ limits }) })
    expect((await app.send("/trees", post("application/json", "{}"))).status).toBe(413)
    expect(limits).toHaveBeenCalledTimes(3)
  })

  test("an escaped letter reaches no literal segment, and a variable may span segments", async () => {
    expect((await api.send("/p%65ts")).status).toBe(404)
    expect((await api.send("/files/a/b%20c")).input.params).toEqual({ key: "a/b c" })
  })

  test("notFoundHandler answers unknown paths, but not wrong methods", async () => {
    const seen = await sendEachFault(await start({ notFoundHandler: framework.answer }))
    expect(seen.map((it) => it.status)).toEqual([400, 500, 418, 405])
  })

  test("answerProblems serves a hand-made app", async () => {
    const onError = vi.fn()
    const seen = await sendEachFault(
      await api.listen(framework.bareApp(api.router(), answerProblems({ onError }))),
    )
    expect(seen.map((it) => [it.json.status, it.headers["content-type"]])).toEqual(
      [400, 500, 404, 405].map((status) => [status, "application/problem+json"]),
    )
    expect([seen[3].headers.allow, onError.mock.calls.length]).toEqual(["GET, HEAD", 4])
  })

  test("formatError shapes every error, and keeps its headers", async () => {
    const formatError = (problem, error) => ({
      body: { code: problem.status, phase: error.phase },
      status: problem.status === 400 ? 422 : undefined,
    })
    const seen = await sendEachFault(await start({ formatError }))
    expect(seen.map((it) => [it.status, it.json])).toEqual([
      [422, { code: 400, phase: "request_validation" }],
      [500, { code: 500, phase: "request_handler" }],
      [404, { code: 404 }],
      [405, { code: 405 }],
    ])
    expect(seen[3].headers).toMatchObject({ allow: "GET, HEAD", "content-type": "application/json" })
  })

  test.each([
    [() => ({ body: "<no/>", contentType: "application/xml" }), "application/xml", "<no/>", 0],
    [() => ({ body: "no" }), "application/json", '"no"', 0],
    [() => undefined, "application/problem+json", expect.stringContaining("Not Found"), 0],
    [() => JSON.parse(""), "application/problem+json", expect.stringContaining("Not Found"), 1],
    [() => ({ code: 1 }), "application/problem+json", expect.stringContaining("Not Found"), 1],
    [() => ({ body: {}, status: 42 }), "application/problem+json", expect.stringContaining("Not Found"), 1],
  ])("formatError %s", async (formatError, type, text, logged) => {
    const seen = await (await start({ formatError })).send("/cats")
    expect([seen.status, seen.headers["content-type"], seen.text]).toEqual([404, type, text])
    expect(api.log).toHaveBeenCalledTimes(logged)
  })

  test("onError hears once of each error, in place of the log", async () => {
    const onError = vi.fn()
    await sendEachFault(await start({ onError }))
    expect(onError.mock.calls.map(([error, native]) => [error.status, typeof native])).toEqual(
      [400, 500, 404, 405].map((status) => [status, "object"]),
    )
    expect(api.log).not.toHaveBeenCalled()
  })

  test("an onError that fails is logged, and the answer stands", async () => {
    const seen = await (await start({ onError: crash })).send("/pets?limit=x")
    expect([seen.json.status, api.log.mock.calls[0][0].message]).toEqual([400, "the disk is gone"])
  })

  test("pino-http logs the cause of a 500", async () => {
    const lines = []
    const logger = pinoHttp({}, { write: (line) => lines.push(JSON.parse(line)) })
    await sendEachFault(
      await start({ middleware: [framework.middleware(async (req, res) => logger(req, res))] }),
    )
    await vi.waitFor(() => expect(lines).toHaveLength(4))
    expect(lines.map((it) => it.err?.stack.includes("caused by: Error: the disk is gone"))).toEqual([
      undefined,
      true,
      undefined,
      undefined,
    ])
  })

  test.each([
    ["an HttpError", (headers) => new HttpError(409, "Taken", { headers })],
    [
      "any exposed error",
      (headers) => Object.assign(new Error("Taken"), { status: 409, expose: true, headers }),
    ],
  ])("bad headers in %s harm neither a bare app nor ours", async (_, create) => {
    const error = create({ location: "/猫", "x-name": "é", "x-split": "a\r\nb", "not a name": "a" })
    for (const app of [api, await api.listen(framework.bareApp(api.router()))]) {
      const { status, headers } = await app.send("/pets", {}, failing(error))
      expect([status, headers.location, headers["x-split"]]).toEqual([409, "/%E7%8C%AB", undefined])
    }
    expect((await api.send("/pets", {}, failing(error))).headers["x-name"]).toBe("é")
  })

  test.each([
    ["long", 1, "k".repeat(100_000)],
    ["deep", 150, "k".repeat(90)],
    ["of control characters", 20, "\u0001".repeat(500)],
  ])("an error's body is small with keys that are %s", async (_, depth, key) => {
    let body = Array(60).fill(1)
    for (let level = 0; level < depth; level++) body = { [key]: body }
    const seen = await api.send("/trees", post("application/json", JSON.stringify(body)))
    expect([seen.status, seen.json.issues[0].in]).toEqual([400, "body"])
    expect(Buffer.byteLength(seen.text)).toBeLessThan(40_000)
  })

  test("docs are served only where they are asked for, and an operation wins", async () => {
    const app = await start({ docs: { description }, basePath: "/v1" })
    expect((await app.send("/docs/openapi.json")).json).toEqual(description)
    expect((await app.send("/docs")).headers["content-type"]).toBe("text/html; charset=utf-8")
    expect((await api.send("/docs")).status).toBe(404)
    expect((await (await start({ docs: { description, path: "/pets" } })).send("/pets")).status).toBe(204)
  })
})
