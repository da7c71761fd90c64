import type { Api, Operation } from "../descriptor.ts"
import { Endpoint, type ErrorClass } from "../endpoint.ts"
import { HttpError } from "../errors.ts"
import type { CommonRouterOptions } from "../options.ts"
import { settleSecurity } from "../security/handlers.ts"
import { hasMethod } from "../values.ts"

/** One for each operation that the router answers, in the description's order. */
export function createEndpoints(
  api: Api,
  implementation: object,
  options: CommonRouterOptions<unknown>,
  errorClass: ErrorClass,
  keepsJson: boolean,
): Endpoint[] {
  const all = Object.entries(api.operations)
  const missing = new Set(all.map(([key]) => key).filter((key) => !hasMethod(implementation, key)))
  if (missing.size > 0 && options.missingHandlers === undefined) {
    throw new TypeError(
      `The implementation has no handler for ${[...missing].join(", ")}. ` +
        `To start without some, pass missingHandlers: "501" or "pass".`,
    )
  }
  const operations = Object.fromEntries(all.filter(([key]) => !missing.has(key)))
  const shared = {
    api,
    implementation: implementation as Record<string, unknown>,
    errorClass,
    security: settleSecurity({ ...api, operations }, options.security),
    options,
    keepsJson,
  }

  // A stand-in that answers 501 before any check, so it has no security and an empty contract.
  const unimplemented = (key: string, operation: Operation) =>
    new Endpoint(
      key,
      { ...operation, security: [], contract: () => ({}) },
      { ...shared, implementation: { [key]: answerNotImplemented }, options: {} },
    )
  return all.flatMap(([key, operation]) => {
    if (!missing.has(key)) return new Endpoint(key, operation, shared)
    return options.missingHandlers === "501" ? unimplemented(key, operation) : []
  })
}

function answerNotImplemented(): never {
  throw new HttpError(501, "The operation has no handler yet")
}
