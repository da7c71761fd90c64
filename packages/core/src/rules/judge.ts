import * as rules from "@routewright/typescript-common-runtime/schema"
import { boundsOf } from "../schema/bounds.ts"
import type { NumberSchema, Schema, StringSchema } from "../schema/model.ts"

/** Judges values written in the description by the rules that a server applies to requests. */
export function createJudge(): (schema: Schema, value: unknown) => boolean {
  const known = new Map<Schema, rules.Rule>()

  function ruleOf(schema: Schema): rules.Rule {
    const rule = known.get(schema) ?? new rules.LazyRule(() => convert(schema, ruleOf))
    known.set(schema, rule)
    return rule
  }
  return (schema, value) => ruleOf(schema).check(value, new rules.Run())
}

function convert(schema: Schema, ruleOf: (schema: Schema) => rules.Rule): rules.Rule {
  switch (schema.kind) {
    case "never":
      return rules.NEVER
    case "string":
      return new rules.ScalarRule("string", (value) =>
        fitsString(schema, String(value)) ? undefined : "breaks it",
      )
    case "number":
      return new rules.ScalarRule(schema.integer ? "integer" : "number", (value) =>
        fitsNumber(schema, Number(value)) ? undefined : "breaks it",
      )
    case "enum":
      return new rules.EnumRule(schema.values)
    case "array":
      return new rules.ArrayRule({
        ...schema,
        prefixItems: schema.prefixItems?.map(ruleOf),
        items: schema.items ? ruleOf(schema.items) : rules.ANY,
        contains: schema.contains?.map((it) => ({ ...it, schema: ruleOf(it.schema) })),
      })
    case "object":
      return new rules.ObjectRule({
        ...schema,
        properties: new Map(
          [...schema.properties].map(([name, it]) => [name, { rule: ruleOf(it), required: false }]),
        ),
        required: [...schema.required],
        patternProperties: schema.patternProperties?.map(([pattern, it]) => [pattern, ruleOf(it)]),
        additionalProperties: schema.additionalProperties && ruleOf(schema.additionalProperties),
        propertyNames: schema.propertyNames && ruleOf(schema.propertyNames),
        dependentRequired: schema.dependentRequired && [...schema.dependentRequired],
      })
    case "union":
      return new rules.UnionRule(schema.branches.map(ruleOf), schema.exclusive)
    case "tagged": {
      const cases = schema.cases.flatMap((it) => it.tags.map((tag) => [tag, ruleOf(it.schema)] as const))
      return new rules.TaggedRule(schema.property, cases, schema.fallback && ruleOf(schema.fallback))
    }
    case "intersection":
      return new rules.IntersectionRule(schema.members.map(ruleOf))
    case "not":
      return new rules.NotRule(ruleOf(schema.schema))
    case "conditional":
      return new rules.ConditionalRule(
        ruleOf(schema.condition),
        ruleOf(schema.whenTrue),
        ruleOf(schema.whenFalse),
      )
    case "unevaluated": {
      const evaluated = schema.evaluated.map((it) => rules.mapEvaluation(it, ruleOf))
      return new rules.UnevaluatedRule(schema.of, ruleOf(schema.schema), evaluated, ruleOf(schema.rest))
    }
    case "ref":
      return ruleOf(schema.target.schema)
    default:
      return new rules.ScalarRule(schema.kind)
  }
}

function fitsString(
  { minLength = 0, maxLength = Infinity, patterns = [], formats = [] }: StringSchema,
  text: string,
): boolean {
  const length = rules.countCodePoints(text)
  return (
    length >= minLength &&
    length <= maxLength &&
    patterns.every((pattern) => pattern.test(text)) &&
    formats.every((format) => !rules.isFormat(format) || rules.FORMATS[format](text))
  )
}

function fitsNumber(schema: NumberSchema, value: number): boolean {
  const { minimum = -Infinity, maximum = Infinity } = boundsOf(schema)
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = schema
  return (
    value >= minimum &&
    value <= maximum &&
    value > exclusiveMinimum &&
    value < exclusiveMaximum &&
    (schema.multipleOf ?? []).every((divisor) => rules.isMultipleOf(value, divisor))
  )
}
