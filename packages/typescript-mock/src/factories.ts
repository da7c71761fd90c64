import { isDeepStrictEqual } from "node:util"
import { dereference, type GeneratedFile, type RuleOptions, type Schema, typesOf } from "@routewright/core"
import {
  Module,
  Namespace,
  type Project,
  pascalCase,
  type ServerTemplateOptions,
} from "@routewright/typescript-codegen"
import { Missing } from "@routewright/typescript-mock-runtime/server"
import { Values } from "@routewright/values"
import type { NamedSample } from "./samples-file.ts"

export interface Factories {
  readonly file: GeneratedFile
  /** What the file imports from `samples.ts`. */
  readonly samples: readonly NamedSample[]
}

const VIEWS = ["response", "request", "patch"] as const

/**
 * `factories.ts`, with a function for each model type. A model has several types if it differs in requests.
 */
export function factoriesOf(project: Project<ServerTemplateOptions>, ruleOptions: RuleOptions): Factories {
  const module = new Module(project, "factories")
  const requests = new Values({
    ...ruleOptions,
    side: "request",
    rechecksRequests: project.input.rechecksRequests,
  })
  const responses = new Values({ ...ruleOptions, side: "response" })
  const names = new Namespace()
  const declarations = new Map<string, string>()
  const samples: NamedSample[] = []

  // Skip the models of `x-webhooks`: they can be far larger than the API's, and a front end does not use
  // them.
  for (const target of project.input.schemas.filter((it) => !it.fromExtension)) {
    const schema = { kind: "ref", target } as const
    for (const view of VIEWS) {
      const type = module.models.type(schema, view)
      if (declarations.has(type)) continue
      const model = type.replace(/^t_/, "")
      const values = valuesOf(schema, view === "response" ? responses : requests)
      const own = values.map((value) => ({ name: names.claim(`v_${model}`), value }))
      const calls = own.map(({ name }) => `${module.valueFrom("samples", name)}()`)
      const parts = [module.models.library(), module.models.schema(schema, view), `[${calls.join(", ")}]`]
      const name = names.claim(`mock${pascalCase(model)}`)
      samples.push(...own)
      declarations.set(
        type,
        `export function ${name}(overrides?: ${module.runtimeType("Overrides")}<${type}>): ${type} {
          return ${module.runtimeValue("buildModel")}<${type}>(${parts.join(", ")}, overrides)
        }`,
      )
    }
  }
  return { file: module.toFile(declarations.size > 0 ? [...declarations.values()] : ["export {}"]), samples }
}

/** The usual value, and for a union one of each other branch, since overrides may ask for any. */
function valuesOf(schema: Schema, values: Values): unknown[] {
  const usual = values.fitting(schema)
  if (!usual.ok) return [new Missing(usual.reason)]
  const found = [usual.value]
  for (const accepts of branchTestsOf(dereference(schema), values)) {
    const other = values.fitting(schema, { accepts })
    if (other.ok && !found.some((it) => isDeepStrictEqual(it, other.value))) found.push(other.value)
  }
  return found
}

function branchTestsOf(schema: Schema, values: Values): ((value: unknown) => boolean)[] {
  if (schema.kind === "tagged")
    return schema.cases.map((it) => (value) => it.tags.includes(Object(value)[schema.property]))
  // Only object branches need a sample, since an override replaces any other value as a whole.
  const branches = schema.kind === "union" ? schema.branches.filter((it) => typesOf(it).has("object")) : []
  return branches.map((branch) => (value) => values.valid(branch, value) !== undefined)
}
