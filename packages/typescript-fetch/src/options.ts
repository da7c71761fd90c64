import type { Operation, SecurityScheme } from "@routewright/core"
import {
  block,
  docComment,
  inline,
  literal,
  type Member,
  member,
  propertyKey,
  schemesUsedBy,
  securitySchemesLiteral,
} from "@routewright/typescript-codegen"
import { methodNameOf } from "./method.ts"
import type { ClientModule, ClientProject } from "./project.ts"
import { ownUrlOf } from "./servers.ts"

/** The module that declares what all clients share. */
export function sharedModuleOf({ input }: ClientProject): string {
  return input.groups.length > 0 ? "api" : "client"
}

/** `ClientOptions`, and the security that it refers to. */
export function optionsDeclarations(module: ClientModule): string[] {
  const { input } = module.project
  const elsewhere = input.operations
    .filter((operation) => ownUrlOf(operation, input) !== undefined)
    .map((operation) => `${propertyKey(methodNameOf(module.project, operation))}?: string | URL | undefined`)

  const members = block([
    needsBaseUrl(module.project) && "/** The description names no server. */\nbaseUrl: string | URL",
    elsewhere.length > 0 &&
      `/** Replaces the servers that these operations have of their own. */\nbaseUrls?: ${block(elsewhere)} | undefined`,
    securityOption(module.project),
  ])
  return [
    ...securityDeclarations(module),
    `export interface ClientOptions extends ${module.runtimeType("CommonOptions")} ${members}`,
  ]
}

export function securityDeclarations(module: ClientModule): string[] {
  const { project } = module
  const schemes = schemesOf(project)
  const credentials = schemes.filter(takesCredential).map((it) => credentialType(module, it))
  return [
    schemes.length > 0
      ? `${project.input.groups.length > 0 ? "export " : ""}const securitySchemes = ${securitySchemesLiteral(schemes)}`
      : "",
    credentials.length > 0
      ? `/** Each credential is sent only to the operations that ask for it. */\nexport interface Security ${block(credentials)}`
      : "",
  ]
}

export function securityOption(project: ClientProject): Member {
  return schemesOf(project).some(takesCredential) && "security?: Security | undefined"
}

/** What the runtime's `Api` says of the schemes that `operations` use. `home` is the module that declares them. */
export function securityMembers(
  module: ClientModule,
  operations: readonly Operation[],
  home: string,
): Member[] {
  const schemes = schemesOf(module.project, operations)
  const tokenUrls = schemes.map((scheme) => {
    const url = tokenUrlOf(scheme)
    return member(scheme.name, url && literal(url))
  })
  return [
    schemes.length > 0 && module.valueFrom(home, "securitySchemes"),
    member("tokenUrls", inline(tokenUrls)),
  ]
}

export function tokenUrlOf(scheme: SecurityScheme): string | undefined {
  const flows = scheme.type === "oauth2" ? scheme.flows : undefined
  return flows?.find((flow) => flow.type === "clientCredentials")?.tokenUrl
}

function schemesOf({ input }: ClientProject, operations = input.operations): SecurityScheme[] {
  const used = schemesUsedBy(operations)
  return input.securitySchemes.filter(({ name }) => used.has(name))
}

/** A client certificate belongs to the connection, and so to the caller's own `fetch`. */
function takesCredential({ type }: SecurityScheme): boolean {
  return type !== "mutualTLS"
}

export function optionsParameter(module: ClientModule): string {
  const type = module.typeFrom(sharedModuleOf(module.project), "ClientOptions")
  return `options${needsBaseUrl(module.project) ? "" : "?"}: ${type}`
}

function needsBaseUrl({ input }: ClientProject): boolean {
  return input.servers.length === 0 && input.operations.some((operation) => operation.servers.length === 0)
}

function credentialType(module: ClientModule, scheme: SecurityScheme): string {
  const isBasic = scheme.type === "http" && scheme.scheme === "basic"
  const value = isBasic ? `<${module.runtimeType("BasicCredential")}>` : ""
  return `${docComment(scheme)}${propertyKey(scheme.name)}?: ${module.runtimeType("Credential")}${value}`
}
