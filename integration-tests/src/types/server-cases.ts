/** A title, one statement, and what the compiler must say of it. Without that, it must compile. */
export type Case = readonly [title: string, code: string, error?: RegExp]

export function serverPrelude(entry: string): string {
  return `import * as api from "./generated/${entry}.js"
import type { Handler, ServerSentEvent, SkipResponse } from "@routewright/typescript-express-runtime/server"
import type * as models from "./generated/models.js"
declare module "./generated/${entry}.js" { interface Principals { bearer: { userId: number } } }
export declare const all: api.Implementation
export type Event = ServerSentEvent
export declare const pet: models.t_Pet
export declare function is<T>(value: T): typeof SkipResponse
export const security: api.Security = { bearer: () => ({ userId: 1 }), basic: () => true }`
}

const getPet = (result: string) =>
  `is<api.GetPet>((input, respond) => { void [input, respond]; return ${result} })`
const addPet = (result: string) => getPet(result).replace("GetPet", "AddPet")
const getFeed = (result: string) => getPet(result).replace("GetPet", "GetFeed")

/** As handlers are mostly written, which puts an error's cause furthest down. */
const inAsync = (result: string) =>
  `void ((async (input, respond) => { void [input, respond]; return ${result} }) satisfies api.GetPet)`
const inFirstLines = (text: string) => new RegExp(`^(?:.*\\n)?.{0,240}${text}`)

