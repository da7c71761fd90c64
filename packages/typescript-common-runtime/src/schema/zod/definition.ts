import type { z } from "zod"
import type { Rule } from "../contract.ts"

export type Schema = z.core.$ZodType
export type Check = z.core.$ZodCheck

/** The `_zod.def` of a schema that a helper made. */
export interface RuleDefinition {
  readonly type: "routewright"
  readonly rule: Rule
  /** What `z.toJSONSchema` says of it, where the rule does not tell. */
  readonly describe?: (() => object) | undefined
  /** Whether other rules describe the same value, for `z.toJSONSchema`. */
  readonly isShared?: boolean | undefined
  readonly checks?: Check[] | undefined
}

export type Definition = z.core.$ZodTypes["_zod"]["def"] | RuleDefinition

// Zod documents `_zod.def` for library authors, but types it as a base that does not narrow.

export function definitionOf(schema: Schema): Definition {
  return schema._zod.def as Definition
}

export function definitionOfCheck(check: Check): z.core.$ZodChecks["_zod"]["def"] | z.core.$ZodCustomDef {
  return check._zod.def as z.core.$ZodChecks["_zod"]["def"]
}

/** A schema such as `z.email()` is its own first check. */
export function checksOf(schema: Schema): Check[] {
  const { traits, def } = schema._zod
  return [...(traits.has("$ZodCheck") ? [schema as unknown as Check] : []), ...(def.checks ?? [])]
}
