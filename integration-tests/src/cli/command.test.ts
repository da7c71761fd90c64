import { once } from "node:events"
import fs from "node:fs"
import http from "node:http"
import type { AddressInfo } from "node:net"
import { describe, expect, it, onTestFinished } from "vitest"
import { createProject, description } from "./project.ts"

const api = { "api.json": description("pets/listPets", "toys/listToys") }
const withWarning = { "api.json": description("pets/list", "toys/list") }
const stackFrame = /^\s+at /m

/** Writes out what a template is told. */
const echo = `export default {
  name: "echo",
  generate: ({ title, groups }, options) => [{
    path: "told.json",
    content: JSON.stringify({ ...options, title, groups: groups.length, schemaBuilder: options.schemaBuilder.name }),
  }],
}`

describe("generate", () => {
  it("writes three files, says so in one line, and is the default command", async () => {
    const project = createProject(api)
    expect(await project.run("-i api.json -o out")).toEqual({
      code: 0,
      stdout: expect.stringMatching(/^2 operations, 3 files changed, \d+\.\d\d s\n$/),
      stderr: "",
    })
    expect(project.list("out")).toEqual(["generated.ts", "models.ts", "schemas.ts"])

    const again = await project.run("generate --input api.json --output out -t typescript-express -s zod-v4")
    expect(again.stdout).toContain("0 files changed")
  })

  it("takes its input as a plain argument, also after a boolean flag", async () => {
    const project = createProject(api)
    for (const args of ["generate --strict api.json -o a", "api.json -o b --strict false"]) {
      expect(await project.run(args)).toMatchObject({ code: 0, stderr: "" })
    }
  })

  it("says which operations came and went, and counts each once for all targets", async () => {
    const targets = [
      { output: "server", groupingStrategy: "first-tag" },
      { output: "client", template: "typescript-fetch" },
    ]
    const project = createProject({ ...api, "routewright.config.json": { input: "api.json", targets } })
    expect((await project.run()).stdout).toMatch(/^2 operations/)
    project.write({ "api.json": description("pets/listPets", "cars/list-cars", "cars/listVans") })
    expect((await project.run()).stdout.split("\n").slice(0, 4)).toEqual([
      expect.stringMatching(/^added GET \/cars\/list-cars /),
      "added GET /cars/listVans (listVans)",
      "removed GET /toys/listToys (listToys)",
      expect.stringMatching(/^3 operations/),
    ])
  })

  it("shows a hint, which fails neither --strict nor validate", async () => {
    const components = { schemas: { Pet: { properties: { name: { type: "string" } } } } }
    const project = createProject({ "api.json": { ...description(), components } })
    const passed = { code: 0, stderr: expect.stringMatching(/hint: .*--reading intended/s) }
    expect(await project.run("api.json -o out --strict")).toMatchObject(passed)
    expect(await project.run("validate api.json --strict")).toMatchObject({
      ...passed,
      stdout: "0 errors, 0 warnings, 1 hint\n",
    })
  })

  it("hands each flag to the template, with the values that booleans may be given", async () => {
    const project = createProject({ ...api, "echo.mjs": echo })
    await project.run(`-i api.json -o out -t ./echo.mjs -s joi --input-type openapi3 --grouping-strategy first-slug
      --filename-convention snake-case --ts-server-implementation-method abstract-class --ts-allow-any
      --ts-is-esm-project off --enum-extensibility open --enable-runtime-response-validation TRUE
      --extract-inline-schemas=1 --override-specification-title Renamed --allow-unused-imports false
      --enable-typed-base-paths true --unknown-properties keep --lenient-one-of on --allow-remote-refs`)
    expect(JSON.parse(project.read("out/told.json"))).toEqual({
      title: "Renamed",
      groups: 2,
      schemaBuilder: "joi",
      filenameConvention: "snake-case",
      serverImplementationMethod: "abstract-class",
      allowAny: true,
      importExtension: "",
      runtimePrefix: "@routewright/",
      enumExtensibility: "open",
      enableRuntimeResponseValidation: true,
      extractInlineSchemas: true,
      unknownProperties: "keep",
      lenientOneOf: true,
    })
  })

  it("takes a flag over the environment, and that over the config file", async () => {
    const config = { template: "./echo.mjs", schemaBuilder: "joi", tsAllowAny: true, lenientOneOf: true }
    const project = createProject({
      ...api,
      "echo.mjs": echo,
      "routewright.config.json": { ...config, output: "unused", overrideSpecificationTitle: "config" },
    })
    await project.run("--override-specification-title flag", {
      OPENAPI_INPUT: "api.json",
      OPENAPI_OUTPUT: "out",
      OPENAPI_OVERRIDE_SPECIFICATION_TITLE: "environment",
      OPENAPI_TS_ALLOW_ANY: "false",
      OPENAPI_SCHEMA_BUILDER: "",
    })
    expect(JSON.parse(project.read("out/told.json"))).toMatchObject({
      title: "flag",
      allowAny: false,
      schemaBuilder: "joi",
      lenientOneOf: true,
    })
  })

  it("sends --remote-spec-request-headers with the request for a URL", async () => {
    const server = http.createServer((request, response) => {
      response.statusCode = request.headers.authorization === "Bearer secret" ? 200 : 401
      response.end(JSON.stringify(api["api.json"]))
    })
    await once(server.listen(0, "127.0.0.1"), "listening")
    onTestFinished(() => void server.close())
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
    const headers = JSON.stringify({ [origin]: { name: "Authorization", value: "Bearer secret" } })

    const args = ["-i", `${origin}/api.json`, "-o", "out", "--remote-spec-request-headers", headers]
    expect(await createProject().run(args)).toMatchObject({ code: 0, stderr: "" })
  })

  it("gives each group a file of its own inside the output, whatever its tag", async () => {
    const document = description("a/one", "b/two", "c/three", "d/four")
    const tags = [["../x"], ["Pet Store"], ["pet-store"], []]
    for (const [index, { get }] of Object.values(document.paths).entries()) get.tags = tags[index]
    const project = createProject({ "api.json": document })
    await project.run("-i api.json -o out --grouping-strategy first-tag --filename-convention title-case")
    const routes = project.list().filter((file) => file.startsWith("out/routes/"))
    expect(new Set(routes.map((file) => file.toLowerCase())).size).toBe(4)
    expect(routes).toEqual(expect.arrayContaining(["out/routes/X.ts", "out/routes/PetStore.ts"]))
  })

  it("goes on after a warning, unless --strict", async () => {
    const project = createProject(withWarning)
    const warning = expect.stringMatching(/api\.json:\d+:\d+: warning/)
    expect(await project.run("-i api.json -o out --strict")).toMatchObject({ code: 1, stderr: warning })
    expect(project.list("out")).toEqual([])
    expect(await project.run("-i api.json -o out")).toMatchObject({ code: 0, stderr: warning })
  })

  it("reports a faulty description without colour or a stack, and keeps the old output", async () => {
    const project = createProject(api)
    await project.run("-i api.json -o out")
    const before = project.contents("out")
    project.write({ "api.json": { ...description(), paths: { "/": { $ref: "#/nowhere" } } } })

    const { code, stderr } = await project.run("-i api.json -o out", { FORCE_COLOR: "1" })
    expect(code).toBe(1)
    expect(stderr).toMatch(/api\.json:\d+:\d+: error: .*nowhere/)
    expect(stderr).not.toMatch(stackFrame)
    expect(stderr).not.toContain("\x1b")
    expect(project.contents("out")).toEqual(before)
  })

  it("names each stale file with --check, and writes nothing", async () => {
    const project = createProject(api)
    const args = "-i api.json -o out --grouping-strategy first-tag"
    await project.run(args)
    expect(await project.run(`${args} --check`)).toMatchObject({ code: 0, stderr: "" })

    const before = project.contents("out")
    project.write({ "api.json": description("pets/findPets", "cars/listCars") })
    const { code, stderr } = await project.run(`${args} --check`)
    expect(code).toBe(1)
    expect(stderr).toContain("pets.ts is out of date")
    expect(stderr).toContain("cars.ts is missing")
    expect(stderr).toContain("toys.ts is no longer generated")
    expect(project.contents("out")).toEqual(before)
  })
})

