// Only for generated code. Users commit that code, so these exports are never removed or renamed.
// What generated joi schemas import. A helper's type argument is the type of its output.

import Joi from "joi"
import type { Rule } from "./schema/contract.ts"
import { formattedStrings } from "./schema/formatted-strings.ts"
import { type HelperArguments, type HelperName, helperRules } from "./schema/helpers.ts"
import { errorFrom } from "./schema/joi/errors.ts"
import { asJson, methodFor, refusal } from "./schema/joi/markers.ts"
import { propertyOf, ruleOf } from "./schema/joi/reader.ts"
import type { SchemaLibrary } from "./schema/library.ts"
import { marked, type ScalarKeywords } from "./schema/marks.ts"
import { NEVER } from "./schema/rules/leaves.ts"
import { numberRule, stringRule } from "./schema/rules/scalars.ts"
import { createSchemaLibrary } from "./schema/validate.ts"
import type { Codec } from "./schema/values/conversions.ts"
import type { Format } from "./schema/values/formats.ts"
import { ValueWalk } from "./schema/walk/value-walk.ts"

export { linear } from "./schema/patterns/linear.ts"
export { asJson }

/** Any joi schema. It names one member only, so that tsc has next to nothing to compare. */
type AnySchema = { readonly $_terms: object }
type Helper<Name extends HelperName, Usual = unknown> = <Output = Usual>(
  ...args: HelperArguments<AnySchema>[Name]
) => Joi.AnySchema<Output>

const reader = {
  ruleOf: (schema: AnySchema) => ruleOf(schema as Joi.Schema),
  propertyOf: (schema: AnySchema) => propertyOf(schema as Joi.Schema),
}
const ruleFor = helperRules(reader)

function schemaFor<Output>(rule: Rule): Joi.AnySchema<Output> {
  return Joi.any<Output>().custom(methodFor(rule))
}

function helper<Name extends HelperName, Usual>(name: Name): Helper<Name, Usual> {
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
export const binary: Helper<"binary", Blob> = helper("binary")
export const asDate: Helper<"asDate", Date> = helper("asDate")
export const asBigInt: Helper<"asBigInt", bigint> = helper("asBigInt")
export const bigInteger: Helper<"bigInteger", bigint> = helper("bigInteger")
export const int64: Helper<"int64", bigint> = helper("int64")

export function withCodec<Output>(schema: AnySchema, codec: Codec<Output>): Joi.AnySchema<Output> {
  return schemaFor(ruleFor("withCodec", [schema, codec]))
}

/** Admits no value. Unlike `joi.forbidden()`, it can also be required. */
export function never(): Joi.AnySchema<never> {
  return schemaFor(NEVER)
}

/** A custom check of keywords that joi lacks, or reads otherwise than JSON Schema. */
function check<Value>(
  makeRule: (keywords: ScalarKeywords) => Rule,
  keywords: ScalarKeywords,
): Joi.CustomValidator<Value> {
  let rule: Rule | undefined
  const method: Joi.CustomValidator<Value> = (value, helpers) => {
    rule ??= makeRule(keywords)
    const walk = new ValueWalk()
    return rule.check(value, walk) ? value : refusal(String(walk.problemOf(rule, value)), helpers)
  }
  return marked(method, keywords)
}

/** A string in a format, as its RFC defines it. */
export const formatted: (...formats: Format[]) => Joi.StringSchema = formattedStrings((formats) =>
  Joi.string().min(0).custom(check(stringRule, { formats })),
)

export function multipleOf(divisor: number): Joi.CustomValidator<number> {
  return check(numberRule, { multipleOf: [divisor] })
}

/** In code points, where joi counts UTF-16 units. */
export function minLength(limit: number): Joi.CustomValidator<string> {
  return check(stringRule, { minLength: limit })
}

/** In code points, where joi counts UTF-16 units. */
export function maxLength(limit: number): Joi.CustomValidator<string> {
  return check(stringRule, { maxLength: limit })
}

/** A named object schema. The argument is typed `object`, because checking it in full makes tsc slow. */
export function model<Value>(schema: object): Joi.ObjectSchema<Value> {
  return (schema as Joi.ObjectSchema).prefs(asJson)
}

export const schemaLibrary: SchemaLibrary<AnySchema> = createSchemaLibrary({
  ruleOf: reader.ruleOf,
  errorFrom,
})
