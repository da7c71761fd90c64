import { membersOf, sentValueOf } from "@routewright/typescript-common-runtime/wire"
import type { ParameterPart } from "../descriptor.ts"
import type { AnyInput } from "../types.ts"

export interface KeyRules {
  /** The parameters that hold credentials. Keys show in developer tools, and get stored. */
  readonly secrets?: Readonly<Partial<Record<ParameterPart, readonly string[]>>>
  /** Encodes codec values, which may look empty to `JSON.stringify`. */
  readonly encode?: (input: AnyInput) => unknown
}

/** The input as JSON data, which is how TanStack Query compares keys. */
export function keyPartOf(input: AnyInput, { secrets = {}, encode }: KeyRules): object {
  const parts = membersOf(Object(encode?.(input) ?? input)).map(([part, value]) => {
    const hidden = secrets[part as ParameterPart]
    const shown = hidden && membersOf(Object(value)).filter(([name]) => !hidden.includes(name))
    return [part, asData(shown ? Object.fromEntries(shown) : value)] as const
  })
  // `{ query: {} }` asks for the same as `{}`.
  return Object.fromEntries(
    parts.filter(([part, value]) => part === "body" || JSON.stringify(value) !== "{}"),
  )
}

function asData(given: unknown): unknown {
  const value = sentValueOf(given)
  if (typeof value === "bigint") return String(value)
  if (typeof value !== "object" || value === null) return value
  if (Array.isArray(value)) return value.map(asData)
  return Object.fromEntries(membersOf(value).map(([name, member]) => [name, asData(member)]))
}
