// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

import type { GeneratedFile, Template } from "@routewright/core"
import {
  type ClientTemplateOptions,
  createProject,
  descriptionFiles,
  formatFiles,
  Module,
  xmlFiles,
} from "@routewright/typescript-codegen"
import { Tables } from "./conversions/tables.ts"
import { descriptorOf } from "./descriptor.ts"
import { clientFiles } from "./files.ts"
import type { ClientProject } from "./project.ts"
import { queriesFile } from "./queries.ts"
import { senderFiles } from "./senders.ts"
import { TRAITS } from "./traits.ts"

export { type DescriptorOptions, descriptorOf } from "./descriptor.ts"
export { methodNameOf } from "./method.ts"

export const fetchTemplate: Template<ClientTemplateOptions> = {
  name: "typescript-fetch",
  async generate(input, options) {
    // No name is reserved, since each of an operation's types has an ending, such as `Input` or `Query`.
    const closesSentEnums = options.closesSentEnums || options.emitSchemas
    const project = createProject(input, { ...options, closesSentEnums }, TRAITS, [])
    return formatFiles(filesOf(project))
  },
}

function* filesOf(project: ClientProject): Generator<GeneratedFile> {
  const { models, options } = project
  const tables = new Tables(project)
  yield* clientFiles(project, tables)
  if (options.emitQueries) yield queriesFile(project, tables)
  yield* tables.files()
  yield* xmlFiles(project)
  if (!options.omitsUnusedSchemas) mentionMappedSchemas(project)
  const schemas = options.emitSchemas
    ? "forms"
    : options.enableRuntimeResponseValidation
      ? "all"
      : "mentioned"
  yield* models.files({ schemas })
  if (options.senders) yield* senderFiles(project)
  yield* descriptionFiles(project)
}

/**
 * Released programs may import the schemas that hold a type mapping, although the client no longer uses them.
 */
function mentionMappedSchemas(project: ClientProject): void {
  if (Object.keys(project.options.typeMappings ?? {}).length === 0) return
  const discarded = new Module(project, "client")
  for (const operation of project.input.operations) descriptorOf(discarded, operation)
}
