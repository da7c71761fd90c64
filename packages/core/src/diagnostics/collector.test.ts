import { expect, it } from "vitest"
import { api, loadFiles } from "../testing.ts"

it.each([
  [3, 6, undefined],
  [1200, 2, "The same holds in 1,199 other places."],
])("tells of a limit that %i operations meet in %i warnings", async (operations, warnings, advice) => {
  const media = { schema: { type: "object" } }
  const content = { "application/json": media, "application/yaml": media, "application/cbor": media }
  const item = { get: { responses: { 200: { description: "A", content } } } }
  const paths = Object.fromEntries(Array.from({ length: operations }, (_, index) => [`/${index}`, item]))
  const { codes, diagnostics } = await loadFiles({ "api.json": api({ paths }) })
  expect(codes).toEqual(Array(warnings).fill("body-schema-not-enforced"))
  expect(diagnostics[0].advice).toBe(advice)
})
