import type { Operation } from "@routewright/core"
import { docComment, literal, propertyKey } from "@routewright/typescript-codegen"
import { needsInput, takesInput } from "./input-type.ts"
import type { ClientModule, ClientProject } from "./project.ts"

export function methodNameOf({ names }: ClientProject, operation: Operation): string {
  const { key } = names.operation(operation)
  // `await` takes any object with a method `then` for a promise, and would call it.
  return key === "then" ? "then_" : key
}

export function methodSignature(module: ClientModule, operation: Operation): string {
  return signatureOf(module, operation, [
    inputParameter(module, operation),
    `options?: ${module.runtimeType("CallOptions")}`,
  ])
}

export function inputParameter({ project }: ClientModule, operation: Operation): string {
  const type = takesInput(operation)
    ? `${project.names.operation(operation).typeName}Input`
    : "Record<string, never>"
  return `input${needsInput(operation) ? "" : "?"}: ${type}`
}

export function signatureOf(
  { project }: ClientModule,
  operation: Operation,
  parameters: readonly string[],
): string {
  const name = methodNameOf(project, operation)
  // Unquoted, `new` would declare a constructor.
  const key = name === "new" ? literal(name) : propertyKey(name)
  return `${docComment(operation)}${key}(${parameters.join(", ")}): Promise<${project.names.operation(operation).typeName}Result>`
}
