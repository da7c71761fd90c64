// A sender with a declared signature header, in edition 2.
import { expect, test } from "vitest"
import { generateFrom, load, typecheck } from "../support/index.ts"
import { answer, recorder } from "./transport.ts"

const PROGRAM = `
import { createSenders } from "./generated/senders/index.js"
const allowUrl = () => true
const input = { body: { name: "Rex", kind: null } }
await createSenders({ allowUrl, sign: (body) => ({ "X-Attempt": String(body.length) }) }).petSold("", input)
await createSenders({ allowUrl }).petSold("", input, { sign: (body) => ({ "x-attempt": String(body.length) }) })
// @ts-expect-error Nothing gives the header.
await createSenders({ allowUrl }).petSold("", input)
// @ts-expect-error This signature is another header.
await createSenders({ allowUrl, sign: () => ({ other: "" }) }).petSold("", input)
// @ts-expect-error A required property cannot be null.
await createSenders({ allowUrl }).addOrderShipped("", { body: { name: null } })`

const generated = await generateFrom(new URL("senders.yaml", import.meta.url), {
  template: "typescript-fetch",
  senders: true,
  edition: 2,
  files: { "program.ts": PROGRAM },
})
const receiver = await recorder()
const { createSenders } = await load(generated, "generated/senders/index.ts")
const senders = createSenders({ allowUrl: (url: URL) => url.origin === receiver.url })
const input = { body: { name: "Rex", kind: null } }

test("the types take the signature from sign, and null for an optional property", async () => {
  expect(await typecheck([generated.dir])).toEqual([])
})

test("sign supplies the header, or nothing is sent", async () => {
  const missing = { issues: [{ in: "header", path: ["x-attempt"], message: "is required" }] }
  await expect(senders.petSold(receiver.url, input)).rejects.toMatchObject(missing)
  await expect(senders.petSold(receiver.url, input, { sign: () => ({ other: "1" }) })).rejects.toMatchObject(
    missing,
  )
  receiver.answers.push(answer(200, {}, '{"ok":true}'))
  await senders.petSold(receiver.url, input, { sign: () => ({ "X-Attempt": "7" }) })
  expect(receiver.seen).toMatchObject([{ headers: { "x-attempt": "7" }, body: '{"name":"Rex"}' }])
})
