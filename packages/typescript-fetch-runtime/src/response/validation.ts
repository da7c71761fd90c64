import type { SchemaLibrary, Verdict } from "@routewright/typescript-common-runtime/schema"
import { Unreadable } from "./unreadable.ts"

/** Gives the value as its schema returns it, or as it is where there is no schema. */
export type Validate = (value: unknown, schema: (() => object) | undefined) => unknown

const MAX_ISSUES = 50

/** A schema is built and prepared on its first use. */
export function createValidate(library: SchemaLibrary<object> | undefined): Validate {
  const validators = new Map<() => object, (value: unknown) => Verdict>()
  return (value, schema) => {
    if (!library || !schema) return value
    const validator = validators.get(schema) ?? library.validator(schema(), MAX_ISSUES)
    validators.set(schema, validator)
    const verdict = validator(value)
    if (!verdict.ok) throw new Unreadable(verdict.problems, verdict.cause)
    return verdict.value
  }
}
