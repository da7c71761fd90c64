// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

import type { GeneratedFile, Operation, Template } from "@routewright/core"
import { loadCodecs, samplesOf } from "@routewright/mock"
import {
  apiFile,
  createServerProject,
  type Draft,
  type Framework,
  formatFiles,
  isSecured,
  literal,
  Module,
  type Project,
  type ServerTemplateOptions,
  xmlFiles,
} from "@routewright/typescript-codegen"
import { factoriesOf } from "./factories.ts"
import { samplesFile } from "./samples-file.ts"

const FRAMEWORK: Framework = {
  name: "typescript-mock",
  runtime: "typescript-mock-runtime",
  mount: (mock) => `${mock}.fetch`,
}

export const mockTemplate: Template<ServerTemplateOptions> = {
  name: FRAMEWORK.name,
  async generate(given, options) {
    // A mock is one object whatever the groups, and a front end receives no webhooks.
    const input = { ...given, groups: [], webhooks: [] }
    const project = createServerProject(input, options, FRAMEWORK, ["Api", "Mock", "MockOptions"])
    const ruleOptions = {
      hasOpenEnums: options.enumExtensibility === "open",
      isOneOfLenient: options.lenientOneOf,
      keepsUnknownProperties: options.unknownProperties === "keep",
    }
    const keyOf = (operation: Operation) => project.names.operation(operation).key
    const samples = samplesOf(input, { ...ruleOptions, codecOf: await loadCodecs(input), keyOf })
    const factories = factoriesOf(project, ruleOptions)
    const files = [await samplesFile(project, samples, factories.samples), factories.file]
    return formatFiles(filesOf(project, files))
  },
}

function* filesOf(
  project: Project<ServerTemplateOptions>,
  others: readonly GeneratedFile[],
): Generator<GeneratedFile | Draft> {
  yield mockFile(project)
  yield* others
  yield apiFile(project, FRAMEWORK)
  yield* xmlFiles(project)
  yield* project.models.files({ schemas: "all" })
}

function mockFile(project: Project<ServerTemplateOptions>): GeneratedFile {
  const module = new Module(project, "mock")
  const from = (name: string) => `from ${literal(module.specifierOf(name))}`
  const handlers = `Partial<${module.typeFrom("generated", "Implementation")}>`
  const security = isSecured(project) ? `<${module.typeFrom("generated", "Security")}>` : ""
  const parts = [module.valueFrom("generated", "api"), module.valueFrom("samples", "samples")]
  return module.toFile([
    `export * ${from("factories")}\nexport type * ${from("generated")}`,
    `/** The API as a \`fetch\`, with no network. An operation without a handler gets a made-up reply. */
    export function createMock(handlers?: ${handlers}, options?: ${module.runtimeType("MockOptions")}${security}): ${module.runtimeType("Mock")} {
      return ${module.runtimeValue("buildMock")}(${parts.join(", ")}, handlers, options)
    }`,
  ])
}
