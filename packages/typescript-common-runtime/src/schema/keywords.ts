import type { Property, Rule } from "./contract.ts"
import { ArrayRule, type Containment, mapContainment } from "./rules/array.ts"
import { ForeignRule } from "./rules/foreign.ts"
import { ObjectRule } from "./rules/object.ts"

/** Keywords of objects and arrays that neither library checks on the value as sent. */
export interface Keywords<Schema> {
  /** For names that the libraries confuse with inherited ones, such as `constructor` and `__proto__`. */
  readonly properties?: readonly (readonly [string, Schema])[]
  readonly required?: readonly string[]
  readonly patternProperties?: readonly (readonly [RegExp, Schema])[]
  readonly propertyNames?: Schema
  readonly minProperties?: number
  readonly maxProperties?: number
  readonly dependentRequired?: readonly (readonly [string, readonly string[]])[]
  readonly prefixItems?: readonly Schema[]
  readonly uniqueItems?: boolean
  readonly contains?: readonly Containment<Schema>[]
}

export interface SchemaReader<Schema> {
  ruleOf(schema: Schema): Rule
  propertyOf(schema: Schema): Property
}

/** The rule of an object or array schema, with further keywords. */
export function addKeywords<Schema>(
  base: Rule,
  keywords: Keywords<Schema>,
  reader: SchemaReader<Schema>,
): Rule {
  const { ruleOf, propertyOf } = reader
  const rule = base.resolved
  if (rule instanceof ForeignRule) return rule.around(addKeywords(rule.target, keywords, reader))

  if (rule instanceof ArrayRule) {
    return new ArrayRule({
      ...rule.keywords,
      prefixItems: keywords.prefixItems?.map(ruleOf) ?? rule.keywords.prefixItems,
      uniqueItems: keywords.uniqueItems ?? rule.keywords.uniqueItems,
      contains: keywords.contains?.map((it) => mapContainment(it, ruleOf)) ?? rule.keywords.contains,
    })
  }
  if (!(rule instanceof ObjectRule)) throw new TypeError("withKeywords needs an object or array schema.")

  const { properties = [], patternProperties, propertyNames } = keywords
  return new ObjectRule({
    ...rule.keywords,
    ...keywords,
    properties: new Map([
      ...rule.properties,
      ...properties.map(([name, it]) => [name, propertyOf(it)] as const),
    ]),
    patternProperties:
      patternProperties?.map(([pattern, it]) => [pattern, ruleOf(it)]) ?? rule.keywords.patternProperties,
    propertyNames: propertyNames ? ruleOf(propertyNames) : rule.keywords.propertyNames,
  })
}
