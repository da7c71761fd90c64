import type { Case } from "./server-cases.ts"

export const CLIENT_PRELUDE = `import { createClient, serverUrl } from "./generated/client.js"
import type { t_Pet } from "./generated/models.js"
export declare function is<T>(value: T): void
const client = createClient()
const got = await client.getPet({ params: { id: 7 } }, { signal: AbortSignal.abort() })
const added = await client.addPet({ body: { name: "Rex" } })
const feed = await client.getFeed()`

export const CLIENT_CASES: Case[] = [
  ["status narrows the body", "if (got.status === 200) is<t_Pet>(got.body); else is<undefined>(got.body)"],
  ["a body that is not narrowed", "is(got.body.name)", /possibly 'undefined'/],
  ["an undeclared status", "is(got.status === 500)", /no overlap/],
  ["status narrows the headers", "if (added.status === 201) is<string>(added.headers.location)"],
  ["a range narrows", "if (added.status === 409) is<string>(added.body.title)"],
  ["default takes the other statuses", "if (feed.status !== 200) is<string>(feed.body.title)"],
  [
    "contentType narrows",
    'if (feed.status === 200 && feed.contentType !== "text/csv") is<AsyncIterable<t_Pet>>(feed.body)',
  ],
  ["the raw response", "is<Response>(got.response)"],
  ["enums are open", 'is<t_Pet>({ id: 1, name: "", kind: "newt" })'],
  ["no input", "client.getPet()", /Expected 1-2 arguments/],
  ["a missing parameter", "client.getPet({ params: {} })", /'id' is missing/],
  [
    "a wrong parameter",
    'client.getPet({ params: { id: "7" } })',
    /'string' is not assignable to type 'number'/,
  ],
  ["a missing body", "client.addPet({})", /'{}' is not assignable to .*'AddPetInput'/],
  ["a read-only property", 'client.addPet({ body: { id: 1, name: "" } })', /'id' does not exist/],
  ["another media type", 'client.addPet({ contentType: "text/plain", body: "" })'],
  ["another media type's body", 'client.addPet({ body: "" })', /'contentType' is missing/],
  ["options in the place of input", "client.getFeed({ timeout: 1 })", /not assignable to type 'never'/],
  [
    "credentials",
    'createClient({ security: { bearer: async () => "", basic: { username: "", password: "" } } })',
  ],
  ["an unknown scheme", 'createClient({ security: { key: "" } })', /'key' does not exist/],
  ["a wrong credential", 'createClient({ security: { basic: "" } })', /Credential<BasicCredential>/],
  ["the global fetch", "createClient({ fetch, headers: { a: '' }, credentials: 'include' })"],
  ["a server", 'createClient({ baseUrl: serverUrl("https://{region}.shop.example", { region: "us" }) })'],
  [
    "a wrong variable",
    'serverUrl("https://{region}.shop.example", { region: "mars" })',
    /'"mars"' is not assignable/,
  ],
  ["an unknown server", 'serverUrl("https://shop.example")', /not assignable to parameter/],
]
