import { expect, inject, it } from "vitest"
import { createConsumer } from "./consumer.ts"

const pet = {
  content: {
    "application/json": {
      schema: { $ref: "#/components/schemas/Pet" },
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
  components: {
    schemas: {
      Pet: { type: "object", required: ["born"], properties: { born: { type: "string", format: "date" } } },
    },
  },
}

// The expected errors prove that neither our types nor the framework's have become `any`.
const server = (
  extension: string,
) => `import { bootstrap, createRouter } from "./generated/generated${extension}"

const router = createRouter({
  addPet({ body }, respond, context) {
    // @ts-expect-error
    const wrong: number[] = [body.born]
    // @ts-expect-error
    wrong.push(context.method)
    return respond.with201().body(body)
  },
})
bootstrap({ router, port: { host: "127.0.0.1", port: 0 } }).then(({ address }) => console.log("localhost:" + address.port))
`

const frameworks = {
  "express 4": { express: "4", "@types/express": "4" },
  "express 5": { express: "5" },
  "koa 2": { koa: "2", "@koa/router": "13", "@types/koa": "2", "@types/koa__router": "12" },
  "koa 3": { koa: "3", "@koa/router": "15" },
  "fastify 5": { fastify: "5" },
  "hono 4": { hono: "4", "@hono/node-server": "2" },
}

const modules = {
  "ESM, nodenext": { type: "module", options: { module: "nodenext" } },
  "ESM, bundler": { type: "module", options: { module: "esnext", moduleResolution: "bundler" } },
  "CommonJS, nodenext": { type: "commonjs", options: { module: "nodenext" } },
  "CommonJS, node10": { type: "commonjs", options: { module: "commonjs", moduleResolution: "node10" } },
}

const strictest = {
  target: "es2022",
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  esModuleInterop: true,
  declaration: true,
  types: ["node"],
  rootDir: "src",
  outDir: "dist",
}

function ownPackages(source: string, framework: string) {
  const tarballs = Object.entries(inject("tarballs")).map(([name, file]) => [name, `file:${file}`] as const)
  const named = (pattern: RegExp) => Object.fromEntries(tarballs.filter(([name]) => pattern.test(name)))
  if (source === "routewright") return { production: named(/^routewright$/), development: {} }
  return {
    production: named(RegExp(`(${framework}|common)-runtime`)),
    development: named(/\/(cli|core|schema-builder-\w+|typescript-(codegen|express|koa|fetch))$/),
  }
}

it.each([
  ["tarballs", "express 5", "zod", "ESM, nodenext", "7"],
  ["tarballs", "express 4", "joi", "CommonJS, node10", "5.5"],
  ["tarballs", "koa 3", "zod", "CommonJS, nodenext", "5.5"],
  ["tarballs", "koa 2", "joi", "ESM, bundler", "7"],
  ["tarballs", "fastify 5", "joi", "CommonJS, nodenext", "7"],
  ["tarballs", "hono 4", "zod", "ESM, nodenext", "7"],
  ["routewright", "express 4", "zod", "ESM, bundler", "5.5"],
  ["routewright", "express 5", "joi", "CommonJS, nodenext", "7"],
  ["routewright", "koa 2", "zod", "CommonJS, node10", "5.5"],
  ["routewright", "koa 3", "joi", "ESM, nodenext", "7"],
] as const)(
  "serves from %s on %s with %s as %s, compiled by TypeScript %s",
  async (source, release, library, kind, typescript) => {
    const framework = release.replace(/ \d/, "")
    const { type, options } = modules[kind]
    const { production, development } = ownPackages(source, framework)
    const project = createConsumer({
      "package.json": {
        type,
        dependencies: { ...production, ...frameworks[release], [library]: "*" },
        devDependencies: { ...development, typescript, "@types/node": "20" },
      },
      "tsconfig.json": { compilerOptions: { ...strictest, ...options }, include: ["src"] },
      "api.json": api,
      "src/server.ts": server(type === "module" ? ".js" : ""),
    })
    await project.sh("npm install")
    await project.sh(`npx routewright -i api.json -o src/generated -t typescript-${framework} -s ${library}`)
    await project.sh("npx tsc && npm prune --omit=dev")

    // TypeSpec's own dependencies bring zod along. A server with joi must run without it.
    if (library === "joi") await project.sh("rm -rf node_modules/zod")
    const unchosen = ["express", "koa", "fastify", "hono", "joi"].filter(
      (name) => name !== framework && name !== library,
    )
    expect([...unchosen, "@routewright/cli", "@routewright/core"].filter(project.has)).toEqual([])

    const post = await project.serve("dist/server.js")
    const created = await post("/pets", { born: "2020-02-29", owner: "me" })
    expect([created.status, await created.json()]).toEqual([201, { born: "2020-02-29" }])
    expect((await post("/pets", { born: "2021-02-29" })).status).toBe(400)
  },
)

it.each([
  ["express", "express 5", "isExpressError", "ExpressRuntimeError", "res.status(202).end()"],
  ["koa", "koa 3", "isKoaError", "KoaRuntimeError", "context.status = 202"],
] as const)(
  "knows SkipResponse and the errors of a second copy of the %s runtime",
  async (framework, release, check, errorClass, answer) => {
    const copy = `routewright/typescript-${framework}-runtime`
    const handling =
      framework === "express"
        ? "errorHandler: (error, _req, res, _next) => res.status(statusFor(error)).end()"
        : "middleware: [(ctx, next) => next().catch((error) => { ctx.status = statusFor(error) })]"
    const { production } = ownPackages("tarballs", framework)
    const project = createConsumer({
      "package.json": {
        type: "module",
        dependencies: {
          ...production,
          ...ownPackages("routewright", framework).production,
          ...frameworks[release],
          zod: "*",
          tsx: "4",
        },
      },
      "api.json": api,
      "server.js": `import { bootstrap, createRouter } from "./generated/generated.js"
      import { SkipResponse } from "${copy}/server"
      import { ${errorClass} } from "${copy}/errors"
      const statusFor = (error) => (${errorClass}.${check}(error) ? 418 : 500)
      const addPet = (_input, _respond, context, res) => { ${answer}; return SkipResponse }
      const { address } = await bootstrap({ router: createRouter({ addPet }), port: { host: "127.0.0.1", port: 0 }, ${handling} })
      console.log("localhost:" + address.port)`,
    })
    await project.sh(`npm install && npx routewright -i api.json -o generated -t typescript-${framework}`)
    expect(project.read("generated/generated.ts")).toContain(`"@${copy}/server"`)

    const post = await project.serve("--import", "tsx", "server.js")
    expect((await post("/pets", { born: "2020-02-29" })).status).toBe(202)
    expect((await post("/pets", {})).status).toBe(418)
  },
)

it("bundles a client for the browser from the all-in-one package, with no schema library", async () => {
  const dependencies = { ...ownPackages("routewright", "fetch").production, esbuild: "0.28" }
  const project = createConsumer({ "package.json": { dependencies }, "api.json": api })
  await project.sh("npm install && npx routewright -i api.json -o client -t typescript-fetch")
  const flags = "--bundle --platform=browser --log-override:ignored-bare-import=error"
  expect(await project.sh(`npx esbuild client/client.ts ${flags}`)).toContain("addPet")
})
