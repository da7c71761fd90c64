import { defaultUrlOf, type Input, type Operation, type Server, type ServerVariable } from "@routewright/core"
import { block, docComment, inline, literal, member, propertyKey } from "@routewright/typescript-codegen"
import type { ClientModule } from "./project.ts"

/**
 * An operation's own server. One that only repeats the description's is ignored, so that `baseUrl` still
 * applies.
 */
export function ownUrlOf({ servers }: Operation, input: Input): string | undefined {
  return servers[0]?.url === input.servers[0]?.url && defaultUrlOf(servers) === defaultUrlOf(input.servers)
    ? undefined
    : defaultUrlOf(servers)
}

export function serverDeclarations(module: ClientModule): string[] {
  const { servers, operations } = module.project.input
  const byUrl = new Map<string, Server>()
  for (const server of [...servers, ...operations.flatMap((operation) => operation.servers)]) {
    if (!byUrl.has(server.url)) byUrl.set(server.url, server)
  }
  if (byUrl.size === 0) return []

  const all = [...byUrl.values()]
  const types = all.map(
    (server) =>
      `${docComment(server)}${literal(server.url)}: ${inline(server.variables.map(variableType)) ?? "never"}`,
  )
  const defaults = all.map(({ url, variables }) =>
    member(url, inline(variables.map((variable) => member(variable.name, literal(variable.default))))),
  )
  return [
    `/** The variables of each server, by its URL. */\nexport interface Servers ${block(types)}`,
    `/** Makes a \`baseUrl\` of one of the \`Servers\`. Variables that are left out take their defaults. */
    export const serverUrl = /* @__PURE__ */ ${module.runtimeValue("buildServerUrl")}<Servers>(${inline(defaults) ?? ""})`,
  ]
}

function variableType(variable: ServerVariable): string {
  const { name, values } = variable
  const type = values?.length
    ? [...new Set([...values, variable.default])].map(literal).join(" | ")
    : "string"
  return `${docComment(variable)}${propertyKey(name)}?: ${type} | undefined`
}
