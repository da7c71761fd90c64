import path from "node:path"
import type { GeneratedFile, Input } from "@routewright/core"
import { docComment, formatFiles, literal, propertyKey, settleNames } from "@routewright/typescript-codegen"
import type { Generated } from "../pipeline.ts"

export interface ProjectSettings {
  readonly input: string
  readonly output: string
  readonly template: string
  readonly schemaBuilder: string
}

/** The config, the server's entry and the handlers: code that is the user's from here on. */
export async function sourceFiles(
  settings: ProjectSettings,
  { input, options }: Generated,
): Promise<readonly GeneratedFile[]> {
  const { runtimePrefix, importExtension } = options
  const fromSrc = (file: string) => {
    const relative = path.posix.relative("src", file) + importExtension
    return literal(relative.startsWith("../") ? relative : `./${relative}`)
  }
  const generated = fromSrc(`${settings.output}/generated`)
  const errors = literal(`${runtimePrefix}${settings.template}-runtime/errors`)
  const schemes = schemesRequiredIn(input)
  const exported = schemes.length > 0 ? "handlers, security" : "handlers"
  const names = settleNames(input, options)

  const config = `import { defineConfig } from "${runtimePrefix === "routewright/" ? "routewright" : "@routewright/cli"}"

    export default defineConfig({
      ${Object.entries(settings).map(([key, value]) => `${key}: ${literal(value)}`)}
    })`

  const server = `import { bootstrap, createRouter } from ${generated}
    import { ${exported} } from ${fromSrc("src/handlers")}

    bootstrap({
      router: createRouter(handlers${schemes.length > 0 ? ", { security }" : ""}),
      port: { host: process.env.HOST, port: Number(process.env.PORT ?? 3000) },
    }).then(({ address }) => console.log(\`Listening on http://localhost:\${address.port}\`))`

  const stubs = input.operations.map((operation) => {
    const comment = docComment({ description: `${operation.method} ${operation.path}` })
    return `${comment}async ${propertyKey(names.operation(operation).key)}(_input, _respond) { throw new HttpError(501) },`
  })
  const security = `
    // Each returns the principal that a credential stands for, or false to refuse it.
    export const security = {
      ${schemes.map((name) => `async ${propertyKey(name)}(_request) { throw new HttpError(501) },`).join("\n\n")}
    } satisfies Partial<Security>`
  const handlers = `${stubs.length > 0 ? `import { HttpError } from ${errors}` : ""}
    import type { Implementation${schemes.length > 0 ? ", Security" : ""} } from ${generated}

    export const handlers: Implementation = {
      ${stubs.join("\n\n")}
    }
    ${schemes.length > 0 ? security : ""}`

  return formatFiles([
    { path: "routewright.config.ts", content: config },
    { path: "src/server.ts", content: server },
    { path: "src/handlers.ts", content: handlers },
  ])
}

function schemesRequiredIn({ operations }: Input): string[] {
  const requirements = operations.flatMap((operation) => operation.security)
  return [...new Set(requirements.flatMap((requirement) => [...requirement.keys()]))]
}
