import { build } from "esbuild"
import { SignJWT } from "jose"
import { describe, expect, it } from "vitest"
import { typecheck } from "../support/index.ts"
import { createProject, description, launch } from "./project.ts"

const responses = { 204: { description: "" } }
const security = [{ "api-key": [] }]
const secured = {
  ...description(),
  servers: [{ url: "https://example.com/{stage}/", variables: { stage: { default: "v1" } } }],
  components: {
    securitySchemes: {
      "api-key": { type: "apiKey", in: "header", name: "x-key" },
      unused: { type: "http", scheme: "basic" },
    },
  },
  paths: {
    "/open/*/": { post: { operationId: "delete", responses } },
    "/closed": { post: { security, responses } },
  },
  webhooks: { sold: { post: { responses } } },
}

type Project = ReturnType<typeof createProject>

/** Compiles the server and its test to `dist`, and runs the test. */
async function buildAndTest(project: Project) {
  const entryPoints = { server: project.at("src/server.ts"), check: project.at("src/server.test.ts") }
  await build({ entryPoints, outdir: project.at("dist"), bundle: true, format: "esm", packages: "external" })
  return launch(process.execPath, ["dist/check.js"], project.folder).ended
}

it("writes projects that compile, pass their test, answer 501, fail closed and end on SIGTERM", async () => {
  const projects = []
  for (const flags of [
    "express -s joi",
    "koa -o src/api",
    "fastify --grouping-strategy first-slug",
    "hono -s joi --edition 1",
  ]) {
    const project = createProject({ "spec/api.json": secured })
    expect(await project.run(`init spec/api.json -t typescript-${flags}`)).toMatchObject({
      code: 0,
      stderr: "",
    })
    projects.push(project)

    const tested = await buildAndTest(project)
    expect(tested).toMatchObject({ code: 0, stdout: expect.stringMatching(/without credentials.*pass 1/s) })

    const post = await project.serve("dist/server.js")
    const answers = await Promise.all([
      post("/v1/open/*/", {}),
      post("/v1/closed", {}),
      post("/v1/closed", {}, { "x-key": "any" }),
      post("/v1/sold", {}),
      post("/closed", {}),
      post.get("/docs"),
    ])
    expect(answers.map((answer) => answer.status)).toEqual([501, 401, 501, 404, 404, 200])
    expect(await post.stop()).toMatchObject({ code: 0 })
  }

  expect(projects[2].list("src/handlers")).toEqual(["closed.ts", "open.ts"])
  expect(projects[3].read("routewright.config.ts")).toContain("edition: 1")
  expect(projects[0].read("src/senders.ts")).toContain("createSenders")
  expect(await projects[0].run("--check")).toMatchObject({ code: 0, stderr: "" })

  const client = createProject({ "openapi.json": secured })
  expect(await client.run("init -t typescript-fetch --grouping-strategy first-slug")).toMatchObject({
    code: 0,
    stderr: "",
  })
  expect(await typecheck([...projects, client].map((project) => project.at("src")))).toEqual([])
}, 60_000)

it("verifies tokens for each scheme that takes a JWT, and accepts none until it is told whose", async () => {
  const securitySchemes = {
    userToken: { type: "http", scheme: "bearer", bearerFormat: "JWT" },
    admin: { type: "oauth2", flows: { clientCredentials: { tokenUrl: "/token", scopes: {} } } },
    opaque: { type: "http", scheme: "bearer" },
  }
  const paths = Object.keys(securitySchemes).map((name) => [
    `/${name}`,
    { post: { security: [{ [name]: [] }], responses } },
  ])
  const project = createProject({
    "openapi.json": {
      ...description("ops/ping"),
      components: { securitySchemes },
      paths: { ...description("ops/ping").paths, ...Object.fromEntries(paths) },
    },
  })
  await project.run("init")
  expect(JSON.parse(project.read("package.json")).dependencies).toHaveProperty("jose")
  expect(await buildAndTest(project)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/ping answers 204.*pass 1.*skipped 1/s),
  })

  const secret = "a secret for this test"
  const token = await new SignJWT({ iss: "us", aud: "api" })
    .setProtectedHeader({ alg: "HS256" })
    .setExpirationTime("1h")
    .sign(Buffer.from(secret))
  project.write({
    ".env": `JWT_USER_TOKEN_ISSUER=us\nJWT_USER_TOKEN_AUDIENCE=api\nJWT_USER_TOKEN_SECRET=${secret}\n`,
  })
  const post = await project.serve("--env-file=.env", "dist/server.js")
  const statusOf = async (path: string, token: string) =>
    (await post(path, {}, { authorization: `Bearer ${token}` })).status
  expect(await statusOf("/userToken", token)).toBe(501)
  expect(await statusOf("/userToken", `${token}x`)).toBe(401)
  expect(await statusOf("/admin", token)).toBe(500)
  expect(await statusOf("/opaque", token)).toBe(501)
  expect((await post.stop()).stderr).toContain("its issuer is not set")
  expect(await typecheck([project.at("src")])).toEqual([])
})

