import { describe, expect, it } from "vitest"
import { Judge } from "../rules/judge.ts"
import { api, clean, loadFiles, loadSchema, operation, ref, sketch } from "../testing.ts"

const FIRST = { reading: "intended" } as const
const SECOND = { reading: "intended", edition: 2 } as const
const text = { type: "string" }
const stamped = { ...text, readOnly: true }
const object = (properties: object, rest: object = {}) => ({ type: "object", properties, ...rest })
const child = (parent: string, properties: object) => ({ allOf: [ref(parent), object(properties)] })
const discriminator = { propertyName: "sort", mapping: { canoe: "#/components/schemas/Canoe" } }
const others = {
  Craft: object({ sort: text }, { required: ["sort"], discriminator }),
  Canoe: child("Craft", { paddles: { type: "integer" } }),
  Kayak: child("Canoe", { skirt: { type: "boolean" } }),
  Yacht: child("Craft", { masts: { type: "integer" } }),
  Alias: ref("Canoe"),
  Raft: child("Craft", {}),
  Stored: object({ id: stamped }),
}

async function loadBody(content: object, options: object, method = "post") {
  const paths = { "/": { [method]: operation({ requestBody: { content } }) } }
  const loaded = await loadFiles({ "api.json": api({ paths, components: { schemas: others } }) }, options)
  return { ...loaded, content: clean(loaded).operations[0].body.content }
}

describe("an idiom of edition 2", () => {
  // The schema, the hint's code, what only edition 1 admits, and what only edition 2 does.
  it.each<[object, string, unknown[], unknown[]]>([
    [
      { oneOf: [ref("Canoe"), ref("Yacht")] },
      "inherited-discriminator",
      [{ sort: "canoe", paddles: "two" }],
      [{ sort: "canoe", paddles: 2 }, { sort: "Yacht" }, { sort: "Kayak", skirt: true }],
    ],
    [
      { anyOf: [ref("Canoe"), ref("Yacht"), { type: "null" }] },
      "inherited-discriminator",
      [{ sort: "Raft" }, { sort: "Canoe" }, { sort: "Kayak", skirt: 1 }],
      [],
    ],
    ...[
      [{ allOf: [ref("Canoe")], description: "Wrapped" }, { allOf: [ref("Yacht")] }],
      [ref("Alias"), ref("Yacht")],
    ].map((oneOf) => [
      { oneOf },
      "inherited-discriminator",
      [],
      [{ sort: "canoe" }, { sort: "Kayak" }, { sort: "Yacht" }],
    ]),
    [
      { oneOf: [{ anyOf: [ref("Canoe"), ref("Raft")] }, ref("Yacht")] },
      "inherited-discriminator",
      [{ sort: "Yacht", masts: "two" }, { sort: "Punt" }],
      [],
    ],
    [
      { oneOf: [child("Canoe", { oars: text }), child("Yacht", { flag: text })] },
      "inherited-discriminator",
      [{ sort: "canoe", oars: 1 }],
      [{ sort: "canoe", oars: "" }, { sort: "Yacht" }],
    ],
    [
      { oneOf: [child("Craft", { sort: { const: "punt" }, poles: text }), ref("Yacht")] },
      "inherited-discriminator",
      [{ sort: "punt", poles: 1 }],
      [{ sort: "punt" }],
    ],
    [{ type: ["string", "null"], format: "int-or-string" }, "int-or-string", [], [80]],
    [{ ...text, format: "int-or-string", enum: ["web", 80] }, "int-or-string", ["80"], [80]],
    [{ ...text, format: "int-or-string" }, "int-or-string", [], [80]],
    [{ type: "integer", format: "int-or-string" }, "int-or-string", [], ["web"]],
    [{ type: "integer", format: "uint64" }, "unchecked-range", [-1], []],
  ])("%j", async (schema, code, onlyFirst, onlySecond) => {
    const first = await loadSchema(schema, { ...FIRST, others })
    const second = await loadSchema(schema, { ...SECOND, others })
    expect(first.admitted(...onlyFirst, ...onlySecond)).toEqual(onlyFirst)
    expect(second.admitted(...onlyFirst, ...onlySecond)).toEqual(onlySecond)
    expect(first.diagnostics.find((it) => it.code === code)?.advice).toContain("`--edition 2`")
    expect(second.diagnostics).toEqual([])
  })

  it("yields to `literal`, which then is what the hint names", async () => {
    const literal = await loadSchema({ ...text, format: "int-or-string" }, { edition: 2 })
    expect(literal.admitted(80)).toEqual([])
    expect(literal.diagnostics.map((it) => it.advice)).toEqual([
      expect.stringContaining("--reading intended"),
    ])
  })

  it("leaves a union alone of which one branch is outside the family", async () => {
    const { hints, schema } = await loadSchema(
      { anyOf: [ref("Canoe"), ref("Stored")] },
      { ...SECOND, others },
    )
    expect([hints, sketch(schema)]).toEqual([[], "Canoe | Stored"])
  })

  it("gives a mapped uint64 both ends of its range, under either reading", async () => {
    const options = { edition: 2, mappedFormats: ["uint64"] } as const
    const { admitted } = await loadSchema({ type: "integer", format: "uint64" }, options)
    expect(admitted(-1, 0, 2n ** 64n - 1n, 2n ** 64n)).toEqual([0, 2n ** 64n - 1n])
  })
})

