import { expect, it } from "vitest"
import { api, loadFiles } from "../testing.ts"
import { formatDiagnostics } from "./format.ts"
import { suggest } from "./suggest.ts"

const FAULTY = `openapi: 3.1.0
info: {title: Notes, version: "1", a: 1, b: 2, contact: {a: 3}}
components:
  schemas:
    Note: {items: {$ref: "#/components/schemas/Nte"}}
`

it("shows place, excerpt and advice, with hints first, errors last and repeats folded", async () => {
  const { diagnostics, folder } = await loadFiles({ "api.yaml": FAULTY })
  expect(formatDiagnostics(diagnostics, { cwd: folder })).toBe(`\
api.yaml:5:5: hint: This schema has no \`type\`, so values of every other type pass as well. [implied-type]
  5 |     Note: {items: {$ref: "#/components/schemas/Nte"}}
    |     ^^^^
  \`--reading intended\` takes the type from the keywords.

api.yaml:2:36: warning: \`a\` is not a field that OpenAPI 3.1 has here. [unknown-field]
  2 | info: {title: Notes, version: "1", a: 1, b: 2, contact: {a: 3}}
    |                                    ^^^^
  Remove it, or start its name with \`x-\` if it is an extension.

api.yaml:2:42: warning: \`b\` is not a field that OpenAPI 3.1 has here. [unknown-field]
  2 | info: {title: Notes, version: "1", a: 1, b: 2, contact: {a: 3}}
    |                                          ^^^^
  Remove it, or start its name with \`x-\` if it is an extension.
  and 1 more of this kind; --verbose shows them

api.yaml:5:20: error: The reference \`#/components/schemas/Nte\` leads nowhere. [dangling-reference]
  5 |     Note: {items: {$ref: "#/components/schemas/Nte"}}
    |                    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
  Did you mean \`Note\`?`)
  expect(formatDiagnostics(diagnostics, { verbose: true }).match(/unknown-field/g)).toHaveLength(3)
  expect(formatDiagnostics(diagnostics, { colour: true })).toContain("\x1b[1;31merror\x1b[0m")
})

it("names files from the working folder", async () => {
  const { diagnostics, folder } = await loadFiles({}, { sources: ["api.yaml"] })
  expect(formatDiagnostics(diagnostics, { cwd: folder })).toBe(
    "api.yaml: error: The file api.yaml does not exist. [missing-file]",
  )
})

it("cuts a long line down to the fault, and passes no control character on", async () => {
  const info = { title: "x".repeat(5000), version: "1", "\x1b[2J": 1, description: "x".repeat(5000) }
  const { diagnostics } = await loadFiles({ "api.json": JSON.stringify(api({ info })) })
  const [{ excerpt }] = diagnostics
  expect(excerpt.text.slice(excerpt.start, excerpt.start + excerpt.length)).toBe('"\\u001b[2J":1')
  expect(excerpt.text.length).toBeLessThan(120)
  expect(formatDiagnostics(diagnostics)).not.toContain("\x1b")
})

it.each([
  ["Nte", "Note"],
  ["NOTE", "Note"],
  ["Ntoe", "Note"],
  ["NoteLsit", "NoteList"],
  ["User", undefined],
  ["x", undefined],
])("suggests for %s: %s", (word, expected) => {
  expect(suggest(word, ["y", "NoteList", "Note"])).toBe(expected)
})
