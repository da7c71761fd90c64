import { writeFileSync } from "node:fs"
import { join } from "node:path"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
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

const CHECKS = {
  "2.0": () => [import("virtual:openapi-verdicts/2.0"), import("virtual:openapi-validators/2.0")],
  "3.0": () => [import("virtual:openapi-verdicts/3.0"), import("virtual:openapi-validators/3.0")],
  "3.1": () => [import("virtual:openapi-verdicts/3.1"), import("virtual:openapi-validators/3.1")],
  "3.2": () => [import("virtual:openapi-verdicts/3.2"), import("virtual:openapi-validators/3.2")],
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

it.each([
  ["2.0", SWAGGER],
  ...["3.0.4", "3.1.1", "3.2.0"].map((openapi) => [openapi.slice(0, 3), { ...OPENAPI, openapi }]),
])("the quick check of %s gives the verdicts of the full one", async (version, document) => {
  const [quick, full] = await Promise.all(CHECKS[version]())
  const verdicts = new Set()
  for (const keys of pathsIn(document)) {
    for (const value of [undefined, null, "a", 1, true, [], ["a", "a"], {}, { $ref: "#" }, { unknown: 1 }]) {
      const damaged = structuredClone(document)
      keys.slice(0, -1).reduce((holder, key) => holder[key], damaged)[keys.at(-1)] = value
      const sent = JSON.parse(JSON.stringify(damaged))
      const verdict = full.default.document(sent)
      expect(quick.default.document(sent), `${keys} as ${JSON.stringify(value)}`).toBe(verdict)
      verdicts.add(verdict)
    }
  }
  expect(verdicts.size).toBe(2)
})

it("tells each stage, and takes a title", async () => {
  const stages: string[] = []
  const input = clean(
    await loadFiles({ "api.json": api({}) }, { title: "Mine", onStage: (it) => stages.push(it) }),
  )
  expect([input.title, stages]).toEqual(["Mine", ["loading", "validating", "normalizing"]])
})

describe("a reference that fails", () => {
  const absent = { $ref: "#/absent" }
  const named = (name: string) => ({ $ref: `#/components/schemas/${name}` })

  it.each([
    [absent, "dangling-reference"],
    [{ $ref: "absent.yaml" }, "missing-file"],
    [named("A"), "circular-reference"],
  ])("does not hide the other faults: %j", async (A, code) => {
    const get = operation({ operationId: "same" })
    const paths = { "/a": { get }, "/b/{id}": { get } }
    const schemas = { A, B: { type: "string", pattern: "(" } }
    const { input, codes } = await loadFiles({ "api.json": api({ paths, components: { schemas } }) })
    expect(input).toBeUndefined()
    expect(codes).toEqual([
      "undeclared-path-parameter",
      "duplicate-operation-id",
      code,
      "unsupported-pattern",
    ])
  })

  it.each([
    { paths: { "/a/{id}": { parameters: [absent], get: operation() } } },
    { paths: { "/a": { get: { responses: absent } } } },
    { paths: { "/a": absent } },
    { components: { securitySchemes: { key: absent } }, security: [{ key: [] }] },
    {
      components: {
        schemas: { A: {}, U: { oneOf: [named("A"), absent], discriminator: { propertyName: "k" } } },
      },
    },
  ])("causes no second message in %j", async (fields) => {
    const filter = { include: { tags: ["unseen"] } }
    expect((await loadFiles({ "api.json": api(fields) }, { filter })).codes).toEqual(["dangling-reference"])
  })
})

describe("advice", () => {
  const schemas = (yaml: string) =>
    `openapi: 3.0.3\ninfo: {title: A, version: "1"}\npaths: {}\ncomponents:\n  schemas:\n    ${yaml}\n`

  it.each([
    [schemas("A:\n      $ref: #/components/schemas/B"), "`#` starts a comment"],
    [schemas("A: {ref: b.yaml}"), "`$ref`"],
    [schemas("A: {type: object, required: true}"), "`required` list"],
    [schemas('A: {type: [string, "null"]}'), "3.1"],
    [schemas("A B: {}"), "must match"],
    [schemas("*/*:\n      type: string"), "Put `*/*` in quotes"],
    [schemas("A: {$ref: pet.yaml}"), "`pets.yaml`"],
    [schemas("A: {$ref: pets.yml}"), "`pets.yaml`"],
    [schemas("A: {$ref: users.yaml}"), undefined],
    [schemas("A: {$ref: parts}"), "`openapi.yaml` in it"],
  ])("fits the mistake in %j", async (text, advice) => {
    const { diagnostics } = await loadFiles({
      "api.yaml": text,
      "pets.yaml": "{}",
      "parts/openapi.yaml": "{}",
    })
    expect(diagnostics.map((it) => it.advice)).toEqual([advice && expect.stringContaining(advice)])
  })
})
