import { describe, expect, it } from "vitest"
import { validateDescription } from "../load-input.ts"
import { api, loadFiles, operation, writeFiles } from "../testing.ts"

const schema = { type: "string" }
const inOperation = (fields: object) => ({ paths: { "/a": { get: operation(fields) } } })
const inComponent = (section: string, value: unknown) => ({ components: { [section]: { A: value } } })
const inParameter = (fields: object) =>
  inComponent("parameters", { name: "q", in: "query", schema, ...fields })

async function messages(document: object) {
  const { diagnostics } = await loadFiles({ "api.json": document })
  return diagnostics.map(({ message, advice = "" }) => `${message} ${advice}`.trim())
}

describe.each(["3.0.4", "3.1.1", "3.2.0"])("one mistake gives one message in %s", (version) => {
  it.each([
    [{ info: { title: "A" } }, "`info` lacks the field `version`."],
    [{ info: { title: 7, version: "1" } }, "`title` must be text, but it is 7. Put it in quotes."],
    [{ paths: { a: {} } }, "The path `a` must start with `/`."],
    [{ paths: { "/a": { get: { responces: {} } } } }, "Did you mean `responses`?"],
    [{ paths: { "/a": { get: null } } }, "`get` must be a mapping, but it is empty."],
    [inOperation({ secuirty: [] }), "Did you mean `security`?"],
    [
      inOperation({ deprecated: "yes" }),
      "`deprecated` must be true or false, but it is text. In YAML 1.2 this word is text.",
    ],
    [inOperation({ responses: {} }), "`responses` must not be empty."],
    [inOperation({ responses: { "2xx": { description: "A" } } }), "`2xx` is not a status."],
    [
      inOperation({ responses: { 200: { description: "A", schema } } }),
      "Move it under `content` and a media type.",
    ],
    [
      inOperation({ parameters: [{ in: "query", schema }] }),
      "This item of `parameters` lacks the field `name`.",
    ],
    [inParameter({ in: "qeury", style: "form" }), "Did you mean `query`?"],
    [inParameter({ in: undefined }), "`A` lacks the field `in`."],
    [inParameter({ in: "path" }), "A path parameter needs `required: true`."],
    [
      inParameter({ style: "label", allowReserved: true }),
      "`style` must be `form`, `spaceDelimited`, `pipeDelimited` or `deepObject`.",
    ],
    [inParameter({ schema: undefined }), "`A` needs `schema` or `content`."],
    [inParameter({ schema: undefined, type: "string" }), "Move it and its constraints under `schema`."],
    [inParameter({ content: { "text/plain": {} } }), "`A` cannot have both `schema` and `content`."],
    [inParameter({ example: 1, examples: {} }), "`A` cannot have both `example` and `examples`."],
    [inParameter({ schema: { items: { type: "strnig" } } }), "Did you mean `string`?"],
    [inParameter({ schema: { minLength: -1 } }), "`minLength` must be at least 0."],
    [
      inParameter({ schema: { properties: { a: { required: true } } } }),
      "Name the property in its object's `required` list.",
    ],
    [inComponent("schemas", { type: "strnig" }), "strnig"],
    [inComponent("securitySchemes", { type: "oauth2" }), "`A` lacks the field `flows`."],
    [inComponent("securitySchemes", { type: "apiKey", name: "k" }), "does not say where its credential is"],
    [
      inComponent("securitySchemes", { type: "http", scheme: "basic", bearerFormat: "x" }),
      "not allowed with the fields beside it",
    ],
    [
      inOperation({ parameters: [{ name: "a b", in: "header", schema }] }),
      "cannot be the name of an HTTP header",
    ],
    [
      inOperation({ responses: { 200: { description: "A", headers: { "a b": { schema } } } } }),
      "cannot be the name of an HTTP header",
    ],
    [inComponent("links", { operationId: "a", operationRef: "b" }), "cannot have both"],
  ])("%j", async (fields, wording) => {
    expect(await messages(api(fields, version))).toEqual([expect.stringContaining(wording)])
  })
})

describe("versions", () => {
  it.each([
    ["3.0.4", { const: 1 }, ["`const` is not a field that OpenAPI 3.0 has here. It came with OpenAPI 3.1."]],
    ["3.1.1", { const: 1 }, []],
    ["3.0.4", { type: "number", minimum: 1, exclusiveMinimum: true }, []],
    [
      "3.1.1",
      { type: "number", minimum: 1, exclusiveMinimum: true },
      ["`exclusiveMinimum` must be a number, but it is true."],
    ],
    [
      "3.2.0",
      { xml: { nodeType: "text", wrapped: true } },
      ["`xml` cannot have both `nodeType` and `wrapped`."],
    ],
  ])("checks a Schema Object as %s: %j", async (version, value, expected) => {
    expect(await messages(api(inComponent("schemas", value), version))).toEqual(expected)
  })

  it("takes a version without its patch number", async () => {
    expect(await messages(api({}, "3.0"))).toEqual([])
  })
})

it("checks a referenced value as what it is used for, and points into its file", async () => {
  const { found } = await loadFiles({
    "api.json": api(inOperation({ parameters: [{ $ref: "parts.yaml#/limit" }] })),
    "parts.yaml": "unused: {in: nowhere}\nlimit:\n  name: limit\n  in: query\n  requierd: true\n  schema: {}",
  })
  expect(found).toEqual(["parts.yaml:5:3 warning unknown-field"])
})

it("makes errors of what breaks the specification, but not of what is merely not enforced", async () => {
  const content = { "application/xml": { schema: { type: "object" } } }
  const cwd = writeFiles({ "api.json": api(inOperation({ requestBody: { content }, tags: "a" })) })
  expect(await validateDescription(["api.json"], { cwd })).toMatchObject([
    { severity: "warning", code: "body-schema-not-enforced" },
    { severity: "error", code: "wrong-type" },
  ])
})
