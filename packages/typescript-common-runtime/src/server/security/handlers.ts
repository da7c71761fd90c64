import type { Api } from "../descriptor.ts"
import { isRecord } from "../values.ts"
import type { SecurityHandler } from "./types.ts"

export type SecurityHandlers = ReadonlyMap<string, SecurityHandler<unknown, unknown, unknown>>

/** Fails at start-up unless every scheme in use is taken care of. Undefined means that security is external. */
export function settleSecurity({ operations }: Api, option: unknown): SecurityHandlers | undefined {
  if (option === "external") return undefined
  const requirements = Object.values(operations).flatMap((operation) => operation.security ?? [])
  const names = [...new Set(requirements.flatMap((requirement) => Object.keys(requirement)))]

  const handlers = new Map<string, SecurityHandler<unknown, unknown, unknown>>()
  for (const name of names) {
    const handler = isRecord(option) ? option[name] : undefined
    // What every object inherits, such as `toString`, would admit anybody.
    const isInherited =
      name === "constructor" ? !Object.hasOwn(option ?? {}, name) : handler === Reflect.get({}, name)
    if (typeof handler === "function" && !isInherited) handlers.set(name, handler.bind(option))
  }

  const missing = names.filter((name) => !handlers.has(name))
  if (missing.length > 0) {
    throw new TypeError(
      `options.security has no handler for ${missing.join(", ")}. Give one for each security scheme, ` +
        `or pass security: "external" if the app's own middleware authenticates.`,
    )
  }
  return handlers
}
