// Only for generated code. Users commit that code, so these exports are never removed or renamed.
// What generated zod schemas import. A helper's type argument is the type of its output.
// Calls at the top level are marked as pure, so that a form which imports only `linear` bundles nothing else.

import { z } from "zod"
import { formattedStrings } from "./schema/formatted-strings.ts"
import { type HelperArguments, type HelperName, helperRules, type IntegerKeywords } from "./schema/helpers.ts"
import type { SchemaLibrary } from "./schema/library.ts"
import { marked } from "./schema/marks.ts"
import { mustBeMultipleOf, mustHaveFormat } from "./schema/messages.ts"
import { DroppedRule, LazyRule } from "./schema/rules/lazy.ts"
import type { Lengths } from "./schema/rules/scalars.ts"
import { createSchemaLibrary } from "./schema/validate.ts"
import type { Codec } from "./schema/values/conversions.ts"
import { declaredNameOf, FORMATS, type Format } from "./schema/values/formats.ts"
import { multiplesOf } from "./schema/values/measures.ts"
import type { Schema } from "./schema/zod/definition.ts"
import { errorFrom } from "./schema/zod/errors.ts"
import { describeInteger } from "./schema/zod/json-schema.ts"
import { propertyOf, ruleOf } from "./schema/zod/reader.ts"
import { mayCompile, schemaFor } from "./schema/zod/rule-schema.ts"

export { linear } from "./schema/patterns/linear.ts"

/** Any zod schema. It names one member only, so that tsc has next to nothing to compare. */
type AnySchema = { readonly _zod: object }
type Helper<Name extends HelperName, Usual = unknown> = <Output = Usual>(
  ...args: HelperArguments<AnySchema>[Name]
) => z.ZodType<Output>

const reader = {
  ruleOf: (schema: AnySchema) => ruleOf(schema as Schema),
  propertyOf: (schema: AnySchema) => propertyOf(schema as Schema),
}
const ruleFor = /* @__PURE__ */ helperRules(reader)

/** `describe` gives the keywords that `z.toJSONSchema` cannot tell from the rule. */
/* @__NO_SIDE_EFFECTS__ */
function helper<Name extends HelperName, Usual>(
  name: Name,
  describe?: (...args: HelperArguments<AnySchema>[Name]) => object,
): Helper<Name, Usual> {
  return (...args) =>
    schemaFor({ rule: ruleFor(name, args), describe: describe && (() => describe(...args)) })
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
export const binary: Helper<"binary", Blob> = helper("binary", (lengths?: Lengths) => ({ ...lengths }))
export const asDate: Helper<"asDate", Date> = helper("asDate")
export const asBigInt: Helper<"asBigInt", bigint> = helper("asBigInt")
export const bigInteger: Helper<"bigInteger", bigint> = helper("bigInteger", describeInteger)
export const int64: Helper<"int64", bigint> = helper("int64", (keywords?: IntegerKeywords) => ({
  format: "int64",
  ...describeInteger(keywords),
}))

export function withCodec<Output>(schema: AnySchema, codec: Codec<Output>): z.ZodType<Output> {
  return schemaFor({ rule: ruleFor("withCodec", [schema, codec]) })
}

/** A property or an item that is left out of the output. */
export function dropped(schema: AnySchema): z.ZodOptional<z.ZodType<undefined>> {
  return schemaFor<undefined>({ rule: new DroppedRule(new LazyRule(() => reader.ruleOf(schema))) }).optional()
}

/** A string in a format, as its RFC defines it. */
export const formatted: (...formats: Format[]) => z.ZodString = /* @__PURE__ */ formattedStrings(
  (formats) => {
    const checks = formats.map((format) => {
      const isValid = marked((text: string) => FORMATS[format](text), { formats: [format] })
      return z.refine<string>(isValid, mustHaveFormat(format))
    })
    const [format, ...more] = formats.map(declaredNameOf)
    return z
      .string()
      .check(...checks)
      .meta({ format, ...(more.length > 0 && { allOf: more.map((it) => ({ format: it })) }) })
  },
)

export function multipleOf(divisor: number): z.core.$ZodCheck<number> {
  const isValid = marked(multiplesOf(divisor), { multipleOf: [divisor] })
  const check = z.refine<number>(isValid, mustBeMultipleOf(divisor))
  // That is where `z.toJSONSchema` looks.
  check._zod.onattach.push((schema) => Object.assign(schema._zod.bag, { multipleOf: divisor }))
  return check
}

export const schemaLibrary: SchemaLibrary<AnySchema> = /* @__PURE__ */ createSchemaLibrary({
  ruleOf: (schema) => reader.ruleOf(schema),
  mayCompile,
  errorFrom,
})
