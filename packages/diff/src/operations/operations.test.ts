import { expect, test } from "vitest"
import { changesOf, json } from "../testing/compare.ts"

const string = { type: "string" }
const integer = { type: "integer" }
const list = (items: object) => ({ type: "array", items })
const done = { description: "Done" }
const query = (schema: object, more = {}) => ({ parameters: [{ name: "q", in: "query", schema, ...more }] })
const body = (...types: string[]) => ({
  content: Object.fromEntries(types.map((it) => [it, { schema: string }])),
})
const fields = (type: string, id: object) => ({
  content: { [type]: { schema: { type: "object", properties: { id } } } },
})
const reply = (more: object, status = "200") => ({ responses: { [status]: { ...done, ...more } } })
const header = (more = {}) => reply({ headers: { "X-Total": { schema: integer, ...more } } })
const form = "application/x-www-form-urlencoded"
const object = (properties: object, required: string[] = []) => ({ type: "object", properties, required })
const file = { ...string, format: "binary" }
const encoded = (type: string) => (id: object, encoding?: object) => ({
  requestBody: { content: { [type]: { schema: object({ id }), encoding: encoding && { id: encoding } } } },
})
const field = encoded(form)
const part = (id: object, contentType?: string) => encoded("multipart/form-data")(id, { contentType })
const queries = (schemas: object, required = false) => ({
  parameters: Object.entries(schemas).map(([name, schema]) => ({ name, in: "query", schema, required })),
})
const inHeader = (schema: object) => query(schema, { in: "header" })
const digits = (pattern: string) => query({ ...string, pattern })
const pair = { a: integer, b: string }
const flows = (tokenUrl: string) => ({ clientCredentials: { tokenUrl, scopes: { read: "", write: "" } } })
const securitySchemes = {
  key: { type: "apiKey", in: "header", name: "X-Key" },
  oauth: { type: "oauth2", flows: flows("https://example.com/token") },
}

const operation = (more: object) => ({ post: { responses: { 200: done }, ...more } })
const told = async (before: object, after: object) =>
  (await changesOf(before, after)).map((it) => `${it.severity} ${it.code}`).join(", ")

