import type { GeneratedFile, Input, Operation } from "@routewright/core"
import { literal } from "@routewright/typescript-codegen"
import type { Generated } from "../../pipeline.ts"
import { fromSrc } from "../scaffold.ts"
import { basePathOf, docsPathOf } from "./paths.ts"

interface Probe {
  readonly title: string
  readonly method: string
  readonly path: string
  readonly status: number
}

export function testFile(output: string, generated: Generated): GeneratedFile {
  const { title, method, path, status } = probeFor(generated.input)
  const content = `import assert from "node:assert/strict"
    import { test } from "node:test"
    import { appOptions } from ${fromSrc("src/app-options", generated)}
    import { bootstrap } from ${fromSrc(`${output}/generated`, generated)}

    test(${literal(title)}, async (t) => {
      const { address, close } = await bootstrap({ ...appOptions, port: { host: "127.0.0.1", port: 0 } })
      t.after(() => close())

      const url = new URL(${literal(path)}, \`http://127.0.0.1:\${address.port}\`)
      const response = await fetch(url, { method: ${literal(method)} })
      assert.equal(response.status, ${status})
    })`
  return { path: "src/server.test.ts", content }
}

/** A request that reaches no handler, so that its test goes on passing as they are written. */
function probeFor(input: Input): Probe {
  const plain = input.operations.filter(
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
