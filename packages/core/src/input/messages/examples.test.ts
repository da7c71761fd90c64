import { join } from "node:path"
import { describe, expect, it } from "vitest"
import { bundleDescription } from "../../load-input.ts"
import { api, clean, loadFiles, operation, writeFiles } from "../../testing.ts"

const PNG = Buffer.from("89504e470d0a1a0a00", "hex")
const from = (externalValue, schema = {}) => ({ schema, examples: { one: { externalValue } } })
const replying = (content, fields = {}) => ({
  get: { responses: { 200: { description: "", content, ...fields } } },
})
const examplesOf = (loaded) => clean(loaded).operations[0].responses[0].content.map((it) => it.examples[0])

describe("an example in a file", () => {
  const files = {
    "api.json": api({ paths: { "/a": { $ref: "paths/a.json" } } }),
    "paths/a.json": replying({
      "application/json": from("../note.json"),
      "application/problem+json": from("../note.yaml"),
      "text/plain": from("../note.json"),
      "image/png": from("../dot.png"),
    }),
    "note.json": '{"id": 9007199254740993, "$ref": "data"}',
    "note.yaml": "text: a",
    "dot.png": PNG,
  }
  const expected = [
    { value: { id: 2 ** 53, $ref: "data" } },
    { value: { text: "a" } },
    { value: files["note.json"] },
    { value: null, bytes: PNG },
  ]

  it("is read as its media type has it, and is watched", async () => {
    const loaded = await loadFiles(files)
    expect(examplesOf(loaded)).toMatchObject(expected)
    expect(loaded.files).toContain(join(loaded.folder, "dot.png"))
  })

  it("goes into a bundle", async () => {
    const { text } = await bundleDescription(["api.json"], "json", { cwd: writeFiles(files) })
    expect(text).toContain('"id": 9007199254740993')
    expect(examplesOf(await loadFiles({ "api.json": text }))).toMatchObject(expected)
  })

  it.each([
    ["missing.json", ["unreadable-example"]],
    ["file://elsewhere/share/note.json", ["unreadable-example"]],
    ["http://127.0.0.1:1/note.json", []],
  ])("is left out where it is %s", async (address, hints) => {
    const paths = { "/a": replying({ "application/json": from(address) }) }
    const loaded = await loadFiles({ "api.json": api({ paths }) })
    expect([examplesOf(loaded), loaded.hints]).toEqual([[undefined], hints])
  })
})

describe("a serialized example", () => {
  const serialized = (serializedValue) => ({ examples: { one: { serializedValue } } })
  const numbers = { type: "array", items: { type: "integer" } }

  it("is JSON or text by its media type", async () => {
    const content = { "application/json": serialized('{"a":1}'), "text/csv": serialized("1") }
    const loaded = await loadFiles({ "api.json": api({ paths: { "/a": replying(content) } }, "3.2.0") })
    expect(examplesOf(loaded).map((it) => it.value)).toEqual([{ a: 1 }, "1"])
  })

  it.each([
    [{ in: "query", schema: { type: "string" } }, "id=1%202", "1 2"],
    [{ in: "query", schema: numbers }, "id=1&id=2", [1, 2]],
    [{ in: "query", style: "pipeDelimited", schema: numbers }, "id=1%7C2", [1, 2]],
    [{ in: "header", schema: { type: "array" } }, "a=%20,b", ["a=%20", "b"]],
    [{ in: "path", schema: { type: "boolean" } }, "true", true],
    [{ in: "path", style: "label", explode: true, schema: numbers }, ".1.2", [1, 2]],
    [{ in: "path", style: "matrix", schema: numbers }, ";id=1,2", [1, 2]],
  ])("of %j is read from %s", async (fields, text, value) => {
    const parameters = [{ name: "id", required: true, ...fields, ...serialized(text) }]
    const paths = { [fields.in === "path" ? "/{id}" : "/"]: { get: operation({ parameters }) } }
    const { operations } = clean(await loadFiles({ "api.json": api({ paths }, "3.2.0") }))
    expect(operations[0].parameters[0].examples[0].value).toEqual(value)
  })
})
