import { type GeneratedFile, listedValuesOf } from "@routewright/core"
import { Imports } from "../../syntax/imports.ts"
import { docComment, literal, propertyKey } from "../../syntax/literals.ts"
import type { Model, Variant } from "../catalogue/model.ts"
import { exactValuesOf } from "../mappings.ts"
import { groupedBy, type Plan, reexports, scopeOf } from "./scope.ts"

/** `models.ts` and any further type files. */
export function* typeFiles(plan: Plan): Generator<GeneratedFile> {
  const modules = groupedBy(plan.catalogue.models, (model) => plan.layout.typesOf(model))
  if (!modules.has("models")) {
    const parts = [...modules.keys()].filter((module) => module.startsWith("models/"))
    yield { path: "models.ts", content: reexports(plan, parts) || "export {}\n" }
  }
  for (const [module, models] of modules) yield typeFile(plan, module, models)
}

function typeFile(plan: Plan, module: string, models: readonly Model[]): GeneratedFile {
  const imports = new Imports()
  const scope = scopeOf(plan, module, imports)
  const statements = models
    .flatMap((model) => plan.catalogue.variantsOf(model))
    .filter((variant) => variant.view !== "asWritten")
    .map((variant) => {
      const { schema } = variant.model
      const comment = docComment({
        description: schema.description ?? schema.title,
        deprecated: schema.deprecated,
      })
      const type = scope.typeWriter(variant.view, true).define(schema)
      return `${comment}export type t_${variant.name} = ${type}\n${namedValues(plan, variant)}`
    })
  return { path: `${module}.ts`, content: `${imports.render()}\n${statements.join("\n")}` }
}

/**
 * For an enum with named values: an object of those values under the type's name, as TypeScript's `enum` has.
 */
function namedValues({ schemaDecisions }: Plan, { name, model: { schema }, view }: Variant): string {
  if (schema.kind !== "enum" || !schema.names) return ""
  const exact =
    schemaDecisions[view].mappings.of(schema) === "bigint" ? exactValuesOf(schema) : listedValuesOf(schema)
  const entries = [...schema.names].map(([key, value], index) => {
    // Neighbouring integers beyond 2^53 round to the same number, so only their position tells them apart.
    const place = schema.values[index] === value ? index : schema.values.indexOf(value)
    return `${propertyKey(key)}: ${literal(exact[place] ?? value)}`
  })
  return `\nexport const t_${name} = {\n${entries.join(",\n")}\n} as const\n`
}
