import type { Api } from "../descriptor.ts"
import { hasMethod, isRecord } from "../values.ts"
import type { SecurityHandler } from "./types.ts"

export type AnySecurityHandler = SecurityHandler<unknown, unknown, unknown>

export type SecurityHandlers = ReadonlyMap<string, AnySecurityHandler>

/** Fails at start-up unless every scheme in use is taken care of. Undefined means that security is external. */
export function settleSecurity({ operations }: Api, option: unknown): SecurityHandlers | undefined {
  if (option === "external") return undefined
  const requirements = Object.values(operations).flatMap((operation) => operation.security ?? [])
  const names = [...new Set(requirements.flatMap((requirement) => Object.keys(requirement)))]

  const given = isRecord(option) ? option : {}
  const missing = names.filter((name) => !hasMethod(given, name))
  if (missing.length > 0) {
    throw new TypeError(
      `options.security has no handler for ${missing.join(", ")}. Give one for each security scheme, ` +
        `or pass security: "external" if the app's own middleware authenticates.`,
    )
  }
  return new Map(names.map((name) => [name, (given[name] as AnySecurityHandler).bind(given)]))
}
