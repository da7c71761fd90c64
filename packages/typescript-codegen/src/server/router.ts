import type { Operation } from "@routewright/core"
import { block, inline } from "../operations/members.ts"
import { schemesUsedBy } from "../operations/parts.ts"
import { docComment, propertyKey } from "../syntax/literals.ts"
import { descriptorOf } from "./descriptor.ts"
import { handlerType } from "./handler-type.ts"
import { type Section, sharedModuleOf } from "./layout.ts"
import { optionsParameter } from "./security.ts"
import type { ServerModule } from "./server-module.ts"

export interface RouterStyle {
  /** The sentence that documents the factory. */
  readonly summary: string
  /** A group's descriptors are exported, and its router knows the routes of the other groups. */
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
    // The whole description is on the handler's type, but an editor shows only this on the key.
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
export function apiLiteral(module: ServerModule, section: Section, isGrouped = false): string | undefined {
  const { input, options } = module.project
  const shared = (name: string) => module.valueFrom(sharedModuleOf(module.project), name)
  return inline([
    module.models.library(),
    schemesUsedBy(section.operations).size > 0 && shared("securitySchemes"),
    section.descriptors === "operations" ? "operations" : `operations: ${section.descriptors}`,
    isGrouped && shared("allRoutes"),
    input.omitsNulls && "omitsNulls: true",
    Object.keys(options.typeMappings ?? {}).length > 0 && "mapsTypes: true",
  ])
}

export function factoryDeclaration(
  module: ServerModule,
  section: Section,
  { summary, isGrouped }: RouterStyle,
): string {
  const api = apiLiteral(module, section, isGrouped)
  const parameters = `implementation: ${module.applied(section.implementation)}, ${optionsParameter(module, section.operations)}`
  return `${docComment({ summary })}export function ${module.generic(section.factory)}(${parameters}): ${module.applied(module.runtimeType("Router"))} {
    return ${module.runtimeValue("buildRouter")}(${api}, implementation, options)
  }`
}
