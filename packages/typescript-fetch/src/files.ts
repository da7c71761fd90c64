import type { GeneratedFile, Operation } from "@routewright/core"
import {
  block,
  docComment,
  inline,
  literal,
  Module,
  member,
  type Project,
} from "@routewright/typescript-codegen"
import { descriptorOf, schemasOf } from "./descriptor.ts"
import { inputDeclarations } from "./input-type.ts"
import { methodSignature } from "./method.ts"
import { optionsDeclarations, optionsParameter, securityMembers, sharedModuleOf } from "./options.ts"
import { resultDeclaration } from "./result-type.ts"
import { defaultUrlOf, serverDeclarations } from "./servers.ts"

export function clientFiles(project: Project): GeneratedFile[] {
  const { input, names } = project
  const shared = new Module(project, sharedModuleOf(project))
  const common = [...serverDeclarations(shared), ...optionsDeclarations(shared)]
  if (input.groups.length === 0) {
    return [shared.toFile([...common, ...clientDeclarations(shared, input.operations, "Client")])]
  }

  const groups = input.groups.map((group) => {
    const { typeName, fileName } = names.group(group)
    return { operations: group.operations, client: `${typeName}Client`, module: `clients/${fileName}` }
  })
  const groupFiles = groups.map(({ operations, client, module: name }) => {
    const module = new Module(project, name)
    return module.toFile([
      ...clientDeclarations(module, operations, client),
      `export { create${client} as createClient, type ${client} as Client }`,
    ])
  })
  return [wholeClientFile(project, groups), shared.toFile(common), ...groupFiles]
}

function clientDeclarations(module: Module, operations: readonly Operation[], client: string): string[] {
  const { input, options, models } = module.project
  const validates = options.enableRuntimeResponseValidation
  const converts = !validates && operations.flatMap(schemasOf).some((schema) => models.holdsMapping(schema))
  const baseUrl = defaultUrlOf(input.servers)
  const api = inline([
    "operations",
    member("baseUrl", baseUrl && literal(baseUrl)),
    ...securityMembers(module, operations, sharedModuleOf(module.project)),
    (validates || converts) && module.models.library(),
    converts && "trustsResponses: true",
  ])
  const methods = operations.map((operation) => methodSignature(module, operation))
  const descriptors = operations.map((operation) => descriptorOf(module, operation))
  return [
    ...operations.flatMap((it) => [...inputDeclarations(module, it), resultDeclaration(module, it)]),
    `${docComment({ summary: input.title })}export interface ${client} {\n${methods.join("\n")}\n}`,
    `const operations: ${module.runtimeType("Operations")} = ${block(descriptors)}`,
    `export function create${client}(${optionsParameter(module)}): ${client} {
      return ${module.runtimeValue("buildClient")}(${api}, options)
    }`,
  ]
}

function wholeClientFile(
  project: Project,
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