describe("usage", () => {
  it.each([
    ["", "Set --input"],
    ["-i api.json", "Set --output"],
    ["valdate", "Did you mean `validate`?"],
    ["--schema zod", "Did you mean --schema-builder?"],
    ["--splitModels", "Did you mean --split-models?"],
    ["--overlays=a.yaml", "Did you mean --overlay?"],
    ["--format json", "It belongs to `validate` and `diff`."],
    ["other.json -i api.json -o out", "one argument too many"],
    ["bundle api.json -o out", "--output must name a .json or .yaml file"],
    ["api.json -o out --type-mappings date-time", "takes types by format"],
    ["api.json -o out --type-mappings date-time=date", "Did you mean `Date`?"],
    ["--outptu out", "Did you mean --output?"],
    ["-i api.json -o out -s jio", "--schema-builder must be one of zod, zod-v4, joi. Did you mean `joi`?"],
    ["-i api.json -o out -t typescript-kao", "The built-in ones are typescript-express, typescript-koa"],
    ["-i api.json -o out --ts-allow-any maybe", "--ts-allow-any must be true or false"],
    ["-i api.json -o out --check --watch", "cannot be used together"],
    ["-i api.json -o out --remote-spec-request-headers {secret", "must be JSON"],
    ["--config none.ts", "none.ts does not exist"],
  ])("exits with 2 for `%s`", async (args, message) => {
    const { code, stderr } = await createProject(api).run(args)
    expect(code).toBe(2)
    expect(stderr).toContain(message)
    expect(stderr).not.toMatch(stackFrame)
    expect(stderr).not.toContain("secret")
  })

  it("prints its version and its help", async () => {
    const project = createProject()
    const { version } = JSON.parse(fs.readFileSync(project.at("../../../package.json"), "utf8"))
    expect(await project.run("--version")).toMatchObject({ code: 0, stdout: `${version}\n` })
    const help = expect.stringMatching(/validate.*init.*--schema-builder/s)
    expect(await project.run("--help")).toMatchObject({ code: 0, stdout: help })
  })
})

