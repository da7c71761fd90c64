import type { GeneratedFile, Template } from "@routewright/core"
import {
  createProject,
  descriptionFiles,
  formatFiles,
  type Project,
  type TypeScriptOptions,
  xmlFiles,
} from "@routewright/typescript-codegen"
import { clientFiles } from "./files.ts"
import { ROLE } from "./role.ts"
import { senderFiles } from "./senders.ts"

export { type DescriptorOptions, descriptorOf } from "./descriptor.ts"
export { methodNameOf } from "./method.ts"

export const fetchTemplate: Template<TypeScriptOptions> = {
  name: "typescript-fetch",
  async generate(input, options) {
    // No name is reserved, since each of an operation's types has an ending, such as `Input` or `Query`.
    const project = createProject(input, options, ROLE, [])
    return [...(await formatFiles(filesOf(project))), ...descriptionFiles(project)]
  },
}

function* filesOf(project: Project): Generator<GeneratedFile> {
  const { models, options } = project
  yield* clientFiles(project)
  yield* xmlFiles(project)
  yield* models.files({ schemas: options.enableRuntimeResponseValidation ? "all" : "mentioned" })
  if (options.senders) yield* senderFiles(project)
}
