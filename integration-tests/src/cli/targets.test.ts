import fs from "node:fs"
import path from "node:path"
import { generate } from "@routewright/cli"
import { expect, test } from "vitest"
import { createProject } from "./project.ts"

const input = path.resolve(import.meta.dirname, "../docs/pets.yaml")
const only = (...operationIds) => ({ filter: { include: { operationIds } } })

test.each([
  [
    "alike",
    {},
    [{ emitDescription: true }, { template: "typescript-fetch" }, { groupingStrategy: "first-tag" }],
  ],
  ["with filters", {}, [only("getPet"), { ...only("addOrder"), emitDescription: true }, {}]],
  [
    "with renamed schemas",
    { rename: { schemas: { Pet: "Animal" } } },
    [{}, { template: "markdown" }, only("getPet")],
  ],
  ["read in different ways", {}, [{ edition: 2 }, {}, { rename: { schemas: { Pet: "Animal" } } }]],
])("targets that are %s each get the code that they would get alone", async (_, shared, each) => {
  const targets = each.map((it, index) => ({ ...it, output: `out-${index}` }))
  const project = createProject({ "routewright.config.json": { input, ...shared, targets } })
  expect((await project.run("")).code).toBe(0)
  for (const target of targets) {
    const { files, changes } = await generate({
      cwd: project.folder,
      input,
      ...shared,
      ...target,
      write: false,
    })
    expect(files.length).toBeGreaterThan(0)
    expect(changes).toEqual([])
  }
})

test("targets that share a description read it once", async () => {
  const config = `import fs from "node:fs"
    export default {
      input: ${JSON.stringify(input)},
      transform: () => void fs.appendFileSync("reads.txt", "x"),
      targets: [{ output: "a" }, { output: "b", template: "typescript-fetch" }, { output: "c", schemaBuilder: "joi" }],
    }`
  const project = createProject({ "routewright.config.js": config })
  expect((await project.run("")).code).toBe(0)
  expect(fs.readFileSync(path.join(project.folder, "reads.txt"), "utf8")).toBe("x")
})