it("receives webhooks only where the description has no paths", async () => {
  const project = createProject({ "openapi.json": { ...secured, paths: {} } })
  expect(await project.run("init")).toMatchObject({ code: 0 })
  expect(project.list("src").filter((it) => /senders|client/.test(it))).toEqual([])
  expect(await buildAndTest(project)).toMatchObject({ code: 0 })
  const post = await project.serve("dist/server.js")
  expect((await post("/v1/sold", {})).status).toBe(501)
  expect(await typecheck([project.at("src")])).toEqual([])
})

it("writes an option that is given beside the edition", async () => {
  const project = createProject()
  await project.run("init --reading literal --type-mappings int64=off")
  expect(project.read("routewright.config.ts")).toMatch(/edition: 2,.*reading: "literal",.*int64: "off"/s)
})

describe("package.json", () => {
  it("is completed where it holds only dependencies, and the generator leaves production", async () => {
    const dependencies = { express: "4", routewright: "git+https://example.com/routewright.git" }
    const project = createProject({ "package.json": { dependencies } })
    expect((await project.run("init")).stdout).toMatch(/updated package\.json.*npm install\n {2}npm start/s)
    const manifest = JSON.parse(project.read("package.json"))
    expect(manifest).toMatchObject({
      type: "module",
      scripts: { start: expect.any(String), test: expect.any(String), build: expect.any(String) },
      dependencies: { express: "4", zod: expect.any(String) },
      devDependencies: { routewright: dependencies.routewright },
    })
    expect(manifest.dependencies).not.toHaveProperty("routewright")
    expect(manifest.scripts.diff).toBe("routewright diff HEAD:./openapi.yaml")
    expect(Object.values(manifest.scripts).join()).not.toContain("*")
    expect(project.read("routewright.config.ts")).toContain("edition: 2")
    expect(project.read("routewright.config.ts")).not.toMatch(/reading|xmlBodies|typeMappings|targets/)
  })

  it("gains only the scripts that it lacks in a grown project, in its own layout", async () => {
    const start = '{\r\n\t"name": "shop",\r\n\t"scripts": {\r\n\t\t"build": "make",\r\n\t\t"test": "jest"'
    const end = '\r\n\t},\r\n\t"dependencies": { "express": "4" }\r\n}'
    const project = createProject({ "package.json": start + end, "src/server.ts": "// mine" })
    const { stdout } = await project.run("init")
    const added = project.read("package.json").replace(start, "").replace(end, "")
    expect(added.split(",\r\n\t\t").map((it) => it.split(":")[0])).toEqual([
      "",
      '"generate"',
      '"dev"',
      '"start"',
      '"diff"',
    ])
    expect(project.read("src/server.ts")).toBe("// mine")
    expect(project.list().filter((it) => /build|test/.test(it))).toEqual([])
    expect(stdout).toMatch(/kept src\/server\.ts.*npm install .*"zod@/s)
    expect(stdout).not.toMatch(/"(express|esbuild)@/)

    expect(await project.run("--check")).toMatchObject({ code: 0, stderr: "" })
    expect(await project.run("init")).toMatchObject({ code: 2, stderr: expect.stringContaining("is set up") })
  })
})

it("takes the framework and the library that are installed", async () => {
  const project = createProject({ "package.json": { dependencies: { koa: "3", joi: "18" } } })
  expect((await project.run("init")).stdout).toContain("(typescript-koa, joi)")
  expect(project.read("package.json")).not.toMatch(/express|zod/)
})

it("moves the docs out of the way of a route that would hide them", async () => {
  const project = createProject({ "openapi.json": description("{owner}/{repo}") })
  await project.run("init")
  expect(project.read("src/app-options.ts")).toContain('path: "/-/api/docs"')
})

it("leaves everything as it was for a faulty description", async () => {
  const existing = { "openapi.json": "{", "package.json": "{ }" }
  const project = createProject(existing)
  expect(await project.run("init")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("openapi.json:1"),
  })
  expect(project.contents()).toEqual(existing)
})
