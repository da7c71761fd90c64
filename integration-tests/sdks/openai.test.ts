import OpenAI from "openai"
import { expect, it } from "vitest"
import { mocked } from "./mocked.ts"

const mock = await mocked("openai")
const openai = new OpenAI({ apiKey: "anything", baseURL: `${mock.url}/v1`, fetch: mock.fetch, maxRetries: 0 })
const chat = { model: "any", messages: [{ role: "user" as const, content: "Hello" }] }

async function all<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const list = []
  for await (const item of items) list.push(item)
  return list
}

it("creates and reads", async () => {
  const completion = await openai.chat.completions.create(chat)
  expect(completion.choices[0].message.content).toEqual(expect.any(String))
  const file = await openai.files.create({ file: new File(["{}"], "a.jsonl"), purpose: "batch" })
  expect(await openai.files.retrieve(file.id)).toMatchObject({ object: "file" })
})

it("pages to an end", async () => {
  expect(await all(openai.files.list())).toHaveLength(1)
  expect(mock.sent).toEqual(["/v1/files"])
})

it("streams made-up pieces", async () => {
  const chunks = await all(await openai.chat.completions.create({ ...chat, stream: true }))
  expect(chunks.map((it) => it.object)).toEqual(Array(3).fill("chat.completion.chunk"))
})

it("streams an example that is written as a stream", async () => {
  const chunks = await all(await openai.completions.create({ model: "any", prompt: "Hi", stream: true }))
  expect(chunks.map((it) => it.choices[0].text).join("")).toBe("Ahoy there")
})

it("sees a refusal as an error, with its reason", async () => {
  const refused = openai.chat.completions.create({ ...chat, messages: [] })
  await expect(refused).rejects.toBeInstanceOf(OpenAI.BadRequestError)
  await expect(refused).rejects.toThrow('400 body "messages" must have at least 1 item')
})
