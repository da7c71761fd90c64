// What generated joi schemas import. A helper's type argument is the type of its output.

import Joi from "joi"
import { formattedStrings, type HelperArguments, type HelperName, helperRules } from "./schema/helpers.ts"
import { methodFor, refusal } from "./schema/joi/markers.ts"
import { propertyOf, ruleOf } from "./schema/joi/reader.ts"
import type { SchemaLibrary } from "./schema/library.ts"
import { mustBeMultipleOf, mustHave } from "./schema/messages.ts"
import { NEVER, ScalarRule } from "./schema/rules/leaves.ts"
import type { Rule } from "./schema/rules/rule.ts"
import { createSchemaLibrary } from "./schema/validate.ts"
import type { Format } from "./schema/values/formats.ts"
import { countCodePoints, isMultipleOf } from "./schema/values/measures.ts"

/** Any joi schema. It names one member only, so that tsc has next to nothing to compare. */
type AnySchema = { readonly $_terms: object }
type Helper<Name extends HelperName> = <Output = unknown>(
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

export function binary<Output = Blob>(): Joi.AnySchema<Output> {
  return schemaFor(new ScalarRule("binary"))
}

/** Admits no value. Unlike `joi.forbidden()`, it can also be required. */
export function never(): Joi.AnySchema<never> {
  return schemaFor(NEVER)
}

function check<Value>(isValid: (value: Value) => boolean, problem: string): Joi.CustomValidator<Value> {
  return (value, helpers) => (isValid(value) ? value : refusal(problem, helpers))
}

/** A string in a format, as its RFC defines it. */
export const formatted: (...formats: Format[]) => Joi.StringSchema = formattedStrings(
  Joi.string().min(0),
  (schema, isValid, problem) => schema.custom(check(isValid, problem)),
)

export function multipleOf(divisor: number): Joi.CustomValidator<number> {
  return check((value) => isMultipleOf(value, divisor), mustBeMultipleOf(divisor))
}

/** In code points, where joi counts UTF-16 units. */
export function minLength(limit: number): Joi.CustomValidator<string> {
  return check(
    (text) => text.length >= limit * 2 || countCodePoints(text) >= limit,
    mustHave("at least", limit, "character"),
  )
}

/** In code points, where joi counts UTF-16 units. */
export function maxLength(limit: number): Joi.CustomValidator<string> {
  return check(
    (text) => text.length <= limit || countCodePoints(text) <= limit,
    mustHave("at most", limit, "character"),
  )
}

/** JSON is never coerced, and undeclared properties are dropped. */
export const asJson: Joi.ValidationOptions = { convert: false, stripUnknown: true }

/** A named object schema. Comparing its argument with `Joi.ObjectSchema` would cost tsc more than it could find. */
export function model<Value>(schema: object): Joi.ObjectSchema<Value> {
  return (schema as Joi.ObjectSchema).prefs(asJson)
}

const AS_JSON = { convert: false, stripUnknown: true, abortEarly: false }

export const schemaLibrary: SchemaLibrary<AnySchema> = createSchemaLibrary({
  ruleOf: reader.ruleOf,
  errorFor: (schema, value) => (schema as Joi.Schema).validate(value, AS_JSON).error,
  errorFrom(problems, value) {
    const details = problems.map(({ path, message }) => ({ type: "custom", path: [...path], message }))
    return new Joi.ValidationError(
      details.map((it) => `"${it.path.join(".")}" ${it.message}`).join(". "),
      details,
      value,
    )
  },
})
