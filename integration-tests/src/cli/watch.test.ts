import fs from "node:fs"
import { expect, it, vi } from "vitest"
import { createProject, description } from "./project.ts"

const eventually = (check: () => void) => vi.waitFor(check, { timeout: 30_000, interval: 50 })

const referringTo = (file: string) => ({ ...description(), components: { schemas: { Pet: { $ref: file } } } })
const withProperty = (name: string) => ({ type: "object", properties: { [name]: { type: "string" } } })

it("follows every referenced file, through broken saves and files that come later", async () => {
  const project = createProject({ "api.json": referringTo("pet.json"), "pet.json": withProperty("first") })
  const { output } = project.start("-i api.json -o out --watch")
  const modelsHave = (name: string) => eventually(() => expect(project.read("out/models.ts")).toContain(name))
  await modelsHave("first")

  // Many editors save by renaming a new file over the old.
  project.write({ "saved.json": withProperty("second") })
  fs.renameSync(project.at("saved.json"), project.at("pet.json"))
  await modelsHave("second")

  project.write({ "pet.json": "{" })
  await eventually(() => expect(output.stderr).toContain("pet.json:1:"))
  await modelsHave("second")
  project.write({ "pet.json": withProperty("third") })
  await modelsHave("third")

  project.write({ "api.json": referringTo("later/pet.json") })
  await eventually(() => expect(output.stderr).toContain("later/pet.json"))
  project.write({ "later/pet.json": withProperty("fourth") })
  await modelsHave("fourth")
})

it("follows the config file, the template and what they import", async () => {
  const config = (output: string) =>
    `export default { input: "api.json", output: "${output}", template: "./own.js" }`
  const template = (path: string) =>
    `import { word } from "./word.ts"\nexport default { name: "own", generate: () => [{ path: "${path}", content: word }] }`
  const project = createProject({
    "api.json": description(),
    "routewright.config.js": config("out"),
    "own.js": template("a.md"),
    "word.ts": 'export const word = "first"',
  })
  const { output } = project.start("--watch")
  const has = (file: string, word: string) => eventually(() => expect(project.read(file)).toContain(word))
  await has("out/a.md", "first")

  project.write({ "word.ts": "export const word = " })
  await eventually(() => expect(output.stderr).toContain("Cannot load the template"))
  project.write({ "word.ts": 'export const word = "second"' })
  await has("out/a.md", "second")
  project.write({ "own.js": template("b.md") })
  await has("out/b.md", "second")

  project.write({ "routewright.config.js": "export default { ouput: 1 }" })
  await eventually(() => expect(output.stderr).toContain("unknown key"))
  project.write({ "routewright.config.js": config("moved") })
  await has("moved/b.md", "second")
})

it("starts --run's command once the code is there, and ends with it", async () => {
  const project = createProject({
    "api.json": "{",
    "app.cjs": `process.on("SIGTERM", () => { console.log("closed"); process.exit() })
      console.log("started with", require("node:fs").readdirSync("out").includes("generated.ts"))
      setTimeout(() => {}, 60_000)`,
  })
  const args = (command: string) => ["api.json", "-o", "out", "--watch", "--run", command]
  const { child, output, ended } = project.start(args(`"${process.execPath}" app.cjs`))
  await eventually(() => expect(output.stderr).toContain("api.json:1"))
  project.write({ "api.json": description() })
  await eventually(() => expect(output.stdout).toContain("started"))
  project.write({ "api.json": description("pets/listPets") })
  await eventually(() => expect(output.stdout).toContain("added GET"))
  child.kill("SIGTERM")
  const { code, stdout } = await ended
  expect([code, stdout.match(/started.*|closed/g)]).toEqual([0, ["started with true", "closed"]])

  expect(await project.run(args("no-such-command"))).toMatchObject({ code: 1 })
  expect(await project.run("api.json -o out --run x")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("needs --watch"),
  })
})
