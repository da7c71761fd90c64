import type { Operation } from "@routewright/core"
import { docComment, literal, type Module, type Project, propertyKey } from "@routewright/typescript-codegen"
import { needsInput, takesInput } from "./input-type.ts"

export function methodNameOf({ names }: Project, operation: Operation): string {
  const { key } = names.operation(operation)
  // `await` takes any object with a method `then` for a promise, and would call it.
  return key === "then" ? "then_" : key
}

/** `destination` is the parameter that a sender has before its input. */
export function methodSignature(module: Module, operation: Operation, destination?: string): string {
  const { typeName } = module.project.names.operation(operation)
  const name = methodNameOf(module.project, operation)
  const inputType = takesInput(operation) ? `${typeName}Input` : "Record<string, never>"
  const parameters = [
    ...(destination ? [destination] : []),
    `input${needsInput(operation) ? "" : "?"}: ${inputType}`,
    `options?: ${module.runtimeType(destination ? "SendOptions" : "CallOptions")}`,
  ]
  // Unquoted, `new` would declare a constructor.
  const key = name === "new" ? literal(name) : propertyKey(name)
  return `${docComment(operation)}${key}(${parameters.join(", ")}): Promise<${typeName}Result>`
}
