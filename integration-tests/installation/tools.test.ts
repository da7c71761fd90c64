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

/** Every template generates, and the mock serves. Gives the mock's address. */
async function expectToolsToWork(project: Consumer) {
  const servers = ["express", "koa", "fastify", "hono"].map((it) => `typescript-${it}`)
  for (const template of [...servers, "typescript-fetch", "typescript-contract-tests", "markdown"]) {
    await project.sh(`node_modules/.bin/routewright api.json -o ${template} -t ${template}`)
  }
  expect(await project.sh("node_modules/.bin/routewright bundle api.json --overlay overlay.json")).toContain(
    '"Shop"',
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
})
