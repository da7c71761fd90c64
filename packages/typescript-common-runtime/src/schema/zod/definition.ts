import type { z } from "zod"

export type Schema = z.core.$ZodType
export type Definition = z.core.$ZodTypes["_zod"]["def"]
export type Check = z.core.$ZodChecks["_zod"]["def"]

// Zod documents `_zod.def` for library authors, but types it as a base that does not narrow.

export function definitionOf(schema: Schema): Definition {
  return schema._zod.def as Definition
}

export function checksOf(schema: Schema): Check[] {
  return (schema._zod.def.checks ?? []).map((check) => check._zod.def as Check)
}
