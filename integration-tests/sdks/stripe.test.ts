import { text } from "node:stream/consumers"
import Stripe from "stripe"
import { expect, it } from "vitest"
import { mocked } from "./mocked.ts"

const mock = await mocked("stripe")
const stripe = new Stripe("sk_test_anything", {
  protocol: "http",
  host: "127.0.0.1",
  port: mock.port,
  httpClient: Stripe.createFetchHttpClient(mock.fetch),
  telemetry: false,
  maxNetworkRetries: 0,
})

it("creates and reads", async () => {
  const created = await stripe.customers.create({ email: "ada@example.com", metadata: { plan: "gold" } })
  expect(created).toMatchObject({ object: "customer", id: expect.any(String) })
  expect(await stripe.customers.retrieve(created.id)).toMatchObject({ object: "customer" })
})

it("pages to an end", async () => {
  expect(await stripe.customers.list({ limit: 1 }).autoPagingToArray({ limit: 100 })).toHaveLength(1)
  expect(
    await stripe.customers.search({ query: "name:'Ada'" }).autoPagingToArray({ limit: 100 }),
  ).toHaveLength(1)
  expect(mock.sent).toEqual(["/v1/customers", "/v1/customers/search"])
})

it("streams a file", async () => {
  expect(await text(await stripe.quotes.pdf("qt_1"))).toMatch(/^%PDF-.*%%EOF\n$/s)
})

it("sees a refusal as an error, with its reason", async () => {
  await expect(stripe.customers.create({ email: "x".repeat(600) })).rejects.toMatchObject({
    type: "StripeInvalidRequestError",
    rawType: "invalid_request_error",
    statusCode: 400,
    message: expect.stringContaining('"email" must have at most 512 characters'),
  })
})

it("sees an unknown path as an error", async () => {
  await expect(stripe.rawRequest("GET", "/v1/nothing")).rejects.toMatchObject({ statusCode: 404 })
})
