import fs from "node:fs"
import path from "node:path"
import { generate } from "@routewright/cli"
import { dump, load } from "js-yaml"
import { beforeAll, expect, test } from "vitest"
import { listen, scratchFolder } from "../support/index.ts"

const CLEAN = `openapi: "3.0.3"
info: {title: Café, version: "1.10"}
paths:
  /notes:
    get:
      description: |
        Naïve “notes”,
        for 5 €.
      parameters:
        - {name: a, in: query, schema: {type: string, enum: ["no", "on", "2024-01-31"]}}
        - {name: b, in: query, schema: {type: string, enum: ["no", "on", "2024-01-31"]}}
      responses:
        "200": {description: Done}
`

const CASUAL = CLEAN.replace('"3.0.3"', "3.0")
  .replaceAll('"', "")
  .replace("- {name: a", "- &a {name: a")
  .replace(/- \{name: b.*/, "- {<<: *a, name: b}")

const JSON_TEXT = JSON.stringify(load(CLEAN), null, 2)
const WINDOWS_1252 = CLEAN.replace("“", "\x93").replace("”", "\x94").replace("€", "\x80")

async function codeOf(input: string, settings: object = {}) {
  const { files } = await generate({
    cwd: scratchFolder(),
    input,
    output: "out",
    write: false,
    strict: true,
    ...settings,
  })
  return files
}

function saved(name: string, content: string | Buffer): string {
  const file = path.join(scratchFolder({ [name]: "" }), name)
  fs.writeFileSync(file, content)
  return file
}

let expected: unknown

beforeAll(async () => {
  expected = await codeOf(saved("openapi.yaml", CLEAN))
  expect(JSON.stringify(expected)).toContain("for 5 €.")
})

test.each([
  ["a byte-order mark and CRLF", "api.yaml", `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`],
  ["UTF-16", "api.yaml", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
  ["Windows-1252", "api.yaml", Buffer.from(WINDOWS_1252, "latin1")],
  ["an unusual path", "déjà vu/API.YML", CLEAN],
  ["no quotes, and merge keys", "api.yaml", CASUAL],
  ["block style", "api.yaml", dump(load(CLEAN))],
  [
    "JSON with comments and trailing commas",
    "api.JSON",
    `// Notes\n${JSON_TEXT.replace('"Done"', '"Done", /* ! */')}`,
  ],
])("a file with %s gives the same code as a clean one", async (_, name, content) => {
  expect(await codeOf(saved(name, content))).toEqual(expected)
})

test("a URL that needs a header gives the same code as a file", async () => {
  const { url } = await listen((request, response) => {
    response.writeHead(request.headers.authorization === "Bearer open" ? 200 : 401).end(CLEAN)
  })
  await expect(codeOf(`${url}/api`)).rejects.toMatchObject({ diagnostics: [{ code: "download-failed" }] })
  const remoteSpecRequestHeaders = { [url]: { name: "Authorization", value: "Bearer open" } }
  expect(await codeOf(`${url}/api`, { remoteSpecRequestHeaders })).toEqual(expected)
})
