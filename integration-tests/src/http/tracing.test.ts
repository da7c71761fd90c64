// The instrumentations patch modules as they are loaded, so the server runs in a process of its own.
import { execFile } from "node:child_process"
import path from "node:path"
import { promisify } from "node:util"
import { buildSync } from "esbuild"
import { expect, test } from "vitest"
import { generateFrom } from "../support/index.ts"
import { done, integer } from "./api.ts"

const parameters = [{ name: "id", in: "path", required: true, schema: integer }]
const description = {
  paths: { "/pets/{id}": { get: { operationId: "getPet", parameters, responses: done } } },
}

const program = `
const { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } = require("@opentelemetry/sdk-trace-node")
const exporter = new InMemorySpanExporter()
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register()
require("@opentelemetry/instrumentation").registerInstrumentations({
  instrumentations: [
    new (require("@opentelemetry/instrumentation-http").HttpInstrumentation)(),
    new (require("@opentelemetry/instrumentation-express").ExpressInstrumentation)(),
    new (require("@opentelemetry/instrumentation-koa").KoaInstrumentation)(),
  ],
})
require("node:http")

const { bootstrap, createRouter } = require("./generated/generated.ts")
const router = createRouter({ getPet: (_input, respond) => respond.with204() })
bootstrap({ router, basePath: "/v1", port: { host: "127.0.0.1" } }).then(async ({ address, close }) => {
  for (const id of ["1", "x"]) await (await fetch(\`http://127.0.0.1:\${address.port}/v1/pets/\${id}\`)).text()
  await close()
  console.log(JSON.stringify(exporter.getFinishedSpans().map((it) => [it.name, it.attributes["http.route"]])))
})
`

test.each([
  ["express", "request handler"],
  ["koa", "router"],
])("OpenTelemetry names spans by route on %s, also for a refused request", async (framework, layer) => {
  const { dir } = await generateFrom(description, {
    template: `typescript-${framework}`,
    files: { "main.cjs": program },
  })
  const outfile = path.join(dir, "bundle.cjs")
  buildSync({
    entryPoints: [path.join(dir, "main.cjs")],
    outfile,
    bundle: true,
    platform: "node",
    packages: "external",
    tsconfigRaw: {},
  })
  const spans = JSON.parse((await promisify(execFile)(process.execPath, [outfile])).stdout)

  const route = "/v1/pets/{id}"
  for (const name of [`GET ${route}`, `${layer} - ${route}`])
    expect(spans.filter(([it]) => it === name)).toEqual([
      [name, route],
      [name, route],
    ])
})
