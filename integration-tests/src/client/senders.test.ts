import { createHmac } from "node:crypto"
import express from "express"
import { describe, expect, test, vi } from "vitest"
import { generateFrom, generateServer, listen, load, typecheck } from "../support/index.ts"
import { answer, recorder } from "./transport.ts"

const description = new URL("senders.yaml", import.meta.url)
const typeMappings = { "date-time": "Date" } as const

const PROGRAM = `
import { createSenders } from "./generated/senders/index.js"
import type { AddOrderParams } from "./generated/client.js"

const senders = createSenders({ allowUrl: (url) => url.protocol === "https:" })
const params: AddOrderParams = { id: "1" }
const result = await senders.petSold("", { headers: { "x-attempt": 1 }, body: { name: "Rex", soldAt: new Date() } })
export const ok: boolean = result.body.ok
await senders.addOrderShipped({ request: { params, body: {} } }, { body: { name: "Rex" } })
await senders.petChipped("", { body: { pet: { id: 1, name: "Rex" } } })
// @ts-expect-error A sender's enums are closed.
await senders.addOrderShipped("", { body: { name: "Rex", kind: "eel" } })
// @ts-expect-error A webhook has no expression to work out.
await senders.petSold({ request: {} }, { headers: { "x-attempt": 1 }, body: { name: "Rex" } })
// @ts-expect-error The check is required.
createSenders({})
`

const generated = await generateFrom(description, {
  template: "typescript-fetch",
  senders: true,
  splitModels: true,
  typeMappings,
  files: { "program.ts": PROGRAM },
})
const { createSenders } = await load(generated, "generated/senders/index.ts")
const receiver = await recorder()
const allowUrl = (url: URL) => url.origin === receiver.url
const senders = createSenders({ allowUrl })
const sold = { headers: { "x-attempt": 1 }, body: { name: "Rex" } }

test("senders are typed, and written only when asked for", async () => {
  expect(await typecheck([generated.dir])).toEqual([])
  const { files } = await generateFrom(description, { template: "typescript-fetch" })
  expect(Object.keys(files)).toEqual(["client.ts", "models.ts"])
})

test("a signed webhook reaches a generated router", async () => {
  const signatureOf = (bytes: Uint8Array) => createHmac("sha256", "secret").update(bytes).digest("hex")
  const petSold = vi.fn(() => ({ status: 200, body: { ok: true } }))
  const security = {
    signature: async ({ credential, rawBody }) => credential === signatureOf(await rawBody()),
  }
  const { module } = await generateServer(description, { library: "joi", typeMappings })
  const { url } = await listen(
    express().use("/hooks", module.createWebhooksRouter({ petSold, petChipped() {} }, { security })),
  )

  const signing = createSenders({
    allowUrl: () => true,
    sign: (body) => ({ "x-signature": signatureOf(body) }),
  })
  const body = { name: "Zoë", soldAt: new Date(0) }
  expect((await signing.petSold(`${url}/hooks/petSold`, { ...sold, body })).body).toEqual({ ok: true })
  expect(petSold.mock.lastCall?.[0]).toMatchObject({ headers: { "x-attempt": 1 }, body })
})

test("what is undeclared or write-only stays at home, and a call may sign for itself", async () => {
  receiver.answers.push(answer(204))
  const body = { name: "Rex", chip: "1", owner: "me" }
  await senders.addOrderShipped(
    `${receiver.url}/a?b=c`,
    { body },
    { sign: (bytes) => ({ "x-size": `${bytes.length}` }) },
  )
  expect(receiver.seen).toMatchObject([
    { url: "/a?b=c", body: '{"name":"Rex"}', headers: { "x-size": "14" } },
  ])
})

test.each([
  [{ ...sold, body: { name: "Rex", kind: "eel" } }, "body", ["kind"]],
  [{ ...sold, body: undefined }, "body", []],
  [{ ...sold, headers: undefined }, "header", ["x-attempt"]],
])("the input %j is not sent", async (input, place, path) => {
  await expect(senders.petSold(receiver.url, input)).rejects.toMatchObject({
    kind: "invalid_request",
    issues: [{ in: place, path }],
  })
  expect(receiver.seen).toEqual([])
})

describe("the URL", () => {
  const source = (id: string) => ({
    request: {
      params: { id },
      headers: { "x-user": "a&b" },
      body: { hooks: [{ "a/b": `${receiver.url}/in` }] },
    },
    response: { body: { at: new Date(0) } },
  })

  test("is worked out from a callback's expression", async () => {
    receiver.answers.push(answer(204), answer(204))
    await senders.addOrderShipped(source("1/?"), sold)
    await senders.tellLost({ request: { query: { url: `${receiver.url}/lost?a=1` } } })
    expect(receiver.seen.map(({ method, url }) => `${method} ${url}`)).toEqual([
      "POST /in/orders/1%2F%3F?by=a%26b&at=1970-01-01T00%3A00%3A00.000Z",
      "DELETE /lost?a=1",
    ])
  })

  test.each([
    [source(".."), "$request.path.id is only dots"],
    [{ request: { body: {} } }, "needs $request.body#/hooks/0/a~1b, which is missing"],
    ["/relative", "must be absolute"],
    ["data:,", "HTTP or HTTPS"],
    [receiver.url.replace("//", "//me:secret@"), "must not hold credentials"],
  ])("%j is refused", async (to, reason) => {
    await expect(senders.addOrderShipped(to, sold)).rejects.toThrow(reason)
    expect(receiver.seen).toEqual([])
  })

  test.each([() => false, async () => false, () => "yes", () => {}])(
    "needs true from allowUrl, not %s",
    async (allowUrl) => {
      await expect(createSenders({ allowUrl }).petSold(receiver.url, sold)).rejects.toThrow(
        "allowUrl did not allow",
      )
      expect(receiver.seen).toEqual([])
    },
  )

  test("cannot go unchecked", () => {
    expect(() => createSenders({})).toThrow("createSenders needs allowUrl")
  })

  test("is never left for that of a redirect", async () => {
    receiver.answers.push(answer(307, { location: "/elsewhere" }))
    await expect(senders.petSold(receiver.url, sold, { redirect: "follow" })).rejects.toThrow(
      "a sender never follows",
    )
    expect(receiver.seen).toHaveLength(1)
  })
})

test.each([
  ['{"ok":1}', "body.ok must be a boolean"],
  [" ".repeat(2 ** 20 + 1), "(limits.body)"],
])("a receiver's answer is not trusted: %#", async (body, reason) => {
  receiver.answers.push(answer(200, {}, body))
  await expect(senders.petSold(receiver.url, sold)).rejects.toThrow(reason)
})
