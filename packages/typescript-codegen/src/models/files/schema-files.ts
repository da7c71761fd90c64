import type { GeneratedFile } from "@routewright/core"
import { Constants } from "../../schemas/constants.ts"
import type { Declaration } from "../../schemas/schema-builder.ts"
import { SchemaWriter } from "../../schemas/schema-writer.ts"
import { SharedScalars } from "../../schemas/shared-scalars.ts"
import { Imports } from "../../syntax/imports.ts"
import type { Variant } from "../catalogue/model.ts"
import type { Home } from "./layout.ts"
import { groupedBy, type Plan, reexports, scopeOf } from "./scope.ts"

const ONCE = `/** Each schema is built on its first use, so that start-up does not pay for it. */
function once<Schema>(build: () => Schema): () => Schema {
  let schema: Schema | undefined
  return () => (schema ??= build())
}`

/** `schemas.ts` and any further schema files, with the variants that `isWanted` accepts. */
export function* schemaFiles(plan: Plan, isWanted: (variant: Variant) => boolean): Generator<GeneratedFile> {
  const { catalogue, layout, options } = plan
  const variants = catalogue.mentions
    .inDependencyOrder()
    .filter((model) => model.hasSchemaName)
    .flatMap((model) => catalogue.variantsOf(model))
    .filter(isWanted)
  // Schemas that only webhooks use come last, since they mention the others.
  const isLate = (variant: Variant) => layout.homeOf(variant.model).index !== "schemas"
  const ordered = [...variants.filter((it) => !isLate(it)), ...variants.filter(isLate)]

  const constants = new Constants(options.schemaBuilder.infersTypes)
  const homes = groupedBy(ordered, (variant) => layout.homeOf(variant.model))
  for (const [home, residents] of homes) {
    yield schemaFile(plan, home, residents, constants)
    if (home.isLazy) yield builtSchemas(plan, home, residents)
  }
  const ofIndex = [...homes.keys()].filter((home) => home.index === "schemas")
  if (ofIndex.every((home) => home.module.startsWith("schemas/"))) {
    const modules = ofIndex.map((home) => home.module).sort()
    yield { path: "schemas.ts", content: reexports(plan, modules) || "export {}\n" }
  }
}

function schemaFile(
  plan: Plan,
  home: Home,
  variants: readonly Variant[],
  constants: Constants,
): GeneratedFile {
  const imports = new Imports()
  const scope = scopeOf(plan, home.module, imports)
  const scalars = home.isLarge ? new SharedScalars() : undefined

  const declarations = variants.map((variant): Declaration => {
    const { name, model, view } = variant
    // A schema that only serves tests such as `not` has no type of its own.
    const typed = view === "asWritten" ? plan.catalogue.variantOf(model, "response") : variant
    const typeName = () => scope.typeName(typed)
    const types = plan.options.schemaBuilder.infersTypes ? scope.typeWriter(typed.view, false) : undefined
    const isDirect = (other: Variant) =>
      !plan.layout.areTangled(model, other.model) && constants.canMention(other.name)
    const source = new SchemaWriter({
      scalars,
      ...scope.schemaContext(view, isDirect),
      typeOf: (schema) => (schema === model.schema ? typeName() : types?.mention(schema)),
    }).define(model.schema)
    constants.add(name, source)
    return { name: `s_${name}`, source, typeName, isLazy: home.isLazy }
  })
  const statements = [
    home.isLazy && ONCE,
    scalars?.statements(),
    ...scope.syntax.declare(declarations),
  ].filter(Boolean)
  return { path: `${home.module}.ts`, content: `${imports.render()}\n${statements.join("\n\n")}\n` }
}

/**
 * The index of a lazy module. The server does not import it, so only a program that does pays for building
 * every schema.
 */
function builtSchemas({ options }: Plan, home: Home, variants: readonly Variant[]): GeneratedFile {
  const statements = variants.map(({ name }) => `export const s_${name} = build.s_${name}()\n`)
  const content = `import * as build from "./${home.module}${options.importExtension}"\n\n${statements.join("")}`
  return { path: `${home.index}.ts`, content }
}
