// What generated zod schemas import. A helper's type argument is the type of its output.

import { z } from "zod"
import { formattedStrings, type HelperArguments, type HelperName, helperRules } from "./schema/helpers.ts"
import type { SchemaLibrary } from "./schema/library.ts"
import { mustBeMultipleOf } from "./schema/messages.ts"
import { ScalarRule } from "./schema/rules/leaves.ts"
import type { Rule } from "./schema/rules/rule.ts"
import { createSchemaLibrary } from "./schema/validate.ts"
import type { Format } from "./schema/values/formats.ts"
import { isMultipleOf } from "./schema/values/measures.ts"
import type { Schema } from "./schema/zod/definition.ts"
import { drop, transformFor } from "./schema/zod/markers.ts"
import { propertyOf, ruleOf } from "./schema/zod/reader.ts"

/** Any zod schema. It names one member only, so that tsc has next to nothing to compare. */
type AnySchema = { readonly _zod: object }
type Helper<Name extends HelperName> = <Output = unknown>(
  ...args: HelperArguments<AnySchema>[Name]
) => z.ZodType<Output>

const reader = {
  ruleOf: (schema: AnySchema) => ruleOf(schema as Schema),
  propertyOf: (schema: AnySchema) => propertyOf(schema as Schema),
}
const ruleFor = helperRules(reader)
const anything = z.unknown()

function schemaFor<Output>(rule: Rule): z.ZodType<Output> {
  return anything.transform(transformFor(rule)) as z.ZodType as z.ZodType<Output>
}

function helper<Name extends HelperName>(name: Name): Helper<Name> {
  return (...args) => schemaFor(ruleFor(name, args))
}

export const allOf: Helper<"allOf"> = helper("allOf")
export const anyOf: Helper<"anyOf"> = helper("anyOf")
export const oneOf: Helper<"oneOf"> = helper("oneOf")
export const not: Helper<"not"> = helper("not")
export const conditional: Helper<"conditional"> = helper("conditional")
export const tagged: Helper<"tagged"> = helper("tagged")
export const whenType: Helper<"whenType"> = helper("whenType")
export const objectWith: Helper<"objectWith"> = helper("objectWith")
export const withKeywords: Helper<"withKeywords"> = helper("withKeywords")
export const unevaluatedProperties: Helper<"unevaluatedProperties"> = helper("unevaluatedProperties")
export const unevaluatedItems: Helper<"unevaluatedItems"> = helper("unevaluatedItems")
export const enumOf: Helper<"enumOf"> = helper("enumOf")
export const lazy: Helper<"lazy"> = helper("lazy")

export function binary<Output = Blob>(): z.ZodType<Output> {
  return schemaFor(new ScalarRule("binary"))
}

/** A property that is checked if it is there, then left out of the output. */
export function dropped(schema: AnySchema): z.ZodOptional<z.ZodType<undefined>> {
  return (schema as z.ZodType).transform(drop).optional()
}

/** A string in a format, as its RFC defines it. */
export const formatted: (...formats: Format[]) => z.ZodString = formattedStrings(
  z.string(),
  (schema, isValid, problem) => schema.refine(isValid, problem),
)

export function multipleOf(divisor: number): z.core.$ZodCheck<number> {
  return z.refine((value: number) => isMultipleOf(value, divisor), mustBeMultipleOf(divisor))
}

export const schemaLibrary: SchemaLibrary<AnySchema> = createSchemaLibrary({
  ruleOf: reader.ruleOf,
  errorFor: (schema, value) => z.safeParse(schema as Schema, value).error,
  errorFrom: (problems) =>
    new z.ZodRealError(problems.map(({ path, message }) => ({ code: "custom", path: [...path], message }))),
})
