import { beforeAll, expect, test } from "vitest"
import { type Running, serve } from "../support/index.ts"

const DESCRIPTION = `
openapi: 3.2.0
$self: https://notes.test/api
info: {title: Notes, version: "1"}
paths:
  /notes:
    query:
      operationId: search
      requestBody:
        content:
          application/json: {$ref: "https://notes.test/api#/components/mediaTypes/Shape"}
      responses: &echo
        "200": {content: {application/json: {}}}
    additionalOperations:
      PURGE:
        operationId: purge
        parameters:
          - {name: session, in: cookie, style: cookie, schema: {type: string}}
          - name: filter
            in: querystring
            content:
              application/x-www-form-urlencoded:
                schema: {type: object, required: [days], properties: {days: {type: integer}}}
        responses: *echo
    get:
      operationId: stream
      responses:
        "200": {content: {application/jsonl: {itemSchema: {$ref: "#/components/schemas/Dot"}}}}
components:
  mediaTypes:
    Shape:
      schema:
        oneOf: [{$ref: "#/components/schemas/Dot"}, {$ref: "#/components/schemas/Other"}]
        discriminator: {propertyName: kind, defaultMapping: Other}
  schemas:
    Dot: {type: object, required: [x], properties: {kind: {type: string}, x: {type: integer}}}
    Other: {type: object, required: [name], properties: {kind: {type: string}, name: {type: string}}}
`

let server: Running

beforeAll(async () => {
  async function* dots() {
    yield { x: 1, secret: true }
    yield { x: 2 }
  }
  const implementation = {
    search: ({ body }) => ({ status: 200, body }),
    purge: ({ query, cookies }) => ({ status: 200, body: { ...query, ...cookies } }),
    stream: () => ({ status: 200, body: dots() }),
  }
  server = await serve(DESCRIPTION, implementation, { strict: true })
})

test.each([
  [{ method: "QUERY", json: { kind: "Dot", x: 1 } }, { json: { kind: "Dot", x: 1 } }],
  [{ method: "QUERY", json: { kind: "Star", name: "a" } }, { json: { kind: "Star", name: "a" } }],
  [{ method: "QUERY", json: { kind: "Star", x: 1 } }, { status: 400 }],
  [
    { method: "PURGE", url: "/notes?days=3", headers: { cookie: "session=a%20b" } },
    { json: { filter: { days: 3 }, session: "a%20b" } },
  ],
  [{ method: "PURGE", url: "/notes?days=x" }, { status: 400 }],
  [{ method: "GET" }, { text: '{"x":1}\n{"x":2}\n' }],
])("OpenAPI 3.2: %j", async (request, expected) => {
  expect(await server.send({ url: "/notes", ...request })).toMatchObject(expected)
})
