import { relative } from "node:path"
import { describe, expect, it } from "vitest"
import { clean, loadFiles, sketch, sketches } from "../../testing.ts"

const HEAD = 'import "@typespec/http";\nusing Http;\n'

describe("TypeSpec", () => {
  it("compiles the newest version of a project of several files, with nothing installed", async () => {
    const main = `import "@typespec/http";
      import "@typespec/versioning";
      import "./models/note.tsp";
      using Http;
      @service(#{ title: "Café" }) @Versioning.versioned(Versions) namespace Notes;
      enum Versions { v1, v2 }
      @route("/notes") op read(@path id: int32): Note;
      @route("/scans") op upload(@multipartBody body: { scan: HttpPart<File>, raw: HttpPart<bytes>, pages: HttpPart<bytes>[] }): File;`
    const note =
      "namespace Notes;\nmodel Note { id: int32; @Versioning.added(Versions.v2) text: string | null }"
    const result = await loadFiles(
      { "my api/main.tsp": Buffer.from(`\uFEFF${main}`, "utf16le"), "my api/models/note.tsp": note },
      { sources: ["my api"], inputType: "typespec" },
    )
    const input = clean(result)
    expect([input.title, input.version, sketches(input).Note]).toEqual([
      "Café",
      "v2",
      "{ id: number, text: string | null }",
    ])
    const upload = input.operations.find(({ operationId }) => operationId === "upload")
    expect(sketch(upload.body.content[0].schema)).toBe("{ scan: binary, raw: binary, pages: binary[] }")
    expect(upload.responses[0].content[0].kind).toBe("bytes")
    expect(result.files.map((it) => relative(result.folder, it))).toEqual([
      "my api/main.tsp",
      "my api/models/note.tsp",
    ])
  })

  it("uses a library from the project's node_modules", async () => {
    const input = await loadFiles({
      "API.TSP": `import "shapes";\n${HEAD}@service namespace Notes;\nop read(): Shapes.Point;`,
      "node_modules/shapes/package.json": { name: "shapes", tspMain: "main.tsp" },
      "node_modules/shapes/main.tsp": "namespace Shapes;\nmodel Point { x: int32 }",
    })
    expect(sketches(clean(input))).toEqual({ "Shapes.Point": "{ x: number }" })
  })

  it.each([
    ['import "./absent.tsp";\nmodel Note { a: Absent }', "main.tsp:1:1 error typespec/import-not-found"],
    ["model Note { id: int3 }", "main.tsp:3:18 error typespec/invalid-ref"],
    ["@service namespace A {}\n@service namespace B {}", "main.tsp:4:20 error several-services"],
    [
      '@service namespace A;\nmodel B {\n  @pattern("^a") c: string = "b" }',
      "main.tsp:5:18 warning invalid-default",
    ],
    [
      '@service namespace A;\nop b(@header("a b") c: string): void;',
      "main.tsp:4:4 warning invalid-header-name",
    ],
  ])("points into the source for %j", async (text, expected) => {
    expect((await loadFiles({ "main.tsp": text.startsWith("import") ? text : HEAD + text })).found).toEqual([
      expected,
    ])
  })

  it.each([
    [{ service: "Shop.Orders" }, "v2"],
    [{ service: "Orders", apiVersion: "v1" }, "v1"],
    [{ service: "Order" }, /no service `Order`. It has Shop.Orders, Stock/],
    [{ service: "Orders", apiVersion: "v3" }, /no version `v3`. It has v1, v2/],
    [{ service: "Stock", apiVersion: "v1" }, /declares no versions/],
  ])("chooses among services and versions by %j", async (options, expected) => {
    const text = `import "@typespec/versioning";\n${HEAD}
      @service @Versioning.versioned(Versions) namespace Shop.Orders { enum Versions { v1, v2 } op list(): void; }
      @service namespace Stock { op count(): void; }`
    const { input, diagnostics } = await loadFiles({ "main.tsp": text }, options)
    expect(input?.version ?? diagnostics[0].message).toMatch(expected)
  })

  it("applies the options of tspconfig.yaml as intended, and hints at them otherwise", async () => {
    const files = {
      "api/main.tsp": `${HEAD}@service namespace A;\nmodel Note { id: int32 }\nmodel Spare {}\nop b(): Note;`,
      "tspconfig.yaml": `options:
  "@typespec/openapi3":
    emitter-output-dir: "{output-dir}/schema"
    safeint-strategy: int64
    omit-unreachable-types: true
    seal-object-schemas: true`,
    }
    const literal = await loadFiles(files)
    expect(literal.diagnostics).toMatchObject(
      [5, 6].map((line) => ({ severity: "hint", code: "ignored-tspconfig-option", line })),
    )
    expect(literal.input.schemas).toHaveLength(2)
    const { schemas } = clean(await loadFiles(files, { reading: "intended" }))
    expect(schemas.map(({ name }) => name)).toEqual(["Note"])
    expect(schemas[0].schema).not.toEqual(literal.input.schemas[0].schema)
  })

  it.each([
    [1, "int64"],
    [2, "double-int"],
  ])("gives a safeint in edition %i the format %s", async (edition, declaredFormat) => {
    const files = { "main.tsp": `${HEAD}@service namespace A;\nmodel Note { id: safeint }\nop b(): Note;` }
    const { schemas } = clean(await loadFiles(files, { reading: "intended", edition }))
    expect(schemas[0].schema.properties.get("id")).toMatchObject({ integer: true, declaredFormat })
  })

  it("takes a plainTime without a zone and a duration of ISO 8601", async () => {
    const text = `${HEAD}@service namespace A;
      model Slot { at: plainTime = plainTime.fromISO("12:34"); span: duration = duration.fromISO("P1Y1D") }
      op b(): Slot;`
    const [{ schema }] = clean(await loadFiles({ "main.tsp": text })).schemas
    expect([...schema.properties.values()].map((it) => it.default)).toEqual(["12:34", "P1Y1D"])
  })

  it("keeps a header named Authorization", async () => {
    const text = `${HEAD}@service namespace A;\nop b(@header authorization: string): void;`
    const { operations } = clean(await loadFiles({ "main.tsp": text }))
    expect(operations[0].parameters).toMatchObject([{ name: "authorization", required: true }])
  })

  it("reads no TypeSpec from a URL", async () => {
    expect((await loadFiles({}, { sources: ["http://127.0.0.1:1/main.tsp"] })).codes).toEqual([
      "remote-typespec",
    ])
  })
})