// biome-ignore format: one row for each change.
test.each([
  ["an optional parameter", {}, query(string), "compatible parameter-added", "possible parameter-removed"],
  ["a required parameter", query(string), query(string, { required: true }), "breaking parameter-required", "compatible parameter-optional"],
  ["a number that becomes text", query(integer), query(string), "compatible type-changed", "breaking type-changed"],
  ["a value that becomes a list", query(string), query(list(string)), "compatible type-changed", "breaking type-changed"],
  ["the style of a list", query(list(string)), query(list(string), { explode: false }), "breaking style-changed", "breaking style-changed"],
  ["the style of a single value", query(string), query(string, { explode: false }), "", ""],
  ["empty text", query(string), query({ ...string, minLength: 1 }), "breaking limits-changed", "compatible limits-changed"],
  ["the case of a header", { parameters: [{ name: "X-Id", in: "header", schema: string }] }, { parameters: [{ name: "x-id", in: "header", schema: string }] }, "", ""],
  ["a required body", { requestBody: json(string) }, { requestBody: { ...json(string), required: true } }, "breaking body-required", "compatible body-optional"],
  ["a request's media type", { requestBody: body("text/plain") }, { requestBody: body("text/plain", "application/json") }, "compatible media-type-added", "breaking media-type-removed"],
  ["a range", { requestBody: body("text/plain") }, { requestBody: body("text/*") }, "compatible media-type-added", "breaking media-type-removed"],
  ["a form's field", { requestBody: fields(form, integer) }, { requestBody: fields(form, string) }, "compatible type-changed", "breaking type-changed"],
  ["a reply's media type", reply(body("text/plain")), reply(body("text/plain", "application/json")), "compatible media-type-added", "breaking media-type-removed"],
  ["a reply's body", {}, reply(json(string)), "possible media-type-added", "breaking media-type-removed"],
  ["an error status", {}, { responses: { 200: done, 404: done } }, "possible status-added", "compatible status-removed"],
  ["another success", {}, reply({}, "201"), "possible status-removed, possible status-added", "possible status-removed, possible status-added"],
  ["a status within a range", reply(json(string), "4XX"), { responses: { "4XX": { ...done, ...json(string) }, 404: { ...done, ...json(integer) } } }, "breaking type-changed, compatible status-added", "breaking type-changed, compatible status-removed"],
  ["a status that repeats the default", reply(json(string), "default"), { responses: { default: { ...done, ...json(string) }, 404: { ...done, ...json(string) } } }, "", ""],
  ["a success that becomes a range", {}, reply({}, "2XX"), "possible status-added", "compatible status-removed"],
  ["the style of a form's list", field(list(integer)), field(list(integer), { explode: false }), "breaking encoding-changed", "breaking encoding-changed"],
  ["the style of a form's single value", field(integer), field(integer, { explode: false }), "", ""],
  ["the default style of a form", field(list(integer)), field(list(integer), { style: "form", explode: true }), "", ""],
  ["the style of a form's object", field(object(pair), { style: "form" }), field(object(pair), { style: "deepObject" }), "breaking encoding-changed", "breaking encoding-changed"],
  ["a form's text as JSON", field(string), field(string, { contentType: "application/json" }), "breaking encoding-changed", "breaking encoding-changed"],
  ["reserved characters in a form", field(string), field(string, { allowReserved: true }), "compatible encoding-changed", "possible encoding-changed"],
  ["a further type of file", part(file, "image/png"), part(file, "image/png, image/jpeg"), "compatible encoding-changed", "breaking encoding-changed"],
  ["a range of files", part(list(file), "image/png"), part(list(file), "image/*"), "compatible encoding-changed", "breaking encoding-changed"],
  ["any type of file", part(file, "image/*"), part(file), "compatible encoding-changed", "breaking encoding-changed"],
  ["the order of a file's types", part(file, "image/png, image/gif"), part(file, "image/gif,image/png"), "", ""],
  ["the default type of a file", part(file), part(file, "application/octet-stream"), "", ""],
  ["the default type of an object", part(object(pair)), part(object(pair), "application/json"), "", ""],
  ["a further type of text", part(string), part(string, "text/plain, text/csv"), "compatible encoding-changed", "possible encoding-changed"],
  ["the name of an exploded object", queries({ q: object(pair) }, true), queries({ filter: object(pair) }, true), "", ""],
  ["an object as parameters", queries({ q: object(pair) }), queries(pair), "", ""],
  ["a required object as parameters", queries({ q: object(pair, ["a", "b"]) }, true), queries(pair, true), "", ""],
  ["a property as a parameter", queries({ q: object(pair) }), queries({ q: object({ a: integer }), b: string }), "", ""],
  ["an object as stricter parameters", queries({ q: object(pair) }), queries({ ...pair, a: { ...integer, maximum: 3 } }), "breaking limits-changed", "compatible limits-changed"],
  ["parameters as an object that requires one", queries(pair), queries({ q: object(pair, ["a"]) }), "breaking parameter-required", ""],
  ["the style of a list of one", query({ ...list(string), maxItems: 1 }), query({ ...list(string), maxItems: 1 }, { explode: false }), "", ""],
  ["an empty object", query(object(pair), { style: "deepObject" }), query({ ...object(pair), minProperties: 1 }, { style: "deepObject" }), "compatible limits-changed", "compatible limits-changed"],
  ["a line break in a header", inHeader(string), inHeader({ ...string, pattern: "^.*$" }), "compatible limits-changed", "compatible limits-changed"],
  ["a space in a header", inHeader(string), inHeader({ ...string, pattern: "^\\S*$" }), "breaking limits-changed", "compatible limits-changed"],
  ["a number that becomes short text", query(integer), query({ ...string, maxLength: 3 }), "breaking type-changed", "breaking type-changed"],
  ["a small number that becomes short text", query({ ...integer, minimum: -99, maximum: 999 }), query({ ...string, maxLength: 3 }), "compatible type-changed", "breaking type-changed"],
  ["a number that becomes digits", query(integer), digits("^[0-9]+$"), "breaking type-changed", "compatible type-changed"],
  ["a count that becomes digits", query({ ...integer, minimum: 0, maximum: 500 }), digits("^[0-9]{1,3}$"), "compatible type-changed", "breaking type-changed"],
  ["an optional header", {}, header(), "compatible header-added", "possible header-removed"],
  ["a required header", header(), header({ required: true }), "compatible header-required", "breaking header-optional"],
  ["credentials", {}, { security: [{ key: [] }] }, "breaking security-changed", "compatible security-changed"],
  ["a further way in", { security: [{ key: [] }] }, { security: [{ oauth: [] }, { key: [] }] }, "compatible security-changed", "breaking security-changed"],
  ["a scope", { security: [{ oauth: ["read"] }] }, { security: [{ oauth: ["write", "read"] }] }, "breaking security-changed", "compatible security-changed"],
  ["deprecation", {}, { deprecated: true }, "compatible operation-deprecated", ""],
])("%s, added and taken back", async (_, before, after, forward, backward) => {
  const [old, now] = [before, after].map((it) => ({ paths: { "/": operation(it) }, components: { securitySchemes } }))
  expect([await told(old, now), await told(now, old)]).toEqual([forward, backward])
})

