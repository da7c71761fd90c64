// Rules for schemas with a type mapping. The template decides which schemas have one.
import * as rules from "@routewright/typescript-common-runtime/schema"
import { typesOf } from "../schema/analysis.ts"
import type { Schema } from "../schema/model.ts"

export type MappingOf = (schema: Schema) => "Date" | "bigint" | rules.Codec | undefined

/** The mapping of a schema, or else of what it refers to. */
export function mappingThrough<Mapping>(
  schema: Schema,
  mappingOf: (schema: Schema) => Mapping | undefined,
): Mapping | undefined {
  let current = schema
  while (current.kind === "ref" && !mappingOf(current)) current = current.target.schema
  return mappingOf(current)
}

/** A schema without its `null`, since a mapping does not convert null. Undefined if it lists no null. */
export function withoutListedNull(schema: Schema): Schema | undefined {
  if (schema.kind === "union") {
    const branches = schema.branches.filter((it) => it.kind !== "null")
    return branches.length < schema.branches.length ? { ...schema, branches } : undefined
  }
  if (schema.kind !== "enum" || !schema.values.includes(null)) return undefined
  const isValue = (value: unknown) => value !== null
  return {
    ...schema,
    values: schema.values.filter(isValue),
    exactValues: schema.exactValues?.filter(isValue),
  }
}

/** A rule that converts its value after validating it. */
export function mappedRule(
  rule: rules.Rule,
  schema: Schema,
  mapping: NonNullable<ReturnType<MappingOf>>,
): rules.Rule {
  if (mapping === "Date") return new rules.MappedRule(rule, rules.TO_DATE)
  if (mapping !== "bigint") return new rules.MappedRule(rule, rules.conversionOf(mapping))
  return new rules.MappedRule(
    rule,
    typesOf(schema).has("string") ? rules.TEXT_TO_BIGINT : rules.INTEGER_TO_BIGINT,
  )
}
