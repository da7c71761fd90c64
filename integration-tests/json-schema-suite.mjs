// Runs the JSON Schema Test Suite through a generated server: valid data must reach the handler, and invalid
// data must get a 400. The suite is at https://github.com/json-schema-org/JSON-Schema-Test-Suite.
//   node integration-tests/json-schema-suite.mjs <suite>/tests/draft2020-12 [zod|joi]
import fs from "node:fs"
import path from "node:path"
import { pathToFileURL } from "node:url"
import { generate } from "@routewright/cli"
import { build } from "esbuild"

const [folder, schemaBuilder = "zod"] = process.argv.slice(2)
if (folder === undefined) {
  console.error("Name the suite's folder draft2020-12.")
  process.exit(2)
}

/** `format.json` expects formats to be ignored, and `vocabulary.json` needs meta-schemas from the network. */
const LEFT_OUT = ["format.json", "vocabulary.json"]

/** Where the suite expects further schemas to be served. */
const REMOTE = /localhost:1234|"\$ref":"https:\/\/json-schema\.org/

const parent = path.join(import.meta.dirname, ".scratch")
fs.mkdirSync(parent, { recursive: true })
const scratch = fs.mkdtempSync(path.join(parent, "suite-"))
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }))

// The schema is a file of its own, so that its references need no rewriting.
const content = { "application/json": { schema: { $ref: "schema.json" } } }
const description = {
  openapi: "3.1.0",
  info: { title: "Suite", version: "1" },
  paths: {
    "/": {
      post: {
        operationId: "check",
        requestBody: { required: true, content },
        responses: { 204: { description: "Valid" } },
      },
    },
  },
}

/** Gives undefined for a schema that refers to another host. The generator fetches nothing from there. */
async function serve(schema) {
  const cwd = fs.mkdtempSync(path.join(scratch, "group-"))
  fs.writeFileSync(path.join(cwd, "openapi.json"), JSON.stringify(description))
  fs.writeFileSync(path.join(cwd, "schema.json"), JSON.stringify(schema))
  try {
    await generate({ cwd, input: "openapi.json", output: "generated", schemaBuilder })
  } catch (error) {
    const isElsewhere = ({ code, advice }) =>
      code === "missing-file" || advice?.includes("--allow-remote-refs")
    if (error.diagnostics?.some(isElsewhere) && REMOTE.test(JSON.stringify(schema))) return undefined
    throw error
  }
  const outfile = path.join(cwd, "server.mjs")
  const entryPoints = [path.join(cwd, "generated/generated.ts")]
  await build({ entryPoints, outfile, bundle: true, format: "esm", packages: "external", tsconfigRaw: {} })
  const { bootstrap, createRouter } = await import(pathToFileURL(outfile).href)
  const router = createRouter({ check: (_, respond) => respond.with204() })
  return bootstrap({ router, port: { host: "127.0.0.1", port: 0 } })
}

const count = { passed: 0, failed: 0, skipped: 0 }
for (const file of fs.readdirSync(folder).filter((it) => it.endsWith(".json") && !LEFT_OUT.includes(it))) {
  for (const group of JSON.parse(fs.readFileSync(path.join(folder, file), "utf8"))) {
    const server = await serve(group.schema)
    if (!server) count.skipped += group.tests.length
    for (const test of server ? group.tests : []) {
      const request = {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(test.data),
      }
      const response = await fetch(`http://127.0.0.1:${server.address.port}/`, request)
      await response.arrayBuffer()
      const isRight = response.status === (test.valid ? 204 : 400)
      count[isRight ? "passed" : "failed"]++
      if (!isRight) console.log(`${file}: ${group.description}: ${test.description}: got ${response.status}`)
    }
    await server?.close()
  }
}
console.log(`${count.passed} passed, ${count.failed} failed, ${count.skipped} skipped`)
process.exitCode = count.failed === 0 && count.passed > 0 ? 0 : 1
