import { InfiniteQueryObserver, MutationObserver, QueryClient } from "@tanstack/query-core"
import { describe, expect, test, vi } from "vitest"
import { generateFrom, load, typecheck } from "../support/index.ts"
import { answer, recorder } from "./transport.ts"

const PROGRAM = `
import { InfiniteQueryObserver, MutationObserver, QueryClient, QueryObserver } from "@tanstack/query-core"
import { createClient, isStatusError, unwrap } from "./generated/client.js"
import type { t_Pet } from "./generated/models.js"
import { createQueries, taggedWith } from "./generated/queries.js"
import { s_PetInput } from "./generated/schemas.js"

const client = createClient({ baseUrl: "" })
const queries = createQueries(client)
const cache = new QueryClient()

export const pet: t_Pet = await unwrap(client.getPet({ params: { id: 1n } }))
export const nothing: undefined = await unwrap(client.deletePet({ params: { id: 1n } }))
export const file: File = await unwrap(client.getPhoto())
export const why = (error: unknown): string | undefined =>
  isStatusError(error, client.getPet) && error.status === 404 ? error.body.missing : undefined

const { data, error } = new QueryObserver(cache, queries.getPet({ params: { id: 1n } })).getCurrentResult()
export const born: Date | undefined = data?.bornAt
export const missing: string | false = error?.kind === "status" && error.status === 404 && error.body.missing
const pages = queries.listPets.infinite("after", {}, { getNextPageParam: (page) => page.next })
export const names = new InfiniteQueryObserver(cache, pages).getCurrentResult().data?.pages[0]?.items[0]?.name.length
export const added: t_Pet = await new MutationObserver(cache, queries.addPet()).mutate({ body: s_PetInput.parse({}) })
await new MutationObserver(cache, queries.reset()).mutate()
await cache.invalidateQueries(taggedWith("pets"))
await cache.invalidateQueries(queries.getPet.filter({ params: { id: 1n } }))

// @ts-expect-error The id is required.
queries.getPet()
// @ts-expect-error There is no such parameter.
queries.listPets.infinite("before", {}, { getNextPageParam: () => undefined })
// @ts-expect-error The cursor is a bigint.
queries.listPets.infinite("after", {}, { getNextPageParam: () => "2" })
// @ts-expect-error There is no such tag.
taggedWith("cats")
// @ts-expect-error A stream is no query.
queries.watchPets()
// @ts-expect-error Enums are closed in what is sent.
await client.addPet({ body: { name: "Rex", kind: "banana" } })
`

const description = new URL("queries.yaml", import.meta.url)
const generated = await generateFrom(description, {
  template: "typescript-fetch",
  edition: 2,
  emitQueries: true,
  emitSchemas: true,
  typeMappings: { Tone: { module: "./codec.ts", export: "tone" } },
  files: {
    "program.ts": PROGRAM,
    "codec.ts":
      "export const tone = { decode: (it: string) => new Set([it]), encode: (it: Set<string>) => [...it].join() }",
    "all.ts": ["client", "queries", "schemas"].map((it) => `export * from "./generated/${it}.js"`).join("\n"),
  },
})
const { createClient, createQueries, taggedWith, unwrap, isStatusError, s_PetInput } = await load(
  generated,
  "all.ts",
)
const server = await recorder()
const client = createClient({ baseUrl: server.url })
const queries = createQueries(client)
const first = { params: { id: 1n } }

test("all is typed, also by TanStack Query's own types", async () => {
  expect(await typecheck([generated.dir], { lib: ["es2022", "dom"] })).toEqual([])
})

describe("unwrap", () => {
  test("gives the body of a success", async () => {
    server.answers.push(answer(200, {}, '{"id":1}'))
    expect(await unwrap(client.getPet(first))).toEqual({ id: 1n })
  })

  test.each([404, 500, 202])("throws for %i, which has another body", async (status) => {
    server.answers.push(answer(status, {}, '{"missing":"secret"}'))
    const error = await unwrap(client.getPet(first)).catch((it) => it)
    expect(error).toMatchObject({
      name: "StatusError",
      operationId: "getPet",
      status,
      body: { missing: "secret" },
    })
    expect(JSON.stringify(error) + error.stack).not.toContain("secret")
    expect([client.getPet, client.addPet].map((it) => isStatusError(error, it))).toEqual([true, false])
  })
})

