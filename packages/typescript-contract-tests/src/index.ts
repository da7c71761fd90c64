// Only for Routewright's own packages. Programs import from `routewright` or a runtime.

import type { GeneratedFile, Operation, Template } from "@routewright/core"
import {
  block,
  type ClientTemplateOptions,
  createProject,
  formatFiles,
  inline,
  literal,
  Module,
  member,
  type Project,
  securitySchemesLiteral,
  xmlFiles,
} from "@routewright/typescript-codegen"
import { descriptorOf, methodNameOf } from "@routewright/typescript-fetch"
import { Planner } from "./planner.ts"
import { sourceOf } from "./source.ts"

export const contractTestsTemplate: Template<ClientTemplateOptions> = {
  name: "typescript-contract-tests",
  generate(input, options) {
    const traits = {
      kind: "client",
      runtime: "typescript-contract-tests-runtime",
      spreadsModels: true,
      keepsText: true,
    } as const
    const project = createProject(input, judging(options), traits, [])
    return formatFiles(filesOf(project))
  },
}

/**
 * The options for the tests' schemas. They check answers as strictly as a server does, and drop only
 * `writeOnly` properties.
 */
function judging(options: ClientTemplateOptions): ClientTemplateOptions {
  const bigIntegers = Object.entries(options.typeMappings ?? {}).filter(([, type]) => type === "bigint")
  return {
    ...options,
    enableRuntimeResponseValidation: true,
    enumExtensibility: options.enumExtensibility ?? "closed",
    unknownProperties: "keep",
    typeMappings: { ...Object.fromEntries(bigIntegers), int64: "bigint" },
    senders: false,
  }
}

function* filesOf(project: Project<ClientTemplateOptions>): Generator<GeneratedFile> {
  const { input, options, names, models } = project
  const ruleOptions = {
    hasOpenEnums: options.enumExtensibility === "open",
    isOneOfLenient: options.lenientOneOf,
  }
  const planner = new Planner(input, ruleOptions, (operation) => methodNameOf(project, operation))
  if (input.groups.length === 0) yield testFile(project, "contract", input.operations, planner)
  for (const group of input.groups)
    yield testFile(project, names.group(group).fileName, group.operations, planner)
  yield apiFile(project)
  yield* xmlFiles(project)
  yield* models.files({ schemas: "mentioned" })
}

function testFile(
  project: Project<ClientTemplateOptions>,
  name: string,
  operations: readonly Operation[],
  planner: Planner,
): GeneratedFile {
  const module = new Module(project, `${name}.test`)
  // DELETE operations run last, so that the others still find their resources.
  const ordered = operations.toSorted((a, b) => Number(a.method === "DELETE") - Number(b.method === "DELETE"))
  const suites = ordered.map((it) => member(methodNameOf(project, it), sourceOf(planner.suiteOf(it), module)))
  const call = `${module.runtimeValue("testOperations", "tests")}(vitest, ${module.valueFrom("api", "api")}, ${block(suites)})`
  const { path, content } = module.toFile([call])
  return { path, content: `import * as vitest from "vitest"\n${content}` }
}

function apiFile(project: Project<ClientTemplateOptions>): GeneratedFile {
  const module = new Module(project, "api")
  const { operations, securitySchemes } = project.input
  const tokenUrls = securitySchemes.map((scheme) => {
    const url = ("flows" in scheme ? scheme.flows : [])?.find(
      (it) => it.type === "clientCredentials",
    )?.tokenUrl
    return member(scheme.name, url && literal(url))
  })
  const members = [
    module.models.library(),
    member("securitySchemes", securitySchemes.length > 0 && securitySchemesLiteral(securitySchemes)),
    member("tokenUrls", inline(tokenUrls)),
    member(
      "setsCookies",
      inline(operations.map((it) => member(methodNameOf(project, it), cookieStatuses(it)))),
    ),
    member(
      "operations",
      block(operations.map((it) => descriptorOf(module, it, { convertsRequests: false }))),
    ),
  ]
  return module.toFile([`export const api: ${module.runtimeType("Api", "tests")} = ${block(members)}`])
}

/** The responses that require `Set-Cookie`, if there are any. */
function cookieStatuses({ responses }: Operation): string | undefined {
  const setting = responses.filter(({ headers }) =>
    headers.some((it) => it.name === "set-cookie" && it.required),
  )
  return setting.length > 0 ? literal(setting.map((it) => it.status)) : undefined
}
