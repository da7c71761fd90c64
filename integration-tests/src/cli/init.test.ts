import { build } from "esbuild"
import { expect, it } from "vitest"
import { typecheck } from "../support/index.ts"
import { createProject, description } from "./project.ts"

const responses = { 204: { description: "" } }
const secured = {
  ...description(),
  components: {
    securitySchemes: {
      "api-key": { type: "apiKey", in: "header", name: "x-key" },
      unused: { type: "http", scheme: "basic" },
    },
  },
  paths: {
    "/open/*/": { post: { operationId: "delete", responses } },
    "/closed": { post: { security: [{ "api-key": [] }], responses } },
  },
}

it("writes projects that compile and answer 501, with security that fails closed", async () => {
  const projects = []
  for (const flags of ["-t typescript-express -s joi", "-t typescript-koa -s zod -o src/api"]) {
    const project = createProject({ "spec/api.json": secured })
    expect(await project.run(`init spec/api.json ${flags}`)).toMatchObject({ code: 0, stderr: "" })
    projects.push(project)

    const bundle = { entryPoints: [project.at("src/server.ts")], outfile: project.at("server.mjs") }
    await build({ ...bundle, bundle: true, format: "esm", packages: "external" })
    const post = await project.serve("server.mjs")
    const answers = [post("/open/*/", {}), post("/closed", {}), post("/closed", {}, { "x-key": "any" })]
    expect((await Promise.all(answers)).map((answer) => answer.status)).toEqual([501, 401, 501])
  }
  expect(await typecheck(projects.map((project) => project.folder))).toEqual([])
})

it("keeps the files that exist, says what to install, and leaves a config that is current", async () => {
  const existing = { "package.json": '{ "dependencies": { "express": "4" } }', "src/server.ts": "// mine" }
  const project = createProject(existing)
  const { stdout } = await project.run("init")
  expect(project.contents()).toMatchObject({ ...existing, "openapi.yaml": expect.stringContaining("/notes") })
  expect(stdout).toMatch(/kept src\/server\.ts.*npm install .*"zod@/s)
  expect(stdout).not.toContain('"express@')

  expect(await project.run("--check")).toMatchObject({ code: 0, stderr: "" })
  expect(await project.run("init")).toMatchObject({ code: 2, stderr: expect.stringContaining("is set up") })
})

it("leaves nothing behind for a faulty description", async () => {
  const project = createProject({ "openapi.json": "{" })
  expect(await project.run("init")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("openapi.json:1"),
  })
  expect(project.list()).toEqual(["openapi.json"])
})
