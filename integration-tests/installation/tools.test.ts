import fs from "node:fs"
import path from "node:path"
import { expect, inject, it } from "vitest"
import { createConsumer } from "./consumer.ts"

type Consumer = ReturnType<typeof createConsumer>

const pet = {
  content: {
    "application/json": {
      schema: { type: "object", required: ["name"], properties: { name: { type: "string" } } },
    },
  },
}
const api = {
  openapi: "3.1.0",
  info: { title: "Pets", version: "1" },
  paths: {
    "/pets": {
      post: {
        operationId: "addPet",
        requestBody: { ...pet, required: true },
        responses: { 201: { ...pet, description: "" } },
      },
    },
  },
}
const overlay = { overlay: "1.1.0", info: api.info, actions: [{ target: "$.info.title", update: "Shop" }] }
const files = { "package.json": { type: "module" }, "api.json": api, "overlay.json": overlay }

/** Every command and template works, and no install script has run. Gives the mock's address. */
async function expectToolsToWork(project: Consumer) {
  expect(project.installScripts()).toEqual([])
  const servers = ["express", "koa", "fastify", "hono"].map((it) => `typescript-${it}`)
  const others = ["typescript-fetch", "typescript-contract-tests", "typescript-mock", "markdown"]
  for (const template of [...servers, ...others]) {
    await project.sh(`node_modules/.bin/routewright api.json -o ${template} -t ${template}`)
  }
  expect(await project.sh("node_modules/.bin/routewright bundle api.json --overlay overlay.json")).toContain(
    '"Shop"',
  )
  expect(await project.sh("node_modules/.bin/routewright stubs -i api.json")).toContain("addPet(")
  project.write({ "emptied.json": { ...api, paths: {} } })
  expect(await project.sh("! node_modules/.bin/routewright diff api.json emptied.json")).toMatch(
    /breaking.*\/pets/s,
  )

  const post = await project.serve("node_modules/.bin/routewright", "mock", "api.json", "--port", "0")
  const [created, refused, docs] = [
    await post("/pets", { name: "Rex" }),
    await post("/pets", {}),
    await post.get("/docs/swagger-ui.css"),
  ]
  expect([created.status, refused.status, docs.status]).toEqual([201, 400, 200])
  return new URL(created.url).origin
}

/** An error from a runtime names the place in our sources, in both kinds of module. */
async function expectSourceMaps(project: Consumer, prefix: string) {
  const runtime = `"${prefix}typescript-express-runtime/server"`
  for (const loaded of [`require(${runtime})`, `await import(${runtime})`]) {
    project.write({
      "fail.cjs": `(async () => (${loaded}).serveDocs({}))().catch((error) => console.log(error.stack))`,
    })
    expect(await project.sh("node --enable-source-maps fail.cjs")).toMatch(/server\/docs\/docs\.ts:\d+/)
  }
}

const usesMock = `import { createClient } from "./typescript-fetch/client.js"
  import { createMock } from "./typescript-mock/mock.js"
  const client = createClient({ baseUrl: "http://127.0.0.1", fetch: createMock().fetch })
  console.log(String((await client.addPet({ body: { name: "Rex" } })).status))`

it("runs every tool with only the all-in-one package, and its contract tests against its mock", async () => {
  const project = createConsumer(files)
  await project.sh(`npm install "${inject("tarballs").routewright}"`)
  expect(["express", "koa", "fastify", "hono", "joi"].filter(project.has)).toEqual([])
  const origin = await expectToolsToWork(project)

  await project.sh("npm install zod vitest@4")
  expect(await project.sh(`API_BASE_URL=${origin} NO_COLOR=1 npx vitest run`)).toMatch(/Tests +\d+ passed/)
})

it("has every tool after the documented commands for tarballs", async () => {
  const project = createConsumer(files)
  fs.mkdirSync(project.at("vendor"))
  for (const [name, file] of Object.entries(inject("tarballs"))) {
    if (name !== "routewright") fs.copyFileSync(file, project.at(`vendor/${path.basename(file)}`))
  }
  await project.sh(`bash -c 'npm install ./vendor/*-{common,express}-runtime-*.tgz express zod'`)
  await project.sh(
    `bash -c 'npm install --save-dev ./vendor/*-{cli,core,codegen,zod,joi,express,koa,fetch}-[0-9]*.tgz'`,
  )
  await expectToolsToWork(project)
  await expectSourceMaps(project, "@routewright/")

  await project.sh(
    `bash -c 'npm install --save-dev ./vendor/*-{mock,fetch,contract-tests}-runtime-*.tgz tsx'`,
  )
  project.write({ "main.ts": usesMock })
  expect(await project.sh("node --import tsx main.ts")).toBe("201\n")
  await project.sh("npx esbuild main.ts --bundle --format=esm --log-override:ignored-bare-import=error")
})

it("loads every subpath of the all-in-one package, as an ES module and as CommonJS", async () => {
  const project = createConsumer(files)
  const peers = "express koa @koa/router fastify hono @hono/node-server zod joi jose"
  await project.sh(`npm install "${inject("tarballs").routewright}" ${peers}`)
  const { exports } = JSON.parse(project.read("node_modules/routewright/package.json"))
  const subpaths = Object.keys(exports).flatMap((it) => (it === "." ? [] : `routewright${it.slice(1)}`))
  project.write({
    "load.js": subpaths.map((it) => `import "${it}"`).join("\n"),
    "load.cjs": subpaths.map((it) => `require("${it}")`).join("\n"),
  })
  await project.sh("node load.js && node load.cjs")
  await expectSourceMaps(project, "routewright/")
})

it("takes the reference page from the runtime, unless the project has a swagger-ui-dist that will do", async () => {
  const project = createConsumer({
    ...files,
    "copy.js": `import { copyDocsAssets } from "@routewright/typescript-hono-runtime/server"
      copyDocsAssets("docs")`,
  })
  const tarballs = ["common", "hono"].map((it) => inject("tarballs")[`@routewright/typescript-${it}-runtime`])
  await project.sh(`npm install hono "${tarballs.join('" "')}"`)
  const copied = () => project.sh("node copy.js").then(() => project.read("docs/swagger-ui.css"))

  const theirs = (name: string) => project.write({ [`node_modules/swagger-ui-dist/${name}`]: "{}" })
  for (const name of ["package.json", "swagger-ui.css"]) theirs(name)
  expect(await copied()).toContain(".swagger-ui")
  expect(project.list("docs")).toEqual(expect.arrayContaining(["LICENSE", "NOTICE", "swagger-ui-bundle.js"]))

  for (const name of project.list("docs")) theirs(name)
  expect(await copied()).toBe("{}")
})