it.each([
  [1, ["-1", "0", "18446744073709551616"]],
  [2, ["0"]],
])("in edition %i, a mapped uint64 in a string may be %j", async (edition, expected) => {
  const { admitted } = await loadSchema({ ...text, format: "uint64" }, { edition, mappedFormats: ["uint64"] })
  expect(admitted("-1", "0", "18446744073709551616")).toEqual(expected)
})

describe("an object of read-only properties", () => {
  const id = { id: "a" }
  const either = {
    oneOf: [object({ a: text }, { required: ["a"] }), object({ b: text }, { required: ["b"] })],
  }

  // The body's schema, a request, and what edition 2 delivers.
  it.each<[string, object, unknown, unknown]>([
    ["is kept as a property", object({ id: stamped, to: ref("Stored") }), { ...id, to: id }, { to: id }],
    [
      "is kept where it may be null",
      object({ to: object({ id: stamped }, { type: ["object", "null"] }) }),
      { to: id },
      { to: id },
    ],
    ["is kept as an item", { type: "array", items: ref("Stored") }, [id], [id]],
    ["is kept as a branch", object({ to: { oneOf: [ref("Stored"), text] } }), { to: id }, { to: id }],
    ["is emptied as the whole body", ref("Stored"), id, {}],
    [
      "is emptied beside properties that can be set, though it is a reference elsewhere",
      object({ to: ref("Stored"), own: { allOf: [ref("Stored"), either] } }),
      { to: id, own: { ...id, a: "" } },
      { to: id, own: { a: "" } },
    ],
    [
      "is dropped where it is read-only itself",
      object({ a: text, to: { ...ref("Stored"), readOnly: true } }),
      { to: id },
      {},
    ],
  ])("%s", async (_, schema, sent, delivered) => {
    const { content } = await loadBody({ "application/json": { schema } }, SECOND)
    expect(new Judge({ side: "request" }).output(content[0].schema, sent)).toEqual(delivered)
  })

  it("is emptied in edition 1, with a hint", async () => {
    const { content, hints } = await loadBody(
      { "application/json": { schema: object({ to: ref("Stored") }) } },
      FIRST,
    )
    expect(new Judge({ side: "request" }).output(content[0].schema, { to: id })).toEqual({ to: {} })
    expect(hints).toEqual(["read-only-reference"])
  })
})

it.each([
  object({ a: text }, { minProperties: 1 }),
  { type: "array", uniqueItems: true, items: object({ a: text }) },
])("edition 1 points out that dropping can break %j", async (schema) => {
  expect((await loadBody({ "application/json": { schema } }, FIRST)).hints).toEqual(["broken-by-dropping"])
})

