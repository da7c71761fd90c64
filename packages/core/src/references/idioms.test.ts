import { describe, expect, it } from "vitest"
import { api, clean, loadFiles, sketches } from "../testing.ts"

const text = { type: "string" }
const object = (properties: object, fields = {}) => ({ type: "object", properties, ...fields })
const withSchemas = (schemas: object, version?: string) => ({
  "api.json": api({ components: { schemas } }, version),
})

describe("a `$ref` among properties", () => {
  it.each([
    ["a map", { $ref: "fields.json#/a" }, "{ a: a_a }"],
    ["a map beside other properties", { a: text, $ref: "fields.json#/b" }, "{ a: string, b: b_b }"],
    ["maps that lead on and back", { $ref: "fields.json#/c" }, "{ c: c_c, d: d_d }"],
    ["a schema, for its properties", { $ref: "fields.json#/e" }, "{ e: e_e }"],
    ["a map that is kept as a component", { $ref: "#/components/schemas/Props" }, "{ a: Props_a }"],
    ["a property of that name", { $ref: text }, "{ $ref: string }"],
    ["nothing", { a: text, $ref: "absent.json" }, "{ a: string }"],
  ])("may stand for %s", async (_, properties, expected) => {
    const fields = {
      a: { a: text },
      b: { a: {}, b: text },
      c: { c: text, $ref: "#/d" },
      d: { d: text, $ref: "#/c" },
      e: object({ e: text }),
    }
    const { input } = await loadFiles({
      ...withSchemas({ Note: object(properties), Props: { a: text } }),
      "fields.json": fields,
    })
    expect(sketches(input).Note).toBe(expected)
  })
})

describe("`$recursiveRef`", () => {
  const next = { $recursiveRef: "#" }

  it.each(["3.0.3", "3.1.0"])(
    "leads to the schema around it in %s, and not to the description",
    async (version) => {
      const { input } = await loadFiles(
        withSchemas({ A: object({ next }, { $recursiveAnchor: true }), B: object({ next }) }, version),
      )
      expect(sketches(input)).toEqual({ A: "{ next: A }", B: "{ next: B }" })
    },
  )

  it("leads to the outermost resource that has the anchor", async () => {
    const input = clean(
      await loadFiles({
        ...withSchemas({ Named: { $ref: "named.json" } }),
        "named.json": { $recursiveAnchor: true, allOf: [{ $ref: "list.json" }, object({ name: text })] },
        "list.json": object({ next }, { $recursiveAnchor: true }),
      }),
    )
    expect(Object.values(sketches(input)).join()).toContain("next: Named")
  })
})

it("warns of a slash after a file's name, and goes on", async () => {
  const { input, codes } = await loadFiles({
    ...withSchemas({ A: { $ref: "a.yml/#/A" } }),
    "a.yml": "A: {type: string}",
  })
  expect([sketches(input), codes]).toEqual([{ A: "string" }, ["stray-slash"]])
})
