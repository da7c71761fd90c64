import { writeFileSync } from "node:fs"
import { join } from "node:path"
import fc from "fast-check"
import { expect, it } from "vitest"
import { loadInput } from "./load-input.ts"
import { api, clean, loadFiles, operation, writeFiles } from "./testing.ts"

const Note = {
  type: "object",
  properties: { id: { type: "integer" } },
  discriminator: { propertyName: "id", mapping: { a: "Note" } },
}
const content = {
  "multipart/form-data": {
    schema: { $ref: "#/components/schemas/Note" },
    encoding: { id: { style: "form" } },
  },
}
const reply = { description: "A", content, headers: { A: { schema: {} } } }

const OPENAPI = api({
  servers: [{ url: "/{v}", variables: { v: { default: "1", enum: ["1"] } } }],
  security: [{ key: ["a"] }],
  tags: [{ name: "a" }],
  paths: {
    "/{id}": {
      parameters: [{ name: "id", in: "path", required: true, schema: {} }],
      post: {
        tags: ["a"],
        requestBody: { content },
        responses: { 200: reply },
        callbacks: { a: { b: { post: operation() } } },
      },
    },
  },
  components: { schemas: { Note }, securitySchemes: { key: { type: "apiKey", in: "query", name: "key" } } },
})

const SWAGGER = {
  swagger: "2.0",
  info: { title: "Notes", version: "1" },
  host: "n.test",
  schemes: ["https"],
  consumes: ["multipart/form-data"],
  paths: {
    "/a": {
      parameters: [
        { name: "q", in: "query", type: "array", items: { type: "string" }, collectionFormat: "tsv" },
      ],
      post: operation({ parameters: [{ name: "f", in: "formData", type: "file" }] }),
      put: {
        parameters: [{ name: "b", in: "body", schema: { $ref: "#/definitions/Note" } }],
        responses: { 200: { description: "A", schema: {}, headers: { A: { type: "string" } } } },
      },
    },
  },
  definitions: { Note: { type: "object", discriminator: "id" } },
  securityDefinitions: { a: { type: "oauth2", flow: "implicit", authorizationUrl: "/", scopes: {} } },
}

function pathsIn(value: unknown): string[][] {
  if (typeof value !== "object" || value === null) return []
  return Object.entries(value).flatMap(([key, child]) => [
    [key],
    ...pathsIn(child).map((path) => [key, ...path]),
  ])
}

it.each([
  ["OpenAPI", OPENAPI],
  ["Swagger", SWAGGER],
])("answers any damage to %s with input or an error, never an exception", async (_, document) => {
  const cwd = writeFiles({ "api.json": document })
  clean(await loadInput(["api.json"], { cwd }))
  const path = fc.constantFrom(...pathsIn(document))
  const valueAt = (root, keys: string[]) => keys.reduce((value, key) => value?.[key], root)
  const replacement = fc.oneof(
    fc.constantFrom(
      undefined,
      null,
      "",
      "a",
      0,
      true,
      [],
      {},
      [null],
      [[]],
      { $ref: 1 },
      { $ref: "#" },
      { toString: 1 },
    ),
    path.map((keys) => valueAt(document, keys)),
    path.map((keys) => ({ $ref: `#/${keys.map((key) => key.replaceAll("/", "~1")).join("/")}` })),
  )
  const property = fc.asyncProperty(
    fc.array(fc.tuple(path, replacement), { minLength: 1, maxLength: 3 }),
    async (changes) => {
      const damaged = JSON.parse(JSON.stringify(document))
      for (const [keys, value] of changes) {
        const holder = valueAt(damaged, keys.slice(0, -1))
        if (holder?.constructor === Object) holder[keys.at(-1)] = structuredClone(value)
      }
      writeFileSync(join(cwd, "api.json"), JSON.stringify(damaged))
      const { input, diagnostics } = await loadInput(["api.json"], { cwd })
      expect(input === undefined).toBe(diagnostics.some(({ severity }) => severity === "error"))
    },
  )
  await fc.assert(property, { seed: 1, numRuns: 200 })
})

it("tells each stage, and takes a title", async () => {
  const stages: string[] = []
  const input = clean(
    await loadFiles({ "api.json": api({}) }, { title: "Mine", onStage: (it) => stages.push(it) }),
  )
  expect([input.title, stages]).toEqual(["Mine", ["loading", "validating", "normalizing"]])
})
