import path from "node:path"
import { describe, expect, test } from "vitest"
import { idleSettings } from "./idle.ts"
import { settingsCheck } from "./table.ts"
import { loadOptionsOf, targetOf } from "./target.ts"

const here = path.resolve("/here")
const project = path.resolve("/project")

const target = (settings) => targetOf([{ settings: { input: "api.yaml", ...settings }, folder: here }])

/** Flags that are given in one folder, over a config in another. */
const layered = (flags, config) =>
  targetOf([
    { settings: flags, folder: here },
    { settings: { input: "api.yaml", ...config }, folder: project },
  ])

describe("layers", () => {
  test.each([
    ["the first wins", { strict: false }, { strict: true }, { strict: false }],
    ["undefined does not win", { strict: undefined }, { strict: true }, { strict: true }],
    ["the template has a default", {}, {}, { template: "typescript-express" }],
    [
      "a path starts from its own layer's folder",
      { output: "out" },
      { overlays: "fix.yaml" },
      {
        output: path.join(here, "out"),
        input: [path.join(project, "api.yaml")],
        overlays: [path.join(project, "fix.yaml")],
      },
    ],
    ["a URL stays as it is", { input: "https://a.test/api" }, {}, { input: ["https://a.test/api"] }],
    [
      "templates and codecs are resolved from their layer's folder",
      { template: "./mine.ts" },
      { typeMappings: { Money: { module: "./money.ts", export: "money" } } },
      { templateFolder: here, codecFolder: project },
    ],
  ])("%s", (_, flags, config, expected) => {
    expect(layered(flags, config)).toMatchObject(expected)
  })

  test("one must name a description", () => {
    expect(() => targetOf([{ settings: {}, folder: here }])).toThrow("No description is given.")
  })
})

describe("editions", () => {
  const mapped = { "date-time": "Date", int64: "bigint", uint64: "bigint" }

  test.each([
    [{}, [undefined, undefined, undefined]],
    [{ edition: 1, typeMappings: { int64: "off" } }, [undefined, undefined, undefined]],
    [{ edition: 2 }, ["intended", "objects", mapped]],
    [{ edition: 2, reading: "literal", xmlBodies: "text" }, ["literal", "text", mapped]],
    [{ edition: 2, typeMappings: { date: "Date" } }, ["intended", "objects", { ...mapped, date: "Date" }]],
    [
      { edition: 2, typeMappings: { int64: "off", uint64: "off" } },
      ["intended", "objects", { "date-time": "Date" }],
    ],
  ])("%j", (settings, expected) => {
    const { reading, xmlBodies, typeMappings } = target(settings)
    expect([reading, xmlBodies, typeMappings]).toEqual(expected)
  })
})

test.each([
  [{ template: "typescript-hono" }, { forServer: true, forClient: undefined, xmlBodies: undefined }],
  [{ template: "typescript-fetch" }, { forServer: false, forClient: { setsEnumExtensibility: false } }],
  [{ template: "markdown" }, { forServer: false, xmlBodies: "objects" }],
  [{ template: "markdown", xmlBodies: "text" }, { xmlBodies: "text" }],
  [{ edition: 2, typeMappings: { uint64: "off" } }, { mappedFormats: ["date-time", "int64"] }],
])("%j loads its description with %j", (settings, options) => {
  expect(loadOptionsOf(target(settings))).toMatchObject(options)
})

test.each([
  [["typescript-koa"], 1],
  [["typescript-koa", "markdown"], 1],
  [["typescript-koa", "typescript-fetch"], 0],
  [["./mine.ts"], 0],
])("a client's setting on the templates %j gets %i hints", (templates, count) => {
  expect(idleSettings(templates.map((template) => target({ template, senders: true })))).toHaveLength(count)
})

test.each([
  [{ input: ["a.yaml", "b.yaml"], strict: undefined }, []],
  [{ outptu: "x" }, ["config has the unknown key `outptu`. Did you mean `output`?"]],
  [{ input: [] }, ["config.input must be a list that is not empty."]],
  [{ template: { name: "mine" } }, ["config.template.generate must be a function."]],
  [
    { filter: { include: { tags: "pets" } } },
    ["config.filter.include.tags must be a list that is not empty."],
  ],
  [
    { typeMappings: { Money: { module: "./money.ts" } } },
    ['config.typeMappings["Money"].export must be a string that is not empty.'],
  ],
])("the config %j has the faults %j", (config, faults) => {
  expect(settingsCheck()(config, "config")).toEqual(faults)
})