export const SERVER_CASES: Case[] = [
  ["a right body", getPet("respond.with200().body(pet)")],
  [
    "a wrong body",
    getPet("respond.with200().body({ id: 1, name: 2 })"),
    /'number' is not assignable to type 'Sendable<string/,
  ],
  ["a missing body", getPet("respond.with200()"), /missing.*body/s],
  ["a body where none is declared", getPet("respond.with404().body(pet)"), /not assignable to .*'undefined'/],
  ["an undeclared status", getPet("respond.with500()"), /'with500' does not exist/],
  ["an undeclared status by number", getPet("is(respond.withStatus(500))"), /'500' is not assignable/],
  ["no reply", getPet("undefined"), /'undefined' is not assignable/],
  ["no body says so", inAsync("respond.with200()"), inFirstLines("the body is missing: add .body")],
  ["a bare value says so", inAsync("pet"), inFirstLines("a reply from respond, or { status, body }")],
  ["a wrong status says so", inAsync("{ status: 500 }"), inFirstLines('a declared status", 200 \\| 404')],
  ["a wrong method says so", inAsync("respond.with500()"), inFirstLines('a declared status", 200 \\| 404')],
  [
    "a wrong number says so",
    inAsync("is(respond.withStatus(500))"),
    inFirstLines("DeclaredStatus<200 \\| 404>"),
  ],
  [
    "a wrapper for any handler",
    "is(<P, R>(h: Handler<P, R>): Handler<P, R> => async (...args) => (args[1].signal.aborted ? is(0) : h(...args)))",
  ],
  ["a right plain reply", getPet("{ status: 200, body: pet }")],
  ["a plain reply from an async handler", "is<api.GetPet>(async () => ({ status: 404 }))"],
  ["a plain reply with a wrong body", getPet("{ status: 200, body: { id: 1 } }"), /'name' is missing/],
  ["a plain reply without its body", getPet("{ status: 200 }"), /'body' is missing/],
  ["a plain reply with an undeclared status", getPet("{ status: 500 }"), /'500' is not assignable/],
  ["a required header", addPet('respond.with201().body(pet).headers({ location: "/" })')],
  ["a header in any case", addPet('respond.with201().body(pet).headers({ Location: "/", ETag: "a" })')],
  [
    "a wrong header in any case",
    addPet("respond.with201().body(pet).headers({ Location: 1 })"),
    /'number' is not assignable to type 'Sendable<string/,
  ],
  [
    "headers from a record",
    addPet('respond.with201().body(pet).headers({ location: "/" }).headers({} as Record<string, string>)'),
  ],
  [
    "a record in place of a required header",
    addPet("respond.with201().body(pet).headers({} as Record<string, string>)"),
    /'location' is missing/,
  ],
  [
    "a media type with parameters",
    getFeed('respond.with200().contentType("text/csv; header=present").body("")'),
  ],
  [
    "a body of another media type",
    getFeed('respond.with200().contentType("text/csv; header=present").body([pet])'),
    /not assignable/,
  ],
  [
    "an undeclared media type",
    getFeed('is(respond.with200().contentType("text/html"))'),
    /'"text\/html"' is not assignable/,
  ],
  ["items from an iterator", getFeed("respond.with200().body(new Set([pet]).values())")],
  ["a number for an event's id", "is<Event>({ id: 1, data: pet })"],
  ["no headers", addPet("respond.with201().body(pet)"), /missing.*headers/s],
  ["other headers", addPet('respond.with201().body(pet).headers({ etag: "a" })'), /'location' is missing/],
  ["a plain reply without its headers", addPet("{ status: 201, body: pet }"), /'headers' is missing/],
  ["a status within a range", addPet('respond.withStatusCode4xx(409).body({ title: "" })')],
  [
    "a status beyond a range",
    addPet('respond.withStatusCode4xx(500).body({ title: "" })'),
    /'500' is not assignable/,
  ],

  [
    "parameters have their types, defaults filled",
    getPet("is<[number, number]>([input.params.id, input.query.depth])"),
  ],
  ["an undeclared parameter", getPet("is(input.query.page)"), /'page' does not exist/],
  [
    "contentType narrows the body",
    addPet(
      'input.contentType === "text/plain" ? is<string>(input.body) : is<"cat" | "dog">(input.body.kind)',
    ),
  ],
  ["a body that is not narrowed", addPet("is(input.body.name)"), /'name' does not exist on type 'string'/],
  [
    "a read-only property",
    addPet('is(input.contentType === "application/json" && input.body.id)'),
    /'id' does not exist/,
  ],
  ["a principal narrows", addPet("is<number>(input.security.bearer ? input.security.bearer.userId : 0)")],
  ["a principal of one alternative", addPet("is(input.security.bearer.userId)"), /possibly 'undefined'/],
  ["a principal of a public operation", getPet("is(input.security.bearer)"), /'bearer' does not exist/],

  ["a whole implementation", "api.createRouter(all, { security })"],
  ["external security", 'api.createRouter(all, { security: "external" })'],
  [
    "a missing handler",
    'api.createRouter(all as Omit<typeof all, "getPet">, { security })',
    /'getPet' is missing/,
  ],
  ["no options", "api.createRouter(all)", /Expected 2 arguments/],
  ["no security", "api.createRouter(all, {})", /'security' is missing/],
  [
    "a missing scheme",
    "api.createRouter(all, { security: { bearer: security.bearer } })",
    /'basic' is missing/,
  ],
  [
    "a wrong principal",
    'is<api.Security["bearer"]>(() => ({ userId: "" }))',
    /'string' is not assignable to type 'number'/,
  ],
  ["a basic credential", 'is<api.Security["basic"]>(({ credential }) => is<string>(credential.username))'],
  ["webhooks", "api.createWebhooksRouter({ petSold: ({ body }) => is<string>(body.name) })"],
  ["a missing webhook", "api.createWebhooksRouter({})", /'petSold' is missing/],
  ["a callback's payload", 'is<models.t_AddOrderShippedPayload>({ at: "" })'],
]

export const CLASS_CASES: Case[] = [
  ["a group without security needs no options", "api.createFeedRouter(all)"],
  ["a group with security needs them", "api.createPetsRouter(all)", /Expected 2 arguments/],
  [
    "a subclass",
    "api.createFeedRouter(new (class extends api.FeedImplementation { getFeed = all.getFeed })())",
  ],
  [
    "a subclass that lacks a handler",
    "is(class extends api.Implementation {})",
    /missing implementations .*'addPet'/,
  ],
]
