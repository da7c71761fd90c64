import { describe, expect, it } from "vitest"
import { createProject, description } from "./project.ts"

const api = description("pets/listPets", "toys/listToys")
const settings = '{ input: "api.json", output: "out" }'

describe("a config file", () => {
  const typed = `import { type Config, defineConfig } from "routewright"
    const config: Config = ${settings}
    export default defineConfig(config)`

  it.each([
    ["ts", "module", typed],
    ["ts", "commonjs", typed],
    ["js", "module", `export default await Promise.resolve(${settings})`],
    ["js", "commonjs", `module.exports = ${settings}`],
    ["json", "module", '\uFEFF{ "input": "api.json", /* here */ "output": "out", }'],
  ])("is found as .%s in a project of type %s", async (extension, type, content) => {
    const project = createProject({
      "api.json": api,
      "package.json": { type },
      [`routewright.config.${extension}`]: content,
    })
    expect(await project.run()).toMatchObject({ code: 0, stderr: "" })
    expect(project.list("out")).toContain("generated.ts")
  })

  it.each([
    [
      "json",
      { input: 1, targets: [{ ouput: "out", filter: { include: { tag: ["a"] } } }] },
      /config\.input must be.*config\.targets\[0\] has the unknown key `ouput`\. Did you mean `output`\?.*`tags`/s,
    ],
    ["json", { "schema-builder": "joi" }, /Did you mean `schemaBuilder`\?/],
    [
      "json",
      '{"a": 1\n "b": 2}',
      /routewright\.config\.json: broken JSON at line 2, column 2: comma expected/,
    ],
    ["js", `module.exports = [${settings}]`, /A list goes under `targets`/],
    ["ts", "export default {", /Cannot load routewright\.config\.ts/],
    ["js", `export const config = ${settings}`, /must export its config as default/],
    [
      "json",
      { input: "api.json", output: "out", targets: [{}, { template: "typescript-koa" }] },
      /Two targets write out.\w+\.ts/,
    ],
  ])("is refused as .%s with %j", async (extension, content, message) => {
    const project = createProject({ "api.json": api, [`routewright.config.${extension}`]: content })
    expect(await project.run()).toMatchObject({ code: 2, stderr: expect.stringMatching(message) })
    expect(project.list("out")).toEqual([])
  })
})

describe("several targets", () => {
  const files = {
    "api/v1.json": api,
    "api/v2.json": description("cars/listCars"),
    "api/config.json": {
      input: "v1.json",
      schemaBuilder: "joi",
      targets: [
        { output: "../out", groupingStrategy: "first-tag" },
        { output: "../out/client", template: "typescript-fetch" },
        { output: "../out/routes/v2", input: "v2.json", schemaBuilder: "zod" },
      ],
    },
  }

  it("share settings, start their paths at the config file, and are written all or none", async () => {
    const project = createProject(files)
    expect((await project.run("--config api/config.json")).stdout).toContain("3 operations, 11 files changed")
    expect(project.read("out/routes/pets.ts")).toContain("runtime/joi")
    expect(project.read("out/routes/v2/generated.ts")).toContain("runtime/zod")
    expect(project.read("out/client/client.ts")).toContain("listPets")

    const before = project.contents("out")
    project.write({ "api/v1.json": description("pets/findPets"), "api/v2.json": "{" })
    expect(await project.run("--config api/config.json")).toMatchObject({ code: 1 })
    expect(project.contents("out")).toEqual(before)
  })

  it("give way to a command with its own input and output", async () => {
    const project = createProject(files)
    expect(await project.run("--config api/config.json -o other")).toMatchObject({ code: 2 })
    await project.run("--config api/config.json -o other -i api/v2.json")
    expect(project.read("other/generated.ts")).toContain("runtime/joi")
    expect(project.list("out")).toEqual([])
  })
})

describe("a target", () => {
  it("merges section files, filters operations, and renames", async () => {
    const content = { "application/json": { schema: { $ref: "#/components/schemas/Pet" } } }
    const pets = description("pets/listPets", "pets/purgePets")
    pets.paths["/pets/listPets"].get.responses = { 200: { description: "", content } }
    const project = createProject({
      "pets.json": { ...pets, components: { schemas: { Pet: {} } } },
      "toys.json": description("toys/listToys", "admin/reset"),
      "routewright.config.json": {
        input: ["pets.json", "toys.json"],
        output: "out",
        filter: { include: { tags: ["pets", "toys"] }, exclude: { operationIds: ["purgePets"] } },
        rename: { schemas: { Pet: "Animal" }, operations: { listToys: "browseToys" } },
      },
    })
    expect(await project.run()).toMatchObject({ code: 0, stdout: expect.stringContaining("2 operations") })
    const handlerTypes = project.read("out/generated.ts").match(/(?<=export type )\w+(?= = Handler)/g)
    expect(handlerTypes).toEqual(["ListPets", "BrowseToys"])
    expect(project.read("out/models.ts")).toContain("t_Animal")
  })

  it("shows both places of a conflict between sections", async () => {
    const section = (type: string) => ({ ...description(), components: { schemas: { Id: { type } } } })
    const project = createProject({
      "a.json": section("string"),
      "b.json": section("integer"),
      "routewright.config.json": { input: ["a.json", "b.json"], output: "out" },
    })
    const { code, stderr } = await project.run()
    expect(code).toBe(1)
    expect(stderr).toMatch(/a\.json:\d+:\d+/)
    expect(stderr).toMatch(/b\.json:\d+:\d+/)
  })
})
