import type { GeneratedFile, Operation } from "@routewright/core"
import { docComment, literal, propertyKey, settleNames } from "@routewright/typescript-codegen"
import type { Generated } from "../../pipeline.ts"
import { fromSrc } from "../scaffold.ts"

const NOT_IMPLEMENTED = "{ throw new HttpError(501) },"

/** A handler for each operation, webhook and security scheme, which all answer 501. */
export function handlerFiles(template: string, output: string, generated: Generated): GeneratedFile[] {
  const { input, options } = generated
  const names = settleNames(input, options)
  const errors = `import { HttpError } from ${literal(`${options.runtimePrefix}${template}-runtime/errors`)}`
  const stubsFor = (operations: readonly Operation[]) =>
    operations
      .map((operation) => {
        const comment = docComment({ description: `${operation.method} ${operation.path}` })
        return `${comment}async ${propertyKey(names.operation(operation).key)}(_input, _respond) ${NOT_IMPLEMENTED}`
      })
      .join("\n\n")

  const schemes = schemesRequiredBy([...input.operations, ...input.webhooks])
  const security = `
    // Each returns the principal that a credential stands for, or false to refuse it.
    export const security = {
      ${schemes.map((name) => `async ${propertyKey(name)}(_request) ${NOT_IMPLEMENTED}`).join("\n\n")}
    } satisfies Partial<Security>`
  const handlers = `${input.operations.length + schemes.length > 0 ? errors : ""}
    import type { Implementation${schemes.length > 0 ? ", Security" : ""} } from ${fromSrc(`${output}/generated`, generated)}

    export const handlers: Implementation = {
      ${stubsFor(input.operations)}
    }
    ${schemes.length > 0 ? security : ""}`
  const webhooks = `${errors}
    import type { WebhooksImplementation } from ${fromSrc(`${output}/${webhooksModuleOf(generated)}`, generated)}

    export const webhookHandlers: WebhooksImplementation = {
      ${stubsFor(input.webhooks)}
    }`

  return [
    { path: "src/handlers.ts", content: handlers },
    ...(input.webhooks.length > 0 ? [{ path: "src/webhook-handlers.ts", content: webhooks }] : []),
  ]
}

/** Those of `x-webhooks` have a file of their own. */
export function webhooksModuleOf({ files }: Generated): "webhooks" | "generated" {
  return files.some(({ path }) => path === "webhooks.ts") ? "webhooks" : "generated"
}

export function schemesRequiredBy(operations: readonly Operation[]): string[] {
  const requirements = operations.flatMap((operation) => operation.security)
  return [...new Set(requirements.flatMap((requirement) => [...requirement.keys()]))]
}