test("a path variable is known by its position", async () => {
  const at = (first: string, second: string, schemas = [integer, string]) => {
    const parameters = [first, second].map((name, at) => ({
      name,
      in: "path",
      required: true,
      schema: schemas[at],
    }))
    return { paths: { [`/{${first}}/{${second}}`]: operation({ parameters }) } }
  }
  expect(await told(at("a", "b"), at("b", "a"))).toBe("")
  expect(await told(at("a", "b"), at("b", "a", [integer, integer]))).toBe("breaking type-changed")
  const atLeast = (minLength: number) => at("a", "b", [integer, { ...string, minLength }])
  expect(await told(at("a", "b"), atLeast(1))).toBe("compatible limits-changed")
  expect(await told(at("a", "b"), atLeast(2))).toBe("breaking limits-changed")
  expect(await told(at("a", "b"), { paths: { "/": operation({}) } })).toBe(
    "breaking operation-removed, compatible operation-added",
  )
})

// biome-ignore format: one row for each path.
test.each([
  ["/pets/search", "/pets/{id}", string, "possible"],
  ["/pets/search", "/pets/{id}", integer, "compatible"],
  ["/pets/search", "/pets/{id}", { ...string, format: "uuid" }, "compatible"],
  ["/pets/0", "/pets/{id}", integer, "possible"],
  ["/pets/{id}.json", "/pets/{id}", string, "possible"],
  ["/pets/{id}.json", "/pets/{id}", integer, "compatible"],
  ["/pets/search/all", "/pets/{id}", string, "compatible"],
  ["/toys/search", "/pets/{id}", string, "compatible"],
  ["/pets/{id}", "/pets/search", string, "compatible"],
  ["/{id}/{other}", "/pets/{id}", string, "compatible"],
])("a new %s beside %s of %j is %s", async (added, old, schema, severity) => {
  const at = (path: string) => {
    const names = path.match(/(?<=\{)\w+/g) ?? []
    const parameters = names.map((name) => ({ name, in: "path", required: true, schema }))
    return { [path]: operation({ parameters }) }
  }
  expect(await told({ paths: at(old) }, { paths: { ...at(old), ...at(added) } })).toBe(
    `${severity} operation-added`,
  )
})

test("a security scheme is known by what a request carries", async () => {
  const secured = (name: string, scheme: object) => ({
    security: [{ [name]: [] }],
    paths: { "/a": operation({}), "/b": operation({}) },
    components: { securitySchemes: { [name]: scheme } },
  })
  const { key, oauth } = securitySchemes
  expect(await told(secured("key", key), secured("token", { ...key, name: "x-key" }))).toBe("")
  expect(await told(secured("key", key), secured("key", { ...key, in: "query" }))).toBe(
    "breaking security-scheme-changed",
  )
  const moved = { ...oauth, flows: flows("https://example.com/v2/token") }
  expect(await told(secured("oauth", oauth), secured("oauth", moved))).toBe(
    "possible security-scheme-changed",
  )
})

test.each([
  ["webhook", (it: object) => ({ webhooks: { sold: operation(it) } }), "POST sold (webhook)"],
  [
    "callback",
    (it: object) => ({
      paths: { "/": operation({ callbacks: { sold: { "{$request.query.url}": operation(it) } } }) },
    }),
    "POST {$request.query.url} (callback of POST /)",
  ],
])("the direction of a %s is the reverse", async (_, holding, name) => {
  const nullable = { type: ["string", "null"] }
  const sending = (schema: object) => holding({ requestBody: json(schema) })
  const answered = (schema: object) => holding(reply(json(schema)))
  expect(await changesOf(sending(string), sending(nullable))).toMatchObject([
    { severity: "breaking", operations: [name], evidence: { value: null, refusedBy: "old" } },
  ])
  expect(await told(sending(nullable), sending(string))).toBe("compatible type-changed")
  expect(await told(answered(string), answered(nullable))).toBe("compatible type-changed")
  expect(await told(answered(nullable), answered(string))).toBe("breaking type-changed")
})
