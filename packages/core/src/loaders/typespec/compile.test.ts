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
