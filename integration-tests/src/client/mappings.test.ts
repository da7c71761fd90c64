import { describe, expect, test } from "vitest"
import { generateFrom, LIBRARIES, load, typecheck } from "../support/index.ts"
import { answer, recorder } from "./transport.ts"

const files = {
  "money.ts": `export const money = {
    decode(text: string) {
      if (!/^\\d+c$/.test(text)) throw new Error("not money")
      return { cents: Number.parseInt(text) }
    },
    encode: ({ cents }: { cents: number }) => cents.toFixed(0) + "c",
  }`,
  "program.ts": `import { createClient, type PutPostQuery } from "./generated/client.js"
    const query: PutPostQuery = { since: new Date() }
    const client = createClient({ baseUrl: "" })
    const { body } = await client.putPost({ query, body: { id: 1n, price: { cents: 1 } } })
    export const held: [bigint, Date | null | undefined, number | undefined] = [body.id, body.at, body.price?.cents]
    // @ts-expect-error An int64 is a bigint.
    await client.putPost({ body: { id: 1 } })`,
}

const server = await recorder()
const dirs: string[] = []

describe.each(LIBRARIES)("with %s, and responses not validated", async (schemaBuilder) => {
  const generated = await generateFrom(new URL("mappings.yaml", import.meta.url), {
    template: "typescript-fetch",
    schemaBuilder,
    groupingStrategy: "first-tag",
    splitModels: schemaBuilder === "joi",
    typeMappings: {
      "date-time": "Date",
      date: "Date",
      int64: "bigint",
      Money: { module: "./money.ts", export: "money" },
    },
    files,
  })
  dirs.push(generated.dir)
  const client = (await load(generated, "generated/client.ts")).createClient({ baseUrl: server.url })

  test("a request is converted, and neither judged nor pruned", async () => {
    const body = { id: 2n ** 63n - 1n, at: new Date(0), likes: -1, price: { cents: 5 }, more: true }
    await client.putPost({ query: { since: new Date("2024-02-29T23:00:00Z") }, body })
    expect(server.seen).toMatchObject([
      {
        url: "/posts?since=2024-02-29",
        body: '{"id":9223372036854775807,"at":"1970-01-01T00:00:00.000Z","likes":-1,"price":"5c","more":true}',
      },
    ])
  })

  test("a response is converted wherever it fits, and otherwise trusted", async () => {
    const replies = '[{"at":"2024-02-29T12:00:00+02:00","price":"5c"},{"id":1,"at":"soon"}]'
    server.answers.push(
      answer(200, {}, `{"id":9007199254740993,"at":null,"likes":-1,"more":1,"replies":${replies}}`),
    )
    expect((await client.putPost({ body: { id: 1n } })).body).toEqual({
      id: 9007199254740993n,
      at: null,
      likes: -1,
      more: 1,
      replies: [
        { at: new Date("2024-02-29T10:00:00Z"), price: { cents: 5 } },
        { id: 1n, at: "soon" },
      ],
    })
  })

  test("a conversion that fails is an error at its path", async () => {
    server.answers.push(answer(200, {}, '{"id":1,"price":"free"}'))
    await expect(client.putPost({ body: { id: 1n } })).rejects.toMatchObject({
      kind: "invalid_response",
      issues: [{ in: "body", path: ["price"] }],
    })
    for (const wrong of [{ price: {} }, { at: new Date(Number.NaN) }]) {
      await expect(client.putPost({ body: { id: 1n, ...wrong } })).rejects.toMatchObject({
        kind: "invalid_request",
        issues: [{ in: "body", path: Object.keys(wrong) }],
      })
    }
  })

  test("no group imports a schema, and one without mapped values no table", () => {
    expect(generated.files["clients/posts.ts"]).toContain("conversions")
    expect(generated.files["clients/posts.ts"]).not.toMatch(/schema/i)
    expect(generated.files["schemas.ts"]).toMatch(/export /)
    expect(generated.files["clients/health.ts"]).not.toMatch(/schema|conversions/i)
  })
})

test("the types follow the mappings", async () => {
  expect(await typecheck(dirs)).toEqual([])
})
