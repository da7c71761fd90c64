import type { GeneratedFile, Input, Operation } from "@routewright/core"
import { literal } from "@routewright/typescript-codegen"
import { servedBy, stubsFor } from "../../stubs/stubs.ts"
import { basePathOf, docsPathOf } from "./paths.ts"
import type { ServerProject } from "./project.ts"

interface Probe {
  readonly title: string
  readonly method: string
  readonly path: string
  readonly status: number
}

const runner: GeneratedFile = {
  path: "run-tests.mjs",
  content: `// Runs every *.test.ts in src. Neither Node 20 nor the shell of Windows would expand a pattern.
import { spawnSync } from "node:child_process"
import { readdirSync } from "node:fs"

const tests = readdirSync("src", { recursive: true }).filter((file) => file.endsWith(".test.ts"))
const args = ["--import", "tsx", "--test", ...process.argv.slice(2), ...tests.map((file) => \`src/\${file}\`)]
process.exitCode = spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1
`,
}

/** The first tests, and the script that finds them. */
export function testFiles(project: ServerProject): GeneratedFile[] {
  const { title, method, path, status } = probeFor(project.input)
  const alone = handlerTest(project.input)
  const content = `import assert from "node:assert/strict"
    import { test } from "node:test"
    import { ${alone ? "callHandler, " : ""}fetchOf } from ${project.runtime("testing")}
    import { appOptions } from ${project.own("app-options")}
    import { createApp } from ${project.generated(project.entry)}
    ${alone ? `import { handlers } from ${project.own("handlers")}` : ""}

    const fetch = fetchOf(createApp(appOptions))

    test(${literal(title)}, async () => {
      const response = await fetch(${literal(path)}, { method: ${literal(method)} })
      assert.equal(response.status, ${status})
    })

    ${alone ?? ""}`
  return [{ path: "src/server.test.ts", content }, runner]
}

/** Shows how to call a handler alone, with one that needs no input. */
function handlerTest(input: Input): string | undefined {
  const successOf = ({ responses }: Operation) =>
    responses.find(({ status }) => /^2\d\d$/.test(status))?.status
  const simple = servedBy(input).filter(
    (it) => it.parameters.length + it.security.length === 0 && !it.body && successOf(it),
  )
  const stub = stubsFor(input, simple).find(({ key }) => /^[a-z]\w*$/i.test(key))
  if (!stub) return undefined
  const status = successOf(stub.operation)
  return `test("${stub.key} answers ${status}", { skip: "until its handler is written" }, async () => {
    const reply = await callHandler(handlers.${stub.key}, {})
    assert.equal(reply.status, ${status})
  })`
}

/**
 * A request that is refused before any handler, so that its test still passes once the handlers are written.
 */
function probeFor(input: Input): Probe {
  const plain = servedBy(input).filter(
    (it) => /^(GET|POST|PUT|PATCH|DELETE)$/.test(it.method) && /^(\/[\w-]+)+$/.test(it.path),
  )
  const probe = ({ method, path }: Operation, what: string, status: number) => ({
    title: `${method} ${path} refuses a request without ${what}`,
    method,
    path: basePathOf(input) + path,
    status,
  })
  const secured = plain.find(({ security }) => security.length > 0 && security.every((it) => it.size > 0))
  if (secured) return probe(secured, "credentials", 401)
  const posted = plain.find(
    ({ security, body }) =>
      security.length === 0 && body?.required && body.content.every((it) => it.kind === "json"),
  )
  if (posted) return probe(posted, "a body", 400)
  return {
    title: "serves its description",
    method: "GET",
    path: `${docsPathOf(input)}/openapi.json`,
    status: 200,
  }
}
