import { createHmac } from "node:crypto"
import { afterAll, expect, test, vi } from "vitest"
import { createClient, unwrap } from "./client/generated/client.js"
import { createSenders } from "./client/generated/senders/index.js"
import { baseUrl, credentials, secrets, startService } from "./service.js"

const { fetch, client, db, log } = await startService()
afterAll(() => db.close())

const mailWith = (secret: string) =>
  createSenders({
    fetch,
    allowUrl: (url) => url.href.startsWith(baseUrl),
    sign: (body) => ({ "x-signature": createHmac("sha256", secret).update(body).digest("hex") }),
  }).receiveMail(`${baseUrl}/mail`, { body: { subject: "By mail" } })

const openTicket = (due_at?: Date) => unwrap(client.openTicket({ body: { subject: "The printer", due_at } }))

test("a row goes out as it is, and arrives with its bigint and dates", async () => {
  const due_at = new Date("2030-04-01T09:00:00Z")
  const { id, opened_at } = await openTicket(due_at)
  expect(id).toBe(9007199254740993n)
  const shown = await client.getTicket({ params: { id } })
  expect(shown.body).toStrictEqual({ id, subject: "The printer", opened_at, due_at })
  expect(await openTicket()).not.toHaveProperty("due_at")

  expect((await client.listTickets({ query: { since: opened_at } })).body).toHaveLength(2)
  expect((await client.listTickets({ query: { since: new Date(Date.now() + 60_000) } })).body).toEqual([])
})

test("an unchanged ticket is not sent again", async () => {
  const params = { id: (await openTicket()).id }
  const etag = (await client.getTicket({ params })).response.headers.get("etag") ?? ""
  expect((await client.getTicket({ params }, { headers: { "if-none-match": etag } })).status).toBe(304)
})

test("every refusal has the description's shape", async () => {
  const ticket = { body: { subject: "x" } }
  const misspelt = { limit: 3, limt: 3 }
  const answers = [
    await createClient({ baseUrl, fetch }).openTicket(ticket),
    await createClient({ baseUrl, fetch, security: credentials(["read"]) }).openTicket(ticket),
    await client.openTicket({ body: { subject: "" } }),
    await client.listTickets({ query: misspelt }),
    await client.getTicket({ params: { id: 1n } }),
    await mailWith("another secret"),
  ]
  expect(answers.map(({ body }) => body)).toEqual(
    [401, 403, 400, 400, 404, 401].map((code) => ({ code, message: expect.any(String) })),
  )
})

test("a large attachment comes back under its name, also in part", async () => {
  const params = { id: (await openTicket()).id }
  const file = new File(["%PDF", new Uint8Array(300_000)], "résumé.pdf", { type: "application/pdf" })
  expect((await client.attachFile({ params, body: { file } })).status).toBe(204)

  const whole = await unwrap(client.getAttachment({ params }))
  expect([whole.name, whole.size]).toEqual([file.name, file.size])

  const part = await client.getAttachment({ params }, { headers: { range: "bytes=0-3" } })
  expect(part.status).toBe(206)
})

test("the log has the cause of a 500 and no token, and the client has neither", async () => {
  await db.exec("alter table tickets rename to moved")
  const failed = await client.getTicket({ params: { id: 1n } })
  await db.exec("alter table moved rename to tickets")

  expect(failed.body).toEqual({ code: 500, message: "Internal Server Error" })
  await vi.waitFor(() => expect(log.at(-1)).toContain('relation \\"tickets\\" does not exist'))
  expect(log.join()).not.toContain("Bearer ey")
})

test("signed mail reaches the feed", async () => {
  const feed = await unwrap(client.watchTickets())
  expect((await mailWith(secrets.mail)).status).toBe(204)

  expect.assertions(2)
  for await (const ticket of feed) {
    expect(ticket.subject).toBe("By mail")
    break
  }
})
