import type { Input, Operation } from "@routewright/core"
import { docComment, propertyKey, settleNames } from "@routewright/typescript-codegen"

/** The body of a handler that is yet to be written. */
export const NOT_IMPLEMENTED = "{ throw new HttpError(501) }"

export interface Stub {
  readonly operation: Operation
  /** The handler's name. */
  readonly key: string
  /** A member of an object literal, not yet formatted. */
  readonly code: string
}

/**
 * The operations that a server has handlers for. An API sends its webhooks, so they count only if it has no
 * paths.
 */
export function servedBy({ operations, webhooks }: Input): readonly Operation[] {
  return operations.length > 0 ? operations : webhooks
}

/** A handler that answers 501, for each of `operations`. */
export function stubsFor(input: Input, operations: readonly Operation[]): Stub[] {
  // A handler's name depends on no option.
  const names = settleNames(input, { filenameConvention: "kebab-case" })
  return operations.map((operation) => {
    const { key } = names.operation(operation)
    const comment = docComment({ description: `${operation.method} ${operation.path}` })
    return {
      operation,
      key,
      code: `${comment}async ${propertyKey(key)}(_input, _respond) ${NOT_IMPLEMENTED},`,
    }
  })
}

export function membersOf(stubs: readonly Stub[]): string {
  return stubs.map(({ code }) => code).join("\n\n")
}
