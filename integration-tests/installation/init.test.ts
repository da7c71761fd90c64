import { expect, inject, it } from "vitest"
import { createConsumer } from "./consumer.ts"

type Consumer = ReturnType<typeof createConsumer>

async function expectStarterToServe(project: Consumer) {
  await project.sh("npx routewright --check && npx tsc")
  for (const entry of [["dist/server.js"], ["--import", "tsx", "src/server.ts"]]) {
    const post = await project.serve(...entry)
    expect((await post("/notes", { text: "Buy milk" })).status).toBe(501)
    expect((await post("/notes", { text: "" })).status).toBe(400)
  }
}

it("installs from a git URL, and the steps that init prints lead to a running server", async () => {
  const project = createConsumer({ "package.json": {} })
  await project.sh(`npm install ${inject("gitUrl")}`)
  const printed = await project.sh("npx routewright init")
  for (const step of printed.match(/npm install .*/g) ?? []) await project.sh(step)

  await expectStarterToServe(project)
  expect(project.read("src/generated/generated.ts")).toContain(
    '"routewright/typescript-express-runtime/server"',
  )
  expect(["koa", "@koa/router", "joi"].filter(project.has)).toEqual([])
})

it("starts a project from a checkout", async () => {
  const project = createConsumer()
  await project.run("init -t typescript-koa")
  await project.sh("npm install")
  await expectStarterToServe(project)
})

it.each([
  ["the all-in-one tarball", (name: string) => name === "routewright", "-t typescript-koa -s joi"],
  [
    "the generator's tarballs",
    (name: string) => !/^routewright$|(express|koa|fetch)-runtime/.test(name),
    "-s joi",
  ],
])("starts a project from %s, installed elsewhere", async (_, isWanted, flags) => {
  const tools = createConsumer({ "package.json": {} })
  const tarballs = Object.entries(inject("tarballs")).filter(([name]) => isWanted(name))
  await tools.sh(`npm install ${tarballs.map(([, file]) => `"${file}"`).join(" ")}`)

  const project = createConsumer()
  await project.sh(`"${tools.at("node_modules/.bin/routewright")}" init ${flags} && npm install`)
  await expectStarterToServe(project)
})
