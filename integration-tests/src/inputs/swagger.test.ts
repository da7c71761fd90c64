import { beforeAll, describe, expect, test } from "vitest"
import { FRAMEWORKS, type Running, serve } from "../support/index.ts"

const DESCRIPTION = `
swagger: 2.0
info: {title: Notes, version: 1.0}
produces: [application/json]
securityDefinitions:
  key: {type: apiKey, in: header, name: X-Key}
parameters:
  Note: {name: note, in: body, required: true, schema: {$ref: "#/definitions/Note"}}
responses:
  Echo: {description: What the handler got, schema: {}}
paths:
  /notes:
    get:
      operationId: list
      parameters:
        - {name: csv, in: query, type: array, items: {type: integer}}
        - {name: multi, in: query, type: array, items: {type: integer}, collectionFormat: multi}
        - {name: tsv, in: query, type: array, items: {type: string}, collectionFormat: tsv}
        - {name: X-Pipes, in: header, type: array, items: {type: integer}, collectionFormat: pipes}
      responses: {200: {$ref: "#/responses/Echo"}}
    post:
      operationId: add
      security: [{key: []}]
      parameters: [{$ref: "#/parameters/Note"}]
      responses: {200: {$ref: "#/responses/Echo"}}
    put:
      operationId: relabel
      parameters:
        - {name: labels, in: formData, required: true, type: array, items: {type: string}}
      responses: {200: {$ref: "#/responses/Echo"}}
  /scans:
    post:
      operationId: copy
      produces: [application/pdf]
      parameters:
        - {name: scan, in: formData, required: true, type: file}
        - {name: copies, in: formData, type: integer, default: 1}
      responses:
        200: {description: The copies, schema: {type: file}}
definitions:
  Note:
    type: object
    required: [text]
    properties:
      text: {type: string}
      due: {type: string, x-nullable: true}
`

const implementation = {
  list: ({ query, headers }) => ({ status: 200, body: { ...query, ...headers } }),
  add: ({ body }) => ({ status: 200, body }),
  relabel: ({ body }) => ({ status: 200, body }),
  copy: ({ body }) => ({ status: 200, body: new Blob(Array(body.copies).fill(body.scan)) }),
}

describe.each(FRAMEWORKS)("a Swagger 2.0 description on %s", (framework) => {
  let server: Running
  const key = { "x-key": "open" }
  const form = { "content-type": "application/x-www-form-urlencoded" }
  const scan = { name: "scan", filename: "a.pdf", value: "page" }

  beforeAll(async () => {
    const routerOptions = { security: { key: ({ credential }) => credential === "open" } }
    server = await serve(DESCRIPTION, implementation, { framework, routerOptions, strict: true })
  })

  test.each([
    [
      { url: "/notes?csv=1,2&multi=3&multi=4&tsv=a,b%09c" },
      { json: { csv: [1, 2], multi: [3, 4], tsv: ["a,b", "c"] } },
    ],
    [{ url: "/notes", headers: { "x-pipes": "5|6" } }, { json: { "x-pipes": [5, 6] } }],
    [{ url: "/notes?csv=1,x" }, { status: 400 }],
    [{ url: "/notes", headers: key, json: { text: "a", due: null } }, { json: { text: "a", due: null } }],
    [{ url: "/notes", headers: key, json: { text: null } }, { status: 400 }],
    [{ url: "/notes", json: { text: "a" } }, { status: 401 }],
    [{ method: "PUT", url: "/notes", headers: form, text: "labels=a,b" }, { json: { labels: ["a", "b"] } }],
    [{ method: "PUT", url: "/notes" }, { status: 400 }],
    [
      { url: "/scans", multipart: [scan, { name: "copies", value: "2" }] },
      { text: "pagepage", headers: { "content-type": "application/pdf" } },
    ],
    [{ url: "/scans", multipart: [scan] }, { text: "page" }],
  ])("%j", async (request, expected) => {
    expect(await server.send(request)).toMatchObject(expected)
  })
})
