import type { Case } from "./server-cases.ts"

export const VALUE_PRELUDE = `import type * as api from "./generated/generated.js"
import type { SkipResponse } from "@routewright/typescript-express-runtime/server"
import type * as models from "./generated/models.js"
export declare const row: models.t_Row
export declare const rows: readonly { readonly id: bigint; readonly at: Date }[]
export declare function is<T>(value: T): typeof SkipResponse`

const handler = (type: string, result: string) =>
  `is<api.${type}>((input, respond) => { void [input, respond]; return ${result} })`
const body = (value: string) => handler("GetRow", `respond.with200().body(${value})`)
const having = (members: string) => body(`{ ...row, ${members} }`)
const list = (value: string) => handler("PutRow", `respond.with200().body(${value})`)

export const REPLY_CASES: Case[] = [
  ["a Date and a bigint", body("{ id: 1n, at: new Date() }")],
  ["the same in a plain reply", handler("GetRow", "{ status: 200, body: rows[0]! }")],
  ["the same at any depth", having("parent: { ...row, children: rows }, counts: { a: 1n }")],
  ["a bigint of an enum", having("level: 2n")],
  ["a bigint beyond an enum", having("level: 3n"), /'3n' is not assignable/],
  ["a Date for an enum", having("kind: new Date()"), /'Date' is not assignable/],
  ["a Date for an integer", having("id: new Date()"), /'Date' is not assignable/],
  ["a bigint for text", having("at: 1n"), /'bigint' is not assignable/],
  ["toJSON", body("new (class { toJSON() { return rows[0]! } })()")],
  ["toJSON in a property", having('note: new URL("https://example.com")')],
  ["toJSON of a wrong type", body("{ toJSON: () => ({ id: 1 }) }"), /not assignable/],
  ["toJSON within toJSON", having('note: { toJSON: () => ({ toJSON: () => "" }) }'), /not assignable/],
  ["a readonly list", list("rows")],
  ["a readonly list in a plain reply", handler("PutRow", "{ status: 200, body: rows }")],
  ["a stream of rows", list("(async function* () { yield* rows })()")],
  ["a stream of wrong items", list("(async function* () { yield 1 })()"), /not assignable/],
  ["a tuple that holds itself", having("pair: [1n, [2n]] as const")],
  ["a wrong tuple", having("pair: [1n, 2n]"), /not assignable/],
  ["a list that holds itself", having("tree: [1n, [[2]]]")],
  [
    "a Date in a header",
    handler("GetRow", 'respond.with200().body(row).headers({ "X-Changed": new Date() })'),
  ],
  [
    "a Date in an undeclared header",
    handler("PatchRow", "respond.with204().headers({ expires: new Date() })"),
  ],
  ["a misspelt property", having('nte: ""'), /'nte' does not exist/],
  [
    "a fault beside a Date is the one named",
    body("{ id: 1n, at: new Date(), note: 1 }"),
    /^\S+ Type 'number'/,
  ],
  ["null in a required property", having("id: null"), /'null' is not assignable/],
  ["null as an item", having("children: [null]"), /'null' is not assignable/],
  ["the model stays as it is", 'is<models.t_Row>({ id: 1n, at: "" })', /'bigint' is not assignable/],
  ["the signal", handler("GetRow", "is<AbortSignal>(respond.signal)")],
  ["parameters by name", "is<[api.GetRowParams, api.GetRowQuery]>([{ id: 1 }, { since: '' }])"],
  ["a default in a body", handler("PutRow", "is<boolean>(input.body.lamp!.lit)")],
  [
    "none in a patch",
    handler("PatchRow", "is<boolean>(input.body.lamp!.lit)"),
    /'undefined' is not assignable/,
  ],
  ["a patch's name", handler("PatchRow", "is<models.t_RowPatch>(input.body)")],
]

export const LITERAL_CASES: Case[] = [
  ["null in an optional property", having("note: null"), /'null' is not assignable/],
]

export const INTENDED_CASES: Case[] = [
  ["null in an optional property", having("note: null, parent: { ...row, lamp: { lit: null } }")],
  ["the same in a list", handler("PutRow", "{ status: 200, body: [{ ...row, note: null }] }")],
  ["the model admits none", "is<models.t_Row>({ ...row, note: null })", /'null' is not assignable/],
]