describe("queries", () => {
  test("a key is JSON, and holds no credential", () => {
    const query = {
      after: 2n ** 60n,
      since: new Date(0),
      tone: new Set(["red"]),
      key: "k",
      access_token: "t",
      limit: undefined,
    }
    expect(queries.listPets({ query, headers: { authorization: "a" } }).queryKey).toStrictEqual([
      "listPets",
      { query: { after: "1152921504606846976", since: "1970-01-01T00:00:00.000Z", tone: "red" } },
    ])
  })

  test("they are invalidated by input, by operation and by tag", async () => {
    const other = createQueries(client, { keyPrefix: "other" })
    const all = [
      queries.getPet(first),
      queries.getPet({ params: { id: 2n } }),
      queries.listPets(),
      queries.ping(),
      other.getPet(first),
    ]
    const staleAfter = async (filter) => {
      const cache = new QueryClient()
      for (const { queryKey } of all) cache.setQueryData(queryKey, {})
      await cache.invalidateQueries(filter)
      return all.flatMap(({ queryKey }, index) => (cache.getQueryState(queryKey)?.isInvalidated ? index : []))
    }
    expect(await staleAfter(queries.getPet.filter(first))).toEqual([0])
    expect(await staleAfter(queries.getPet.filter())).toEqual([0, 1])
    expect(await staleAfter(taggedWith("pets"))).toEqual([0, 1, 2])
    expect(await staleAfter(taggedWith("pets", { keyPrefix: "other" }))).toEqual([4])
  })

  test("a success without a body is null, which a cache can hold", async () => {
    server.answers.push(answer(204, {}, ""))
    expect(await new QueryClient().fetchQuery(queries.ping())).toBe(null)
  })

  test("cancelling a query closes its connection", async () => {
    const closed = vi.fn()
    server.answers.push((res) => res.on("close", closed))
    const cache = new QueryClient()
    void cache.prefetchQuery(queries.getPet(first))
    await vi.waitUntil(() => server.seen.length > 0, 20_000)
    await cache.cancelQueries()
    await vi.waitFor(() => expect(closed).toHaveBeenCalled(), 20_000)
  })

  test("an infinite query pages to the end", async () => {
    server.answers.push(
      answer(200, {}, '{"items":[],"next":9007199254740993}'),
      answer(200, {}, '{"items":[]}'),
    )
    const options = queries.listPets.infinite(
      "after",
      { query: { limit: 5 } },
      { getNextPageParam: (page) => page.next },
    )
    const observer = new InfiniteQueryObserver(new QueryClient(), options)
    await observer.refetch()
    expect((await observer.fetchNextPage()).hasNextPage).toBe(false)
    expect(server.seen.map((it) => it.url)).toEqual(["/pets?limit=5", "/pets?limit=5&after=9007199254740993"])
  })

  test("a mutation sends what a form's schema gives, as plain JSON", async () => {
    server.answers.push(answer(201, {}, '{"id":1}'))
    expect(s_PetInput.safeParse({ name: "Rex", kind: "banana" }).success).toBe(false)
    const body = s_PetInput.parse({ name: "Rex", kind: "dog", bornAt: "2020-01-01T00:00:00Z" })
    expect(await new MutationObserver(new QueryClient(), queries.addPet()).mutate({ body })).toEqual({
      id: 1n,
    })
    expect(server.seen).toMatchObject([
      {
        headers: { "content-type": "application/json" },
        body: '{"name":"Rex","kind":"dog","bornAt":"2020-01-01T00:00:00.000Z"}',
      },
    ])
  })
})

test("edition 2 writes no schemas for mappings alone", async () => {
  const { files } = await generateFrom(description, { template: "typescript-fetch", edition: 2 })
  expect(Object.keys(files).sort()).toEqual(["client.ts", "conversions.ts", "models.ts"])
})