describe("a JSON Patch of type object", () => {
  const PATCH = "application/json-patch+json"
  const step = object({ op: text, path: text })

  it.each<[string, object, string[], string, string]>([
    ["is a list", { type: "object" }, [], "patch", "JsonPatch"],
    ["is a list where it may be null", { type: ["object", "null"] }, [], "patch", "JsonPatch"],
    [
      "is a list beside a merge patch",
      object({ a: text }),
      ["application/merge-patch+json"],
      "patch",
      "JsonPatch",
    ],
    [
      "is a list of what describes one step",
      step,
      ["application/json"],
      "patch",
      "{ op: string, path: string }[]",
    ],
    [
      "stays an object where it is another name for JSON",
      object({ a: text }),
      ["application/json"],
      "post",
      "{ a: string }",
    ],
  ])("%s", async (_, schema, beside, method, expected) => {
    const offered = Object.fromEntries([PATCH, ...beside].map((type) => [type, { schema }]))
    expect(sketch((await loadBody(offered, SECOND, method)).content[0].schema, false)).toBe(expected)
  })

  it("needs the operands of each step", async () => {
    const { content } = await loadBody({ [PATCH]: { schema: { type: "object" } } }, SECOND, "patch")
    const steps = [
      { op: "add", path: "/a", value: null },
      { op: "move", path: "", from: "/a" },
      { op: "add", path: "/a" },
      { op: "remove", path: "a" },
      { op: "merge", path: "/a" },
    ]
    expect(steps.filter((it) => new Judge().admits(content[0].schema, [it]))).toEqual(steps.slice(0, 2))
  })
})

it.each([
  [{}, false, ["json-listed-later", "open-enum", "open-tag"]],
  [{}, true, ["json-listed-later"]],
  [{ edition: 2 }, false, []],
])(
  "a client with %j, and enumExtensibility %s, gets the hints %j",
  async (options, setsEnumExtensibility, hints) => {
    const state = (...values: string[]) => object({ state: { enum: values } }, { required: ["state"] })
    const json = (schema: object) => ({ "application/json": { schema } })
    const patch = operation({
      requestBody: { content: { "application/merge-patch+json": {}, ...json(state("on", "off")) } },
      responses: { 200: { description: "", content: json({ oneOf: [state("a", "b"), state("c")] }) } },
    })
    const files = { "api.json": api({ paths: { "/": { patch } } }) }
    expect(
      (await loadFiles(files, { ...options, forClient: { setsEnumExtensibility } })).hints.toSorted(),
    ).toEqual(hints)
  },
)

describe("in every edition", () => {
  it.each<[object, string[]]>([
    [{ allOf: [ref("Stored"), object({ id: text }, { required: ["id"] })] }, ["inherited-read-only"]],
    [{ allOf: [ref("Stored"), object({ id: { ...text, readOnly: false } }, { required: ["id"] })] }, []],
    [{ allOf: [ref("Stored"), object({ id: text })] }, []],
    [object({ next: { ...ref("Subject"), default: {} } }), ["endless-default"]],
  ])("%j gets the hints %j", async (schema, hints) => {
    expect((await loadSchema(schema, { ...SECOND, others })).hints).toEqual(hints)
  })

  it("a misspelt format is told the nearest one, checked or not", async () => {
    const { diagnostics } = await loadSchema({ type: "integer", format: "u-int64" })
    expect(diagnostics.map((it) => it.advice)).toEqual(["Did you mean `uint64`?"])
  })

  it.each([
    [[], ["unsafe-integer"]],
    [["int64"], []],
  ])("an enum beyond 2^53 with mappings for %j keeps its digits", async (mappedFormats, hints) => {
    const description = `{ openapi: 3.1.0, info: { title: T, version: "1" }, paths: {},
      components: { schemas: { Big: { type: integer, format: int64, enum: [1, 9007199254740993] } } } }`
    const loaded = await loadFiles({ "api.yaml": description }, { mappedFormats })
    expect(clean(loaded).schemas[0].schema).toMatchObject({ exactValues: [1, 9007199254740993n] })
    expect(loaded.hints).toEqual(hints)
  })
})