describe("validate", () => {
  it("fails on what generate only warns of, also as JSON", async () => {
    const project = createProject({ ...withWarning, "good.json": api["api.json"] })
    expect(await project.run("validate --strict good.json")).toEqual({
      code: 0,
      stdout: "0 errors, 0 warnings\n",
      stderr: "",
    })

    const { code, stdout } = await project.run("validate good.json api.json --format json")
    expect(code).toBe(1)
    expect(JSON.parse(stdout)).toMatchObject({
      valid: false,
      diagnostics: [{ severity: "error", file: project.at("api.json"), line: expect.any(Number) }],
    })
  })

  it("reads a named description without the settings of any one target", async () => {
    const targets = [{ input: "api.json" }, { input: "main.tsp", inputType: "typespec" }]
    const project = createProject({ ...api, "routewright.config.json": { targets } })
    expect(await project.run("validate api.json")).toMatchObject({ code: 0, stderr: "" })
  })

  it("checks the config file's description, and fails on a warning only with --strict", async () => {
    const components = { schemas: { Size: { type: "integer", default: "large" } } }
    const project = createProject({
      "api.json": { ...description(), components },
      "routewright.config.json": { input: "api.json" },
    })
    expect(await project.run("validate")).toMatchObject({ code: 0, stdout: "0 errors, 1 warning\n" })
    expect(await project.run("validate --strict")).toMatchObject({ code: 1 })
  })
})
