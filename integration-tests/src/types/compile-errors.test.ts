import path from "node:path"
import { expect, test } from "vitest"
import { generateFrom, typecheck } from "../support/index.ts"
import { hoverOver } from "./compile-hover.ts"

const PRELUDE = `import type { Implementation } from "./generated/generated.js"
import type { t_Customer, t_Invoice } from "./generated/models.js"
type Respond<Key extends keyof Implementation> = Parameters<Implementation[Key]>[1]
type With<Row, Changes> = Omit<Row, keyof Changes> & Changes
interface Node { id: number; lines: Node[] }
declare const [one, page, created]: [Respond<"getCustomer">, Respond<"listCustomers">, Respond<"createCustomer">]
declare const [invoices, events, health]: [Respond<"listInvoices">, Respond<"watchInvoices">, Respond<"getHealth">]
declare const [customer, invoice, flag]: [t_Customer, t_Invoice, boolean]
declare function make<T>(): T
declare const row: { id: string; tenantId: string; name: string; email: string; phone: string | null; paymentTermsDays: number; createdAt: Date; updatedAt: Date }
one.with200().body(customer)`

const PHONE = "phone may be null: write ?? undefined, or allow null in the description"
const EMAIL = "email is missing: add it, or make it optional in the description"

/** A title, a statement, and what the first line of its error says. */
const WRONG = [
  ["null in an optional property", "one.with200().body(row)", PHONE],
  ["the same in a page", "page.with200().body({ nextCursor: null, data: [row].slice() })", `data[].${PHONE}`],
  [
    "the same in a variable",
    "page.with200().body(make<{ nextCursor: null; data: (typeof row)[] }>())",
    `data[].${PHONE}`,
  ],
  ["a missing property", 'one.with200().body(make<Omit<t_Customer, "email">>())', EMAIL],
  ["the same in a literal", 'one.with200().body({ id: "", name: "", createdAt: new Date() })', EMAIL],
  [
    "the same in a page",
    'page.with200().body(make<{ nextCursor: null; data: Omit<typeof row, "email" | "phone">[] }>())',
    `data[].${EMAIL}`,
  ],
  [
    "a property that may be absent",
    "one.with200().body(make<With<t_Customer, { name?: string }>>())",
    "name may be undefined: give it a value",
  ],
  [
    "null deeper down",
    "one.with200().body(make<With<t_Customer, { address: { line1: string | null; country: string } }>>())",
    "address.line1 may be null: give it a value",
  ],
  ["a wrong type", "one.with200().body(make<With<t_Customer, { name: number }>>())", "name: Sendable<string"],
  [
    "a wrong type in lists",
    "invoices.with200().body({ nextCursor: null, data: make<With<t_Invoice, { lines: { description: 1; unitAmount: 1 }[] }>[]>() })",
    "data[].lines[].description has the wrong type: give it a string",
  ],
  [
    "any text for an enum",
    "invoices.with200().body({ nextCursor: null, data: make<With<t_Invoice, { status: string }>[]>() })",
    "data[].status has the wrong type: give it one of the description's values",
  ],
  [
    "a type that holds itself",
    "invoices.with200().body({ nextCursor: null, data: make<Node[]>() })",
    "data[].",
  ],
  [
    "one wrong item of a literal",
    "page.with200().body({ nextCursor: null, data: [customer, { ...customer, name: 1 }] })",
    "'number'",
  ],
  ["no value", "one.with200().body(make<t_Customer | undefined>())", "undefined"],
  ["an unknown value", "one.with200().body(make<unknown>())", "'unknown'"],
  ["any type parameter", "void (<T>(value: T) => one.with200().body(value))", "'T'"],
  [
    "a body for only one of two replies",
    "void (flag ? created.with201() : created.with400()).body(customer)",
    "title is missing",
  ],
]

/** What the explanations must not get in the way of. */
const RIGHT = [
  "void (<T extends t_Customer>(it: T) => [one.with200().body(it), one.with200().body({ ...it, name: '' })])",
  "void (<T extends t_Invoice>(data: T[]) => invoices.with200().body({ nextCursor: null, data }))",
  "one.with200().body(make())",
  "one.with200().body(make<any>())",
  "one.with200().body({ toJSON: (key) => ({ ...customer, name: key }) })",
  "invoices.with200().body({ nextCursor: make(), data: [] })",
  'invoices.with200().body({ nextCursor: null, data: [invoice, { ...invoice, status: "open" }] })',
  'invoices.with200().body({ nextCursor: null, data: [1].map((id) => ({ ...invoice, status: id ? "open" : "paid" })) })',
  'invoices.with200().body(await Promise.resolve().then(() => ({ nextCursor: null, data: [{ ...invoice, status: "open" }] })))',
  'health.with200().body(flag ? { status: "ok" } : structuredClone({ status: "ok" }))',
  'health.with200().body((() => ({ status: "ok" }))())',
  'events.with200().body((async function* () { yield { type: "invoice.paid", invoice } })())',
  'one.withStatus(flag ? 401 : 404).body({ title: "", status: 1 })',
  "void (flag ? created.with201() : created.with400()).body(make<t_Customer & { title: string; status: 1 }>())",
  "Promise.resolve(customer).then(one.with200().body)",
  'make<Parameters<ReturnType<typeof health.with200>["body"]>[0]>() satisfies object',
]

const { dir } = await generateFrom(new URL("../cli/invoicing.yaml", import.meta.url), {
  typeMappings: { "date-time": "Date", int64: "bigint" },
  files: {
    "use.ts": [PRELUDE, ...WRONG.map(([, code]) => code), ...RIGHT].join(";\n"),
    "tsconfig.json": { compilerOptions: { module: "nodenext", strict: true, types: [] } },
  },
})
const errors = await typecheck([dir])
const firstLine = PRELUDE.split("\n").length + 1

test.each(WRONG.map((it, index) => [...it, firstLine + index]))("%s: %s", (_title, _code, said, line) => {
  const messages = errors.filter((it) => it.line === line).map((it) => it.message)
  expect(messages.map((it) => it.split("\n")[0])).toEqual([expect.stringContaining(said)])
  expect(messages[0].split("\n").length, messages[0]).toBeLessThanOrEqual(5)
  expect(messages[0].length, messages[0]).toBeLessThan(1100)
})

test("a right body compiles, however it is made", () => {
  expect(errors.filter(({ line }) => line < firstLine || line >= firstLine + WRONG.length)).toEqual([])
})

test("the hover of a right body does not call it missing", async () => {
  const hover = await hoverOver(path.join(dir, "use.ts"), "body(customer)")
  expect(hover).toMatch(/body<.*t_Customer/s)
  expect(hover).not.toContain("missing")
})
