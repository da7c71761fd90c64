import { dump } from "js-yaml"
import { describe, expect, it } from "vitest"
import { api, clean, loadFiles, operation, sketches } from "../../testing.ts"

const overlay = (actions: object[], version = "1.1.0") =>
  dump({ overlay: version, info: { title: "Fixes", version: "1" }, actions })

/** Applies the actions to `x-data`, which nothing else reads. */
async function applied(data: unknown, actions: object[], version?: string) {
  let seen: unknown
  const { found } = await loadFiles(
    { "api.json": api({ "x-data": data }), "fix.yaml": overlay(actions, version) },
    {
      overlays: ["fix.yaml"],
      transform(document) {
        seen = document["x-data"]
      },
    },
  )
  return found.length > 0 ? found.join() : seen
}

const at = (path = "") => `$['x-data']${path}`

describe("an overlay", () => {
  it.each([
    [
      { a: { b: 1, c: [1] } },
      { target: at(), update: { a: { b: 2, c: [2], d: 3 } } },
      { a: { b: 2, c: [1, 2], d: 3 } },
    ],
    [[1], { target: at(), update: [2, 3] }, [1, 2, 3]],
    [[1], { target: at(), update: { a: 1 } }, [1, { a: 1 }]],
    [
      { a: 1, b: 2 },
      { target: at(".*"), update: null },
      { a: null, b: null },
    ],
    [{ a: [1] }, { target: at(), update: { a: null } }, { a: [1] }],
    [[1, 2, 2, 3, 2], { target: at("[?@ == 2, 1]"), remove: true, update: 9 }, [1, 3]],
    [[[1, 2], [3]], { target: at("..[0]"), remove: true }, [[]]],
    [
      [
        { a: 1, b: 1, c: 1 },
        { a: 1, b: 1 },
      ],
      { target: at("[?@.a && @.b && @.c]"), remove: true },
      [{ a: 1, b: 1 }],
    ],
    [{ a: { b: {} } }, { target: at(".a.b"), copy: at(".a") }, { a: { b: { b: {} } } }],
    [
      { "it's": {} },
      { target: at(".*"), update: JSON.parse('{"__proto__": 1}') },
      { "it's": JSON.parse('{"__proto__": 1}') },
    ],
  ])("turns %j by %j", async (data, action, expected) => {
    expect(await applied(data, [action])).toEqual(expected)
  })

  it.each([
    [{ target: at(".absent"), remove: true }, "fix.yaml:6:5 warning unmatched-overlay-target"],
    [{ target: at() }, "fix.yaml:6:5 warning invalid-overlay"],
    [{ target: "$.paths./pets", remove: true }, "fix.yaml:6:5 error invalid-overlay"],
    [{ target: "$", remove: true }, "fix.yaml:6:5 error overlay-conflict"],
    [{ target: at(), update: 1 }, "fix.yaml:7:5 error overlay-conflict"],
    [{ target: at(), update: { a: [1] } }, "fix.yaml:7:5 error overlay-conflict"],
    [{ target: at(".*"), update: 1 }, "fix.yaml:7:5 error overlay-conflict"],
    [{ target: at(), copy: at(".*") }, "fix.yaml:7:5 error overlay-conflict"],
  ])("reports %j", async (action, expected) => {
    expect(await applied({ a: 1, b: [] }, [action])).toBe(expected)
  })

  it("of version 1.0 replaces a value of another kind", async () => {
    expect(await applied({ a: 1 }, [{ target: at(), update: { a: [1] } }], "1.0.0")).toEqual({ a: [1] })
  })

  it("leads each diagnostic to where its value was written", async () => {
    const parameters = ["a", "b"].map((name) => ({ name, in: "query", schema: { minLength: name } }))
    const target = "$.paths.*.get.parameters"
    const { found } = await loadFiles(
      {
        "api.yaml": dump(api({ paths: { "/a": { get: { parameters, ...operation() } } } })),
        "first.yaml": overlay([{ target, update: { name: "c", in: "query", schema: { minLength: "c" } } }]),
        "second.yaml": overlay([{ target: `${target}[0]`, remove: true }]),
      },
      { overlays: ["first.yaml", "second.yaml"] },
    )
    expect(found).toEqual([
      "api.yaml:16:13 warning invalid-keyword",
      "first.yaml:11:9 warning invalid-keyword",
    ])
  })

  it("may be written for Swagger 2.0 or for its upgrade", async () => {
    const definitions = { Note: { type: "object", properties: {} } }
    const adding = (name: string) => ({ properties: { [name]: { type: "string" } } })
    const files = {
      "api.json": { ...api({ definitions }), openapi: undefined, swagger: "2.0" },
      "fix.yaml": overlay([
        { target: "$.definitions.Note", update: adding("a") },
        { target: "$.components.schemas.Note", update: adding("b") },
      ]),
    }
    expect(sketches(clean(await loadFiles(files, { overlays: ["fix.yaml"] })))).toEqual({
      Note: "{ a: string, b: string }",
    })
  })

  it("must be one", async () => {
    const { found } = await loadFiles(
      { "api.json": api({}), "b.json": api({}) },
      { overlays: ["b.json", "c.yaml"] },
    )
    expect(found).toEqual(["b.json:1:1 error invalid-overlay", "c.yaml error missing-file"])
  })
})

describe("a transform", () => {
  const files = {
    "api.yaml": dump(api({ components: { schemas: { A: { type: "string", minLength: "x" } } } })),
  }

  it("may return another document that shares and moves values", async () => {
    const { input, found } = await loadFiles(files, {
      async transform({ components: { schemas }, ...rest }) {
        return { ...rest, tags: undefined, components: { schemas: { B: schemas.A, C: schemas.A } } }
      },
    })
    expect(sketches(input)).toEqual({ B: "string", C: "string" })
    expect(found).toEqual(["api.yaml:10:7 warning invalid-keyword"])
  })

  it.each([
    [() => "text", /must return the document/],
    [() => Promise.reject(new Error("No luck")), /threw: No luck/],
    [(document) => Object.assign(document, { self: document }), /circular/],
  ])("fails clearly as %s", async (transform, message) => {
    expect((await loadFiles(files, { transform })).diagnostics).toMatchObject([
      { code: "transform-failed", message: expect.stringMatching(message) },
    ])
  })
})
