// A team's first day, as docs/testing.md, security.md and production.md describe it.
import fs from "node:fs"
import { expect, inject, it, onTestFinished, vi } from "vitest"
import { launch } from "../src/cli/project.ts"
import { AUDIENCE, startIssuer } from "../src/jwt/issuer.ts"
import { createConsumer } from "./consumer.ts"

const invoicing = fs.readFileSync(new URL("../src/cli/invoicing.yaml", import.meta.url), "utf8")
const ADA = { name: "Ada", email: "ada@example.com" }

const WRITTEN = {
  getHealth: 'async getHealth(_input, respond) { return respond.with200().body({ status: "ok" }) },',
  createCustomer: `async createCustomer({ body, security }, respond) {
    const row = { ...body, id: crypto.randomUUID(), phone: null, createdAt: new Date(), owner: security.oidc.sub }
    return respond.with201().headers({ location: \`/v1/customers/\${row.id}?by=\${row.owner}\` }).body(row)
  },`,
}

const ownTests = (framework: string) => `import assert from "node:assert/strict"
  import { test } from "node:test"
  import { callHandler, fetchOf } from "routewright/typescript-${framework}-runtime/testing"
  import { appOptions } from "../app-options.ts"
  import { createApp, createRouter } from "../generated/generated.ts"
  import { createClient } from "../generated-client/client.ts"
  import { handlers } from "../handlers.ts"
  import { security } from "../security.ts"
  import { senders } from "../senders.ts"

  const claims = { iss: "test", aud: "test", exp: 0, sub: "ada" }
  const body = { ...${JSON.stringify(ADA)}, paymentTermsDays: 30 }

  test("through the client", async () => {
    const router = createRouter(handlers, { security: { ...security, oidc: () => claims } })
    const fetch = fetchOf(createApp({ ...appOptions, router }))
    const created = await createClient({ baseUrl: "http://localhost/v1", fetch, security: { oidc: "any" } }).createCustomer({ body })
    assert.equal(created.status, 201)
    assert.ok(created.body.createdAt instanceof Date)
  })

  test("alone", async () => {
    const reply = await callHandler(handlers.createCustomer, { body, security: { oidc: claims } })
    assert.equal(reply.status, 201)
    assert.match(reply.headers.location, /by=ada$/)
  })

  test("has a sender", () => assert.equal(typeof senders.invoicePaid, "function"))`

async function startProject(framework: string) {
  const project = createConsumer({ "package.json": {}, "openapi.yaml": invoicing })
  await project.sh(`npm install "${inject("tarballs").routewright}"`)
  await project.sh(`npx routewright init -t typescript-${framework} && npm install`)
  return project
}

it.for(["express", "koa", "fastify", "hono"])(
  "takes an API from init to a tested production build on %s",
  async (framework) => {
    const project = await startProject(framework)
    expect(await project.sh("npm test")).toMatch(/pass 1\n.*fail 0\n.*skipped 1/s)

    let handlers = project.read("src/handlers.ts")
    for (const [key, code] of Object.entries(WRITTEN))
      handlers = handlers.replace(new RegExp(`async ${key}\\(.*?\\},`, "s"), () => code)
    project.write({
      "src/handlers.ts": handlers,
      "src/server.test.ts": project.read("src/server.test.ts").replace(/\{ skip: .*?\},/, ""),
      "src/customers/customers.test.ts": ownTests(framework),
    })
    expect(await project.sh("npm test")).toMatch(/pass 5\n.*fail 0\n.*skipped 0/s)

    await project.sh("npm run build && rm -r src && npm prune --omit=dev")
    expect(project.has("routewright")).toBe(false)
    expect(Number.parseInt(await project.sh("du -sk node_modules"), 10) * 1024).toBeLessThan(20e6)

    const issuer = await startIssuer(["customers:read", "customers:write"])
    onTestFinished(issuer.stop)
    project.write({ ".env": `JWT_ISSUER=${issuer.url}\nJWT_AUDIENCE=${AUDIENCE}\n` })
    const post = await project.serve("--env-file=.env", "dist/server.js")
    const create = async (customer: object, scope: string) =>
      post("/v1/customers", customer, { authorization: `Bearer ${await issuer.tokenFor(scope)}` })
    expect(await (await create(ADA, "customers:write")).json()).toEqual({
      ...ADA,
      id: expect.any(String),
      createdAt: expect.any(String),
      paymentTermsDays: 30,
    })
    const refusals = [
      await create({ name: "Ada" }, "customers:write"),
      await post("/v1/customers", ADA),
      await create(ADA, "customers:read"),
      await post("/v1/invoicePaid", {}),
    ]
    expect(refusals.map(({ status }) => status)).toEqual([400, 401, 403, 404])
    expect(await post.stop()).toMatchObject({ code: 0 })
  },
)

it("follows a change to the description with npm run dev and npm run diff", async () => {
  const project = await startProject("express")
  await project.sh(
    "git init -q && git add . && git -c user.name=Test -c user.email=test@localhost -c commit.gpgsign=false commit -qm First",
  )
  await project.sh("npm run diff")

  // The script is run without npm, whose shell would keep the signal that ends it.
  const { scripts } = JSON.parse(project.read("package.json"))
  const env = { HOST: "127.0.0.1", PORT: "0", PATH: `${project.at("node_modules/.bin")}:${process.env.PATH}` }
  const { child, output, ended } = launch("sh", ["-c", `exec ${scripts.dev}`], project.folder, env)
  const eventually = (path: string, status: number) =>
    vi.waitFor(
      async () => {
        const port = [...output.stdout.matchAll(/localhost:(\d+)/g)].at(-1)?.[1]
        expect(port, output.stderr).toBeDefined()
        expect((await fetch(`http://127.0.0.1:${port}${path}`)).status).toBe(status)
      },
      { timeout: 120_000, interval: 250 },
    )
  await eventually("/v1/health", 501)
  project.write({ "openapi.yaml": invoicing.replace("/health:", "/alive:") })
  await eventually("/v1/alive", 501)
  child.kill("SIGTERM")
  expect(await ended).toMatchObject({ code: 0 })

  expect(await project.sh("! npm run diff")).toMatch(/breaking.*\/health/s)
})
