import { expect, inject, it } from "vitest"
import { createConsumer } from "./consumer.ts"

type Consumer = ReturnType<typeof createConsumer>

/** pnpm hoists nothing into the project, so this finds what a package uses without declaring it. */
async function expectToServe(project: Consumer) {
  await project.sh("pnpm add express zod && pnpm add -D typescript @types/node@20")
  await project.sh("pnpm routewright init && pnpm tsc")
  const post = await project.serve("dist/server.js")
  expect((await post("/notes", { text: "Buy milk" })).status).toBe(501)
  expect((await post.get("/docs/swagger-ui.css")).status).toBe(200)
  expect(project.installScripts().filter((it) => it !== "routewright prepare")).toEqual([])
}

it("installs from a git URL with pnpm, once its build is allowed", async () => {
  const project = createConsumer({ "package.json": {} })
  const [commit] = (await project.sh(`git ls-remote ${inject("gitUrl").slice("git+".length)} HEAD`)).split(
    "\t",
  )
  const source = `${inject("gitUrl")}#${commit}`
  project.write({ "pnpm-workspace.yaml": { onlyBuiltDependencies: [`routewright@${source}`] } })
  await project.sh(`pnpm add "${source}"`)
  await expectToServe(project)
})

it("installs tarballs with pnpm, which finds one from another by overrides", async () => {
  const overrides = Object.fromEntries(
    Object.entries(inject("tarballs")).map(([name, file]) => [name, `file:${file}`]),
  )
  const only = (name: string) => ({ [name]: overrides[name] })
  const project = createConsumer({
    "package.json": {
      dependencies: only("@routewright/typescript-express-runtime"),
      devDependencies: only("@routewright/cli"),
    },
    "pnpm-workspace.yaml": { overrides },
  })
  await expectToServe(project)
})
