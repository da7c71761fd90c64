import { execFileSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import { expect, it } from "vitest"
import { createProject, description, type Files } from "../cli/project.ts"

const taking = (schema: object) => ({
  ...description(),
  paths: {
    "/pets": {
      post: {
        requestBody: { content: { "application/json": { schema } } },
        responses: { 204: { description: "" } },
      },
    },
  },
})
const pet = (properties: object) => ({ type: "object", properties })
const old = pet({ name: { type: "string" }, age: { type: "integer" } })
const stricter = pet({ name: { type: "string" }, age: { type: "integer", minimum: 0 } })

function repository(files: Files) {
  const project = createProject(files, os.tmpdir())
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"]
  const git = (...args: string[]) =>
    execFileSync("git", [...identity, ...args], { cwd: project.at("."), encoding: "utf8" })
  const commit = () => [git("add", "."), git("commit", "-qm", "Describe the API")]
  git("init", "-q")
  commit()
  return { ...project, git, commit }
}

it("shows both places and a value, and exits by the severity", async () => {
  const project = createProject({
    "old.json": taking(old),
    "stricter.json": taking(stricter),
    "fewer.json": taking(pet({ name: { type: "string" } })),
  })
  const broken = await project.run("diff old.json stricter.json")
  expect(broken.code).toBe(1)
  expect(broken.stdout).toMatch(
    /^stricter\.json:\d+:\d+: breaking: `age` in the request body .* \[limits-changed\]$/m,
  )
  expect(broken.stdout).toMatch(/was at old\.json:\d+:\d+/)
  expect(broken.stdout).toContain('{"age":-1}')
  expect((await project.run("diff old.json fewer.json")).code).toBe(0)
  expect((await project.run("diff old.json fewer.json --fail-on possible")).code).toBe(1)
})

it("leaves out the changes that a file accepts", async () => {
  const project = createProject({ "old.json": taking(old), "new.json": taking(stricter) })
  const { changes } = JSON.parse((await project.run("diff old.json new.json --format json")).stdout)
  expect(changes).toMatchObject([{ severity: "breaking", operations: ["POST /pets"], value: { age: -1 } }])
  project.write({ "accepted.txt": `# Agreed with the app's team\n${changes[0].id} nobody sends an age\n` })
  expect(await project.run("diff old.json new.json --accept accepted.txt")).toMatchObject({
    code: 0,
    stdout: "No changes, apart from 1 accepted.\n",
  })
})

it("keeps text from a description from becoming Markdown or terminal codes", async () => {
  const name = "a`\n\n# <b>@all</b> \u001b[31m"
  const project = createProject({
    "old.json": taking(pet({ [name]: { const: "```<i>" } })),
    "new.json": taking(pet({ [name]: { type: "integer" } })),
  })
  const { stdout } = await project.run("diff old.json new.json --format markdown")
  const prose = stdout.replace(/(`+)[^`\n].*?(?<!`)\1(?!`)/g, "")
  expect(stdout).toContain("<b>@all</b>")
  expect(prose).not.toMatch(/[<@`]|^# /m)
  expect((await project.run("diff old.json new.json")).stdout).not.toContain("\u001b")
})

it("reads a revision's references and overlays at that revision, and touches nothing", async () => {
  const overlay = (update: object) => ({
    overlay: "1.0.0",
    info: { title: "Edits", version: "1" },
    actions: [{ target: "$.paths['/pets'].post", update }],
  })
  const project = repository({
    "routewright.config.json": { input: "api/openapi.json", overlays: "overlay.json" },
    "overlay.json": overlay({ summary: "Add a pet" }),
    "api/openapi.json": taking({ $ref: "linked/pet" }),
    "models/pet": old,
  })
  fs.symlinkSync("../models", project.at("api/linked"))
  project.commit()
  project.write({ "models/pet": stricter, "overlay.json": overlay({ deprecated: true }) })
  const status = project.git("status", "--porcelain")

  for (const source of ["HEAD:api/openapi.json", "HEAD:"]) {
    const { code, stdout } = await project.run(["diff", source, "--format", "json"])
    expect(code).toBe(1)
    expect(JSON.parse(stdout).changes).toMatchObject([
      { code: "limits-changed", old: { file: "HEAD:api/linked/pet" }, new: { file: "api/linked/pet" } },
      { code: "operation-deprecated" },
    ])
  }
  expect(project.git("status", "--porcelain")).toBe(status)

  project.commit()
  expect((await project.run("diff HEAD~: HEAD:")).code).toBe(1)
  expect((await project.run("diff HEAD: HEAD:")).code).toBe(0)
})

it("keeps to the config's filter, which may name what only one side has", async () => {
  const project = createProject({
    "routewright.config.json": { input: "new.json", filter: { include: { tags: ["pets", "toys"] } } },
    "old.json": description("pets/list", "admin/reset"),
    "new.json": description("pets/list", "toys/find"),
  })
  const { code, stdout } = await project.run("diff old.json --format json")
  expect([code, JSON.parse(stdout).changes]).toMatchObject([0, [{ operations: ["GET /toys/find"] }]])
})

it("reads TypeSpec at a revision", async () => {
  const models = (type: string) => `model Pet { age: ${type} }`
  const project = repository({
    "main.tsp": `import "@typespec/http"; import "./models.tsp"; using Http;
      @service namespace Pets { @route("/pets") op list(): Pet[]; }`,
    "models.tsp": models("int32"),
  })
  project.write({ "models.tsp": models("string") })
  const { code, stdout } = await project.run("diff HEAD:./main.tsp main.tsp")
  expect(code).toBe(1)
  expect(stdout).toContain("was at HEAD:models.tsp:1:")
})

it.each([
  [[], "Name the old description"],
  [["api.json", "absent.json"], "The new description has 1 error"],
  [["HEAD:absent.json", "api.json"], "HEAD:absent.json does not exist"],
  [["absent:api.json", "api.json"], "git has no revision `absent`"],
  [["HEAD:../api.json", "api.json"], "is not in this git repository"],
  [["api.json", "api.json", "--accept", "api.json"], "api.json:1: a line must start with the id"],
])("exits with 2 for %j", async (args, message) => {
  const { code, stdout, stderr } = await repository({ "api.json": taking(old) }).run(["diff", ...args])
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" })
  expect(stderr).toContain(message)
})
