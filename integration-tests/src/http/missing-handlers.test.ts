import { describe, expect, test } from "vitest"
import { FRAMEWORKS, generateFrom, typecheck } from "../support/index.ts"
import { done, integer, useApi } from "./api.ts"
import { frameworks } from "./frameworks.ts"

const operation = (operationId, tag, scheme?) => ({
  operationId,
  tags: [tag],
  security: scheme ? [{ [scheme]: [] }] : [],
  responses: done,
})
const description = {
  components: {
    securitySchemes: {
      key: { type: "apiKey", in: "header", name: "key" },
      token: { type: "http", scheme: "bearer" },
    },
  },
  paths: {
    "/invoices/{id}": {
      parameters: [{ name: "id", in: "path", required: true, schema: integer }],
      get: operation("getInvoice", "invoices"),
      delete: operation("voidInvoice", "invoices", "key"),
    },
    "/invoices/events": { get: operation("watch", "events", "token") },
    "/internal": { get: operation("internal", "events") },
  },
}
const some = { getInvoice: (_input, respond) => respond.with204() }
const statusesOf = (app, ...requests) =>
  Promise.all(requests.map(async ([method, path]) => (await app.send(path, { method })).status))

describe.each(frameworks)("on $name", (framework) => {
  describe.each(["none", "first-tag"])("with the grouping %s", (groupingStrategy) => {
    const api = useApi(framework, description, { security: "external" }, { groupingStrategy })
    const requests = [
      ["GET", "/invoices/7"],
      ["GET", "/invoices/events?odd"],
      ["DELETE", "/invoices/x"],
    ]

    test("501 answers a missing handler's requests, before any check", async () => {
      const router = api.generated.createRouter(some, { missingHandlers: "501", unknownQuery: "refuse" })
      const app = await api.bootstrap({ router })
      expect(await statusesOf(app, ...requests, ["PUT", "/invoices/7"])).toEqual([204, 501, 501, 405])
      expect(await app.send("/internal")).toMatchObject({
        json: { title: "Not Implemented" },
        error: { operationId: "internal" },
      })
    })

    test("pass leaves them to the app's own routes", async () => {
      const router = () => api.generated.createRouter(some, { missingHandlers: "pass" })
      const own = await api.listen(framework.app([], router()))
      expect(await statusesOf(own, ...requests)).toEqual([204, 418, 418])
      const created = framework.runtime.createApp({ router: router() })
      framework.addRoute(created, "/invoices/events", framework.answer)
      const app = await api.listen(framework.listenerOf(created))
      expect(await statusesOf(app, ...requests)).toEqual([204, 418, 405])
    })

    test("security handlers are needed for just what is served", () => {
      const create = (options) => () => api.generated.createRouter({ voidInvoice() {} }, options)
      expect(create({ missingHandlers: "pass" })).toThrow("no handler for key.")
      expect(create({ missingHandlers: "pass", security: { key() {} } })).not.toThrow()
      expect(create({ missingHandlers: 501 })).toThrow('missingHandlers must be "501" or "pass"')
    })
  })

  describe.each(["none", "first-tag"])("with a filter and the grouping %s", (groupingStrategy) => {
    const filter = { exclude: { tags: ["events"] } }
    const api = useApi(framework, description, { security: "external" }, { filter, groupingStrategy })

    test("no operation takes the requests of a removed one", async () => {
      expect(await statusesOf(api, ["GET", "/invoices/7"], ["GET", "/invoices/events"])).toEqual([204, 405])
    })
  })
})

test("generated code names a removed path only where routing needs it", async () => {
  const generate = async (...operationIds) =>
    (await generateFrom(description, { filter: { exclude: { operationIds } } })).files["generated.ts"]
  expect(await generate("watch", "internal")).not.toContain("/internal")
  expect(await generate("getInvoice", "internal")).not.toContain("allRoutes")
})

test("the compiler demands the option, and the security handlers of what is served", async () => {
  const main = (entry) => `
import { createRouter, type GetInvoice, type Implementation, type VoidInvoice } from "./generated/${entry}.ts"

const getInvoice: GetInvoice = (_input, respond) => respond.with204()
const voidInvoice: VoidInvoice = (_input, respond) => respond.with204()
const unknown: Partial<Implementation> = { getInvoice }
class Invoices {
  getInvoice = getInvoice
  helper() {}
}

createRouter({ getInvoice }, { missingHandlers: "501" })
createRouter(unknown, { missingHandlers: "pass", etag: true })
createRouter(new Invoices(), { missingHandlers: "pass" })
createRouter({ voidInvoice }, { missingHandlers: "501", security: "external" })
createRouter(
  { voidInvoice: ({ params }, respond) => (params.id.toFixed(), respond.with204()) },
  { missingHandlers: "501", security: { key: ({ credential }) => credential.length > 0 } },
)
// @ts-expect-error
createRouter({ getInvoice }, { security: "external" })
// @ts-expect-error
createRouter({ getInvoice, voidInvoice }, { missingHandlers: "501" })
// @ts-expect-error
createRouter({ voidInvoice: (_input, respond) => respond.with204() }, { missingHandlers: "501" })
// @ts-expect-error
createRouter({ voidInvoice }, { missingHandlers: "501", security: { token: () => true } })
// @ts-expect-error
createRouter({ getInvoice, viodInvoice: voidInvoice }, { missingHandlers: "501" })
// @ts-expect-error
createRouter({ getInvoice: (_input, respond) => respond.with200() }, { missingHandlers: "501" })
`
  const withEnv = `
import { createRouter } from "./generated/generated.ts"

createRouter<{ Bindings: { A: string } }>(
  { getInvoice: (_input, respond, c) => respond.with204().headers({ a: c.env.A }) },
  { missingHandlers: "pass" },
)
`
  const generated = await Promise.all([
    ...FRAMEWORKS.map((name) =>
      generateFrom(description, {
        template: `typescript-${name}`,
        files: { "main.ts": main("generated"), ...(name === "hono" && { "env.ts": withEnv }) },
      }),
    ),
    generateFrom(description, {
      groupingStrategy: "first-tag",
      tsServerImplementationMethod: "abstract-class",
      files: { "main.ts": main("index") },
    }),
  ])
  expect(await typecheck(generated.map((it) => it.dir))).toEqual([])
})
