import { Hono } from "hono"
import { expect, test, vi } from "vitest"
import { generateFrom, generateServer, load, typecheck } from "../support/index.ts"
import { compileSchemas, ref } from "./compile.ts"
import { integer, object, string } from "./table.ts"

const content = (schema: object) => ({ content: { "application/json": { schema } } })
const post = (operationId: string, schema: object, reply: object = { description: "Done" }) => ({
  post: { operationId, requestBody: { required: true, ...content(schema) }, responses: { 200: reply } },
})
const namesIn = (text: string) => [...text.matchAll(/^export (?:type|const) (\w+)/gm)].map(([, name]) => name)

test("a webhook's handler gets what is readOnly, and what is writeOnly if it was sent", async () => {
  const id = { ...string, readOnly: true }
  const schemas = {
    Invoice: object({ id, memo: string }, { required: ["id"] }),
    User: object({ id, pin: { ...string, writeOnly: true } }, { required: ["id", "pin"] }),
  }
  const webhooks = {
    paid: post("paid", ref("Invoice")),
    joined: post("joined", object({ user: ref("User"), at: id })),
  }
  const program = `
    import type { WebhooksImplementation } from "./generated/generated.js"
    import type { t_InvoiceInput } from "./generated/models.js"
    export const seen: [string | undefined, t_InvoiceInput?][] = []
    export const hooks: WebhooksImplementation = {
      paid: ({ body }, respond) => (seen.push([body.id.trim(), body]), respond.with200()),
      joined: ({ body }, respond) => (seen.push([body.user?.pin ?? body.at]), respond.with200()),
    }`
  const { module, files, dir } = await generateServer(
    { paths: {}, webhooks, components: { schemas } },
    { framework: "hono", files: { "program.ts": program } },
  )
  expect(await typecheck([dir])).toEqual([])
  expect(namesIn(files["models.ts"]).join(" ")).toBe(
    "t_Invoice t_InvoiceInput t_User t_UserInput t_UserWebhook t_JoinedRequestBody",
  )

  const handler = vi.fn(() => ({ status: 200 }))
  const app = new Hono().route("/", module.createWebhooksRouter({ paid: handler, joined: handler }))
  for (const [path, body] of [
    ["/paid", { id: "1", memo: "a" }],
    ["/joined", { user: { id: "1" }, at: "noon" }],
    ["/joined", { user: { id: "1", pin: "2" } }],
  ]) {
    await app.request(path, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    })
    expect(handler.mock.lastCall?.[0].body).toEqual(body)
  }
})

test("the schema of a shared response is written once", async () => {
  const failure = { $ref: "#/components/responses/Failure" }
  const { files } = await generateFrom({
    paths: { "/a": post("a", string, failure), "/b": post("b", string, failure) },
    components: { responses: { Failure: { description: "Failed", ...content(object({ code: integer })) } } },
  })
  expect(namesIn(files["schemas.ts"])).toEqual(["s_FailureResponse"])
  expect(files["generated.ts"]).not.toContain("z.object")
})

test("a client closes the enums that it sends and the tags of unions, and a form's schemas close all", async () => {
  const state = (...values: string[]) =>
    object({ state: { ...string, enum: values } }, { required: ["state"] })
  const schemas = {
    Currency: { ...string, enum: ["eur", "usd"] },
    Order: { ...string, enum: ["asc", "desc"] },
    Job: {
      oneOf: [state("queued", "running"), { allOf: [state("done"), object({ price: ref("Currency") })] }],
    },
  }
  const body = object({ currency: ref("Currency"), order: ref("Order") })
  const program = `
    import type { t_Currency, t_CurrencyInput, t_Job, t_Order } from "./generated/models.js"
    export const received: t_Currency = "gold"
    // @ts-expect-error
    export const sent: t_CurrencyInput = "gold"
    // @ts-expect-error
    export const order: t_Order = "random"
    export const priceOf = (job: t_Job) => job.state === "done" && job.price`
  const generated = await generateFrom(
    {
      paths: { "/jobs": post("addJob", body, { description: "It", ...content(ref("Job")) }) },
      components: { schemas },
    },
    { template: "typescript-fetch", edition: 2, emitSchemas: true, files: { "program.ts": program } },
  )
  expect(await typecheck([generated.dir])).toEqual([])
  const { s_AddJobRequestBody, s_Currency } = await load(generated, "generated/schemas.ts")
  expect(["eur", "gold"].map((currency) => s_AddJobRequestBody.safeParse({ currency }).success)).toEqual([
    true,
    false,
  ])
  expect(s_Currency.safeParse("gold").success).toBe(false)
})

test("a schema that one member drops and another holds again, inside itself, has an end", async () => {
  const next = object({ next: { readOnly: true } }, { anyOf: [ref("Node"), { required: ["id"] }] })
  const { validate } = await compileSchemas({ Node: object({ next }) }, "zod")
  expect(validate("NodeInput", { next: { id: 1, next: {} } })).toEqual({
    ok: true,
    value: { next: { id: 1 } },
  })
})
