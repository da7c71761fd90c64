import type { Operation } from "@routewright/core"
import { block, inline } from "../operations/members.ts"
import { schemesUsedBy } from "../operations/parts.ts"
import { docComment, propertyKey } from "../syntax/literals.ts"
import { hasAllRoutes } from "./all-routes.ts"
import { descriptorOf } from "./descriptor.ts"
import { handlerType } from "./handler-type.ts"
import { type Section, sharedModuleOf } from "./layout.ts"
import { optionsParameter, securityHandlersType } from "./security.ts"
import type { ServerModule } from "./server-module.ts"

export interface RouterStyle {
  /** The sentence that documents the factory. */
  readonly summary: string
  /** A group's descriptors are exported. */
  readonly isGrouped?: boolean
}

/** All that a section declares: handler types, their implementation, descriptors and the factory. */
export function* sectionDeclarations(
  module: ServerModule,
  section: Section,
  style: RouterStyle,
): Generator<string> {
  yield* operationDeclarations(module, section, style)
  yield factoryDeclaration(module, section, style)
}

/** A section's handler types, their implementation and the descriptors. */
export function* operationDeclarations(
  module: ServerModule,
  section: Section,
  style: Pick<RouterStyle, "isGrouped"> = {},
): Generator<string> {
  for (const operation of section.operations) yield handlerType(module, operation)
  yield implementationDeclaration(module, section, (it) => module.project.names.operation(it).typeName)
  const descriptors = block(section.operations.map((operation) => descriptorOf(module, operation)))
  const type = module.runtimeType("Operations")
  yield `${style.isGrouped ? "export " : ""}const ${section.descriptors}: ${type} = ${descriptors}`
}

export function implementationDeclaration(
  module: ServerModule,
  { operations, implementation }: Section,
  typeOf: (operation: Operation) => string,
): string {
  const { project } = module
  const method = project.options.serverImplementationMethod
  const members = operations.map((operation) => {
    const { key } = project.names.operation(operation)
    const type = module.applied(typeOf(operation))
    // The handler's type has the full description, but an editor shows only the key's comment here.
    const comment = docComment({ summary: operation.summary, deprecated: operation.deprecated })
    if (method !== "abstract-class") return `${comment}${propertyKey(key)}: ${type}\n`
    // A class can have this property under a computed key only.
    const name = key === "constructor" ? '["constructor"]' : propertyKey(key)
    return `${comment}abstract ${name}: ${type};\n`
  })
  const name = module.generic(implementation)
  const heads = {
    type: `type ${name} =`,
    interface: `interface ${name}`,
    "abstract-class": `abstract class ${name}`,
  }
  return `export ${heads[method]} {\n${members.join("")}}`
}

/** The `Api` that a runtime serves the section from. */
export function apiLiteral(module: ServerModule, section: Section): string | undefined {
  const { input } = module.project
  const shared = (name: string) => module.valueFrom(sharedModuleOf(module.project), name)
  return inline([
    module.models.library(),
    schemesUsedBy(section.operations).size > 0 && shared("securitySchemes"),
    section.descriptors === "operations" ? "operations" : `operations: ${section.descriptors}`,
    section.operations !== input.webhooks && hasAllRoutes(input) && shared("allRoutes"),
    input.omitsNulls && "omitsNulls: true",
    input.rechecksRequests && "rechecksRequests: true",
    module.project.models.mapsTypes && "mapsTypes: true",
  ])
}

/**
 * The router factory, with two overloads. The usual one comes last, since `Parameters<>` and compile errors
 * use the last.
 */
export function factoryDeclaration(module: ServerModule, section: Section, { summary }: RouterStyle): string {
  const { factory, operations } = section
  const all = module.applied(section.implementation)
  const router = module.applied(module.runtimeType("Router"))
  const options = module.applied(module.runtimeType("RouterOptions"))
  const some = `${module.runtimeType("SomeHandlers")}<${all}, Given>`
  const optionsArguments = [options, all, "Given", securityHandlersType(module, operations)].filter(Boolean)
  const partial = `${module.runtimeType("PartialOptions")}<${optionsArguments.join(", ")}>`
  const generic = module.generic(factory)
  const withGiven = generic === factory ? `${factory}<Given>` : generic.replace(/>$/, ", Given = unknown>")
  return `/** Serves the operations that have a handler. \`missingHandlers\` says what becomes of the others. */
  export function ${withGiven}(implementation: ${some}, options: ${partial}): ${router}
  ${docComment({ summary })}export function ${generic}(implementation: ${all}, ${optionsParameter(module, operations)}): ${router}
  export function ${generic}(implementation: object, options?: ${options}): ${router} {
    return ${module.runtimeValue("buildRouter")}(${apiLiteral(module, section)}, implementation, options)
  }`
}
