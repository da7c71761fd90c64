import { describe, expect, it } from "vitest"
import type { LoadOptions } from "../options.ts"
import { api, clean, loadFiles, operation, sketches } from "../testing.ts"

const to = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const taking = (name: string) => ({ content: { "application/json": { schema: to(name) } } })

const DOCUMENT = api({
  paths: {
    "/notes": {
      get: operation({ operationId: "listNotes", tags: ["notes", "public"], requestBody: taking("Note") }),
      post: operation({
        operationId: "addNote",
        tags: ["notes"],
        callbacks: { a: { "{$url}": { post: operation({ requestBody: taking("Event") }) } } },
      }),
    },
    "/people/me": {
      get: operation({ tags: ["users"], security: [{ basic: [] }], requestBody: taking("User") }),
    },
    "/": { get: operation({ operationId: "home" }) },
  },
  webhooks: { ping: { post: operation({ operationId: "ping", tags: ["public"] }) } },
  components: {
    securitySchemes: { basic: { type: "http", scheme: "basic" } },
    schemas: {
      Note: { type: "object", properties: { author: to("User") } },
      User: { type: "string" },
      Event: {},
      Unused: {},
    },
  },
})

const load = (options: LoadOptions) => loadFiles({ "api.json": DOCUMENT }, options)
const idsOf = (operations) => operations.map(({ operationId, path }) => operationId ?? path).join(" ")
const namesOf = (items) => items.map(({ name }) => name).join(" ")

describe("filter", () => {
  it.each([
    [{}, "listNotes addNote /people/me home ping", "Note User Event Unused basic"],
    [{ include: { tags: ["public"] } }, "listNotes ping", "Note User"],
    [{ include: { tags: ["users"], operationIds: ["addNote"] } }, "addNote /people/me", "User Event basic"],
    [{ include: { tags: ["notes"] }, exclude: { operationIds: ["listNotes"] } }, "addNote", "Event"],
    [{ exclude: { tags: ["notes", "users"] } }, "home ping", ""],
  ])("%j keeps %s", async (filter, operations, components) => {
    const input = clean(await load({ filter }))
    expect(idsOf([...input.operations, ...input.webhooks])).toBe(operations)
    expect(namesOf([...input.schemas, ...input.securitySchemes])).toBe(components)
  })
})

describe("rename", () => {
  it("renames schemas wherever they are used, and operations by id or route", async () => {
    const rename = {
      schemas: { User: "Note", Note: "Memo" },
      operations: { listNotes: "list", "GET /people/me": "me" },
    }
    const input = clean(await load({ rename }))
    expect(sketches(input)).toMatchObject({ Memo: "{ author: Note }", Note: "string" })
    expect(idsOf(input.operations)).toBe("list addNote me home")
  })
})

it.each([
  [{ filter: { include: { tags: ["ntoes"] } } }, "unknown-tag", "Did you mean `notes`?"],
  [{ filter: { exclude: { operationIds: ["listNote"] } } }, "unknown-operation", "Did you mean `listNotes`?"],
  [{ rename: { schemas: { note: "Memo" } } }, "unknown-schema", "Did you mean `Note`?"],
  [{ rename: { operations: { "get /notes": "list" } } }, "unknown-operation", "Did you mean `GET /notes`?"],
  [{ rename: { schemas: { Note: "User" } } }, "rename-conflict", "Choose a name that is free."],
  [{ rename: { operations: { home: "addNote" } } }, "rename-conflict", "Choose a name that is free."],
])("refuses %j", async (options, code, advice) => {
  const { input, diagnostics } = await load(options)
  expect(input).toBeUndefined()
  expect(diagnostics).toMatchObject([{ severity: "error", code, advice }])
})

it.each([
  ["none", []],
  ["first-tag", ["notes: listNotes addNote", "users: /people/me", "default: home"]],
  ["first-slug", ["notes: listNotes addNote", "people: /people/me", "default: home"]],
])("groups by %s", async (groupingStrategy, expected) => {
  const { groups } = clean(await load({ groupingStrategy }))
  expect(groups.map(({ name, operations }) => `${name}: ${idsOf(operations)}`)).toEqual(expected)
})
