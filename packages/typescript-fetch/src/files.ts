import { defaultUrlOf, type GeneratedFile, type Operation } from "@routewright/core"
import { block, docComment, inline, literal, Module, member } from "@routewright/typescript-codegen"
import type { Tables } from "./conversions/tables.ts"
import { descriptorOf, readsExactly } from "./descriptor.ts"
import { featuresOf } from "./features.ts"
import { inputDeclarations } from "./input-type.ts"
import { methodSignature } from "./method.ts"
import { optionsDeclarations, optionsParameter, securityMembers, sharedModuleOf } from "./options.ts"
import type { ClientModule, ClientProject } from "./project.ts"
import { resultDeclaration } from "./result-type.ts"
import { serverDeclarations } from "./servers.ts"

export function clientFiles(project: ClientProject, tables: Tables): GeneratedFile[] {
  const { input, names } = project
  const shared = new Module(project, sharedModuleOf(project))
  const helpers = `export { isStatusError, unwrap } from ${literal(project.runtime)}`
  const common = [helpers, ...serverDeclarations(shared), ...optionsDeclarations(shared)]
  if (input.groups.length === 0) {
    return [shared.toFile([...common, ...clientDeclarations(shared, tables, input.operations, "Client")])]
  }

  const groups = input.groups.map((group) => {
    const { typeName, fileName } = names.group(group)
    return { operations: group.operations, client: `${typeName}Client`, module: `clients/${fileName}` }
  })
  const groupFiles = groups.map(({ operations, client, module: name }) => {
    const module = new Module(project, name)
    return module.toFile([
      ...clientDeclarations(module, tables, operations, client),
      `export { create${client} as createClient, type ${client} as Client }`,
    ])
  })
  return [wholeClientFile(project, groups), shared.toFile(common), ...groupFiles]
}

function clientDeclarations(
  module: ClientModule,
  tables: Tables,
  operations: readonly Operation[],
  client: string,
): string[] {
  const { input, options } = module.project
  const validates = options.enableRuntimeResponseValidation
  const baseUrl = defaultUrlOf(input.servers)
  const api = inline([
    "operations",
    member("baseUrl", baseUrl && literal(baseUrl)),
    ...securityMembers(module, operations, sharedModuleOf(module.project)),
    validates && module.models.library(),
    validates && input.omitsNulls && "omitsNulls: true",
  ])
  const methods = operations.map((operation) => methodSignature(module, operation))
  const descriptors = operations.map((operation) => descriptorOf(module, operation, { tables }))
  const features = [
    ...featuresOf(operations, input),
    ...(validates ? ["validation"] : []),
    ...(tables.areUsedIn(module) ? ["conversions"] : []),
    ...(operations.some((it) => readsExactly(module.project, it, tables)) ? ["exactIntegers"] : []),
  ]
  const imported = [
    module.runtimeValue("host", "host"),
    ...features.sort().map((name) => module.runtimeValue(name, "features")),
  ]
  return [
    ...operations.flatMap((it) => [...inputDeclarations(module, it), resultDeclaration(module, it)]),
    `${docComment({ summary: input.title })}export interface ${client} {\n${methods.join("\n")}\n}`,
    `const operations: ${module.runtimeType("Operations")} = ${block(descriptors)}`,
    `export function create${client}(${optionsParameter(module)}): ${client} {
      return ${module.runtimeValue("buildClientWith")}([${imported.join(", ")}], ${api}, options)
    }`,
  ]
}

function wholeClientFile(
  project: ClientProject,
  groups: readonly { client: string; module: string }[],
): GeneratedFile {
  const module = new Module(project, "client")
  const exported = [sharedModuleOf(project), ...groups.map((group) => group.module)]
  const types = groups.map((group) => module.typeFrom(group.module, group.client))
  const clients = groups.map(
    (group) => `...${module.valueFrom(group.module, `create${group.client}`)}(options)`,
  )
  return module.toFile([
    exported.map((name) => `export * from ${literal(module.specifierOf(name))}`).join("\n"),
    `export interface Client extends ${types.join(", ")} {}`,
    `/** Has every operation. For a smaller bundle, import one group's client from \`clients/\`. */
    export function createClient(${optionsParameter(module)}): Client {
      return ${block(clients)}
    }`,
  ])
}
