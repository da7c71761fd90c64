import { expect, inject, it } from "vitest"
import { createConsumer } from "./consumer.ts"

type Consumer = ReturnType<typeof createConsumer>

async function expectToServe(project: Consumer, ...args: string[]) {
  const post = await project.serve(...args)
  expect((await post("/notes", { text: "Buy milk" })).status).toBe(501)
  expect((await post("/notes", { text: "" })).status).toBe(400)
  expect((await post.get("/docs/swagger-ui.css")).status).toBe(200)
  expect(await post.stop()).toMatchObject({ code: 0 })
}

/** Goes from the sources to a production install, which `project` is afterwards. */
async function expectStarterToWork(project: Consumer) {
  await project.sh("npx routewright --check && npm test")
  // An npm that does not know `allowScripts` runs esbuild's script.
  const isDenied = (await project.sh("npm --help || true")).includes("deny-scripts")
  const expected = isDenied ? /^routewright prepare$/ : /^(routewright prepare|esbuild postinstall)$/
  expect(project.installScripts().filter((it) => !expected.test(it))).toEqual([])
  await expectToServe(project, "--import", "tsx", "src/server.ts")

  await project.sh("npm run build && rm -r src && npm prune --omit=dev")
  const generator = [
    "routewright",
    "@routewright/cli",
    "@routewright/core",
    "@typespec/compiler",
    "typescript",
  ]
  expect(generator.filter(project.has)).toEqual([])
  expect(Number.parseInt(await project.sh("du -sk node_modules"), 10) * 1024).toBeLessThan(20e6)
  await expectToServe(project, "dist/server.js")
}

it("gives whole projects and the mock after an install from the git URL, also for Node 24", async () => {
  // Each such install builds the package, so the projects are copies of one.
  const installed = createConsumer({ "package.json": {} })
  await installed.sh(`npm install ${inject("gitUrl")}`)
  expect(["express", "koa", "fastify", "hono", "joi"].filter(installed.has)).toEqual([])
  expect(installed.installScripts()).toEqual(["routewright prepare"])
  const node24 = (await installed.sh('npx -y node@24 -p "process.execPath"')).trim()

  for (const framework of ["express", "fastify", "hono"]) {
    const project = createConsumer()
    await project.sh(
      `cp -a "${installed.folder}/." . && npm install ${framework} zod && npx routewright init`,
    )
    expect(project.read("src/generated/generated.ts")).toContain(
      `"routewright/typescript-${framework}-runtime/server"`,
    )
    await project.sh(`npm install && "${node24}" --test src/server.test.ts`)
    await expectStarterToWork(project)
    installed.write({ "openapi.yaml": project.read("openapi.yaml") })
  }

  const post = await installed.serve("node_modules/.bin/routewright", "mock", "openapi.yaml", "--port", "0")
  expect((await post("/notes", { text: "Buy milk" })).status).toBe(201)
})

it("starts a project from a checkout", async () => {
  const project = createConsumer()
  await project.run("init -s joi")
  await project.sh("npm install")
  await expectStarterToWork(project)
})

const allInOne = /^routewright$/
const generatorAlone =
  /\/(cli|core|schema-builder-\w+|typescript-(codegen|express|koa|fetch|common-runtime))$/

/** A project that is started by a Routewright which is installed in another folder. */
async function startedFrom(packages: RegExp, flags: string) {
  const tools = createConsumer({ "package.json": {} })
  const tarballs = Object.entries(inject("tarballs")).filter(([name]) => packages.test(name))
  await tools.sh(`npm install ${tarballs.map(([, file]) => `"${file}"`).join(" ")}`)
  const project = createConsumer()
  await project.sh(`"${tools.at("node_modules/.bin/routewright")}" init ${flags} && npm install`)
  return project
}

it("starts a project from the generator's tarballs", async () => {
  await expectStarterToWork(await startedFrom(generatorAlone, "-t typescript-koa -s joi"))
})

it("starts a client package that packs, and works where Routewright is not installed", async () => {
  const client = await startedFrom(allInOne, "-t typescript-fetch")
  await client.sh("npm pkg set name=notes && npm pack")

  const dependencies = { notes: `file:${client.at("notes-0.1.0.tgz")}`, typescript: "7" }
  const user = createConsumer({
    "package.json": { type: "module", dependencies },
    "tsconfig.json": { compilerOptions: { module: "nodenext", strict: true } },
    "main.ts": `import { createClient, type t_Note } from "notes"
      const note: t_Note = { id: 1, text: "Buy milk" }
      const client = createClient({ baseUrl: "http://127.0.0.1", fetch: async () => Response.json([note]) })
      const { body } = await client.listNotes()
      // @ts-expect-error
      const text: number = body[0].text
      console.log(text)`,
  })
  expect(await user.sh("npm install --silent && npx tsc && node main.js")).toBe("Buy milk\n")
  expect(user.has("routewright")).toBe(false)
})
