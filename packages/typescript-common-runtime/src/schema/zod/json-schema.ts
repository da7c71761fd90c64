// What `z.toJSONSchema` says of a rule: the value as it is on the wire.

import type { Key, Rule } from "../contract.ts"
import type { IntegerKeywords } from "../helpers.ts"
import { ArrayRule } from "../rules/array.ts"
import { WrapperRule } from "../rules/lazy.ts"
import { ANY, EnumRule, NEVER, ScalarRule } from "../rules/leaves.ts"
import { ConditionalRule, IntersectionRule, NotRule, WhenTypeRule } from "../rules/logic.ts"
import { ObjectRule } from "../rules/object.ts"
import { TaggedRule } from "../rules/tagged.ts"
import { UnevaluatedRule } from "../rules/unevaluated.ts"
import { UnionRule } from "../rules/union.ts"

type Json = Record<string, unknown>

export interface Describer {
  /** The draft to write. */
  readonly target: string
  /** Describes a sub-schema. Do not copy the result: zod later changes it in place, for example into a `$ref`. */
  partOf(rule: Rule, path: readonly Key[], sharesValue: boolean): object
  /** Says that the rule is described as another is. */
  sameAs(rule: Rule): void
}

export function describeRule(rule: Rule, describer: Describer): Json {
  const shared = (part: Rule, ...path: Key[]) => describer.partOf(part, path, true)
  if (rule instanceof ObjectRule) return defined(describeObject(rule, describer))
  if (rule instanceof ArrayRule) return defined(describeArray(rule, describer))
  if (rule instanceof TaggedRule) return describeTagged(rule, describer)
  if (rule instanceof UnionRule) {
    // With `asWritten`, the branches admit more than the description's do, so several may match one value.
    const keyword = rule.isExclusive && !rule.asWritten ? "oneOf" : "anyOf"
    return { [keyword]: rule.branches.map((it, index) => shared(it, keyword, index)) }
  }
  if (rule instanceof IntersectionRule)
    return { allOf: rule.members.map((it, index) => shared(it, "allOf", index)) }
  if (rule instanceof NotRule) return { not: shared(rule.excluded, "not") }
  if (rule instanceof ConditionalRule) {
    const parts = [
      ["if", rule.asWritten],
      ["then", rule.whenTrue],
      ["else", rule.whenFalse],
    ] as const
    return Object.fromEntries(parts.map(([keyword, it]) => [keyword, shared(it, keyword)]))
  }
  if (rule instanceof WhenTypeRule) {
    const types = [...new Set(rule.rule.kinds.map((kind) => kind.type))].map((type) => ({ type }))
    return {
      anyOf: [shared(rule.rule, "anyOf", 0), ...(types.length > 0 ? [{ not: { anyOf: types } }] : [{}])],
    }
  }
  if (rule instanceof UnevaluatedRule) {
    const keyword = rule.of === "items" ? "unevaluatedItems" : "unevaluatedProperties"
    return { allOf: [shared(rule.target, "allOf", 0)], [keyword]: shared(rule.rest, keyword) }
  }
  if (rule instanceof WrapperRule) {
    describer.sameAs(rule.target)
    return {}
  }
  if (rule instanceof EnumRule) return { enum: [...rule.values] }
  if (rule instanceof ScalarRule) return SCALARS[rule.type] ?? { type: rule.type }
  return { not: {} }
}

/** JSON Schema as JavaScript holds it has no bigint, so bounds beyond 2^53 are rounded. */
export function describeInteger({ multipleOf = [], values, ...bounds }: IntegerKeywords = {}): Json {
  const limits = Object.entries(defined(bounds)).map(([keyword, limit]) => [keyword, Number(limit)])
  const [divisor, ...more] = multipleOf.map(Number)
  const allOf = more.length > 0 ? more.map((it) => ({ multipleOf: it })) : undefined
  return defined({ ...Object.fromEntries(limits), multipleOf: divisor, allOf, enum: values?.map(Number) })
}

const SCALARS: Readonly<Record<string, Json>> = {
  any: {},
  bigint: { type: "integer" },
  binary: { type: "string", format: "binary" },
}

function describeObject(rule: ObjectRule, { partOf, target }: Describer): Json {
  const {
    patternProperties,
    additionalProperties,
    propertyNames,
    minProperties,
    maxProperties,
    dependentRequired,
  } = rule.keywords
  const part = (it: Rule, ...path: Key[]) => partOf(it, path, patternProperties !== undefined)
  const properties = [...rule.properties]
  const required = [...properties.filter(([, it]) => it.required).map(([key]) => key), ...rule.required]
  return {
    type: "object",
    properties:
      properties.length > 0
        ? Object.fromEntries(properties.map(([key, it]) => [key, part(it.rule, "properties", key)]))
        : undefined,
    required: required.length > 0 ? required : undefined,
    patternProperties:
      patternProperties &&
      Object.fromEntries(
        patternProperties.map(([{ source }, it]) => [source, part(it, "patternProperties", source)]),
      ),
    additionalProperties:
      additionalProperties === NEVER
        ? false
        : additionalProperties && part(additionalProperties, "additionalProperties"),
    propertyNames: propertyNames && part(propertyNames, "propertyNames"),
    minProperties,
    maxProperties,
    [isModern(target) ? "dependentRequired" : "dependencies"]:
      dependentRequired && Object.fromEntries(dependentRequired),
  }
}

function describeArray({ keywords }: ArrayRule, { partOf, target }: Describer): Json {
  const { prefixItems, items, minItems, maxItems, uniqueItems, contains } = keywords
  const part = (it: Rule, ...path: Key[]) => partOf(it, path, contains !== undefined)
  const [first, rest] =
    isModern(target) || !prefixItems ? ["prefixItems", "items"] : ["items", "additionalItems"]
  const containments = contains?.map(({ schema, min, max }, index) =>
    defined({ contains: part(schema, "allOf", index, "contains"), minContains: min, maxContains: max }),
  )
  return {
    type: "array",
    [first]: prefixItems?.map((it, index) => part(it, first, index)),
    // `items: {}` would mark every item as evaluated, which changes what `unevaluatedItems` sees.
    [rest]: items === ANY ? undefined : part(items, rest),
    minItems,
    maxItems,
    uniqueItems,
    allOf: containments,
  }
}

function describeTagged({ property, cases, fallback }: TaggedRule, { partOf }: Describer): Json {
  const having = (tags: readonly unknown[]) =>
    tags.includes(undefined)
      ? { not: { required: [property] } }
      : { properties: { [property]: { enum: tags } }, required: [property] }
  const branches = [...new Set(cases.values())].map((branch) => {
    const tags = [...cases].filter(([, it]) => it === branch).map(([tag]) => tag)
    return [having(tags), branch] as const
  })
  const all = fallback ? [...branches, [{ not: having([...cases.keys()]) }, fallback] as const] : branches
  const oneOf = all.map(([test, branch], index) => ({
    allOf: [partOf(branch, ["oneOf", index, "allOf", 0], true), test],
  }))
  return { type: "object", oneOf }
}

function isModern(target: string): boolean {
  return target === "draft-2020-12"
}

function defined(json: Json): Json {
  return Object.fromEntries(Object.entries(json).filter(([, value]) => value !== undefined))
}
