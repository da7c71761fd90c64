import type { Template } from "@routewright/core"
import { createProject, formatFiles, type TypeScriptOptions } from "@routewright/typescript-codegen"
import { clientFiles } from "./files.ts"

export const fetchTemplate: Template<TypeScriptOptions> = {
  name: "typescript-fetch",
  generate(input, options) {
    // No name is reserved, since each of an operation's types ends in `Input` or `Result`.
    const project = createProject(input, options, { kind: "client", runtime: "typescript-fetch-runtime" }, [])
    const { models } = project
    const schemas = options.enableRuntimeResponseValidation ? [models.schemasFile()] : []
    return formatFiles([...clientFiles(project), models.modelsFile(), ...schemas])
  },
}
