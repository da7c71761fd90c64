import * as rules from "@routewright/typescript-common-runtime/schema"
import { isParameters } from "../descriptors/parts.ts"
import { type ByKeyword, dereference } from "../schema/analysis.ts"
import { boundsOf } from "../schema/bounds.ts"
import type {
  ArraySchema,
  EnumSchema,
  NumberSchema,
  ObjectSchema,
  Schema,
  TaggedSchema,
  UnionSchema,
} from "../schema/model.ts"
import { listedValuesOf } from "./enums.ts"
import { type MappingOf, mappedRule, mappingThrough, withoutListedNull } from "./mappings.ts"
import { Policy, type PolicyOptions } from "./policy.ts"

export interface RuleOptions
  extends Pick<PolicyOptions, "side" | "hasOpenEnums" | "isOneOfLenient" | "keepsUnknownProperties"> {
  /** For `accepts`: a request must still be valid once its undeclared properties are dropped. */
  readonly rechecksRequests?: boolean | undefined
  /**
   * Gives a schema's own type mapping. With it, `output` holds converted values, as a handler's input does.
   */
  readonly mappingOf?: MappingOf | undefined
}

/** Judges values written in the description by the rules that a server applies to requests. */
export function createJudge(): (schema: Schema, value: unknown) => boolean {
  const judge = new Judge()
  return (schema, value) => judge.admits(schema, value)
}

/**
 * Validates values against the schema model. It builds the runtime's own rules from it, and so needs neither
 * zod nor joi.
 */
export class Judge {
  readonly #options: RuleOptions
  readonly #policy: Policy
  readonly #known = new WeakMap<Schema, rules.Rule>()
  #literal: Judge | undefined

  constructor(options: RuleOptions = {}) {
    const { mappingOf } = options
    this.#options = options
    this.#policy = new Policy({
      ...options,
      isMapped: mappingOf && ((it) => mappingThrough(it, mappingOf) !== undefined),
    })
  }

  readonly ruleOf = (schema: Schema): rules.Rule => {
    const rule = this.#known.get(schema) ?? new rules.LazyRule(() => this.#define(schema))
    this.#known.set(schema, rule)
    return rule
  }

  /** Whether a value is valid as it is. */
  admits(schema: Schema, value: unknown): boolean {
    return this.ruleOf(schema).check(value, new rules.ValueWalk())
  }

  /**
   * Whether a server accepts a whole body or parameter. With `rechecksRequests`, it must also be valid after
   * dropping.
   */
  accepts(schema: Schema, value: unknown): boolean {
    const { side, rechecksRequests } = this.#options
    if (side !== "request" || !rechecksRequests) return this.admits(schema, value)
    return rules.judge(this.ruleOf(schema), value, 1, { mode: { rechecks: true } }).ok
  }

  problems(schema: Schema, value: unknown, most: number): readonly rules.Problem[] {
    return new rules.ValueWalk().problemsOf(this.ruleOf(schema), value, most)
  }

  /** A valid value without its undeclared properties, and without those that this side drops. */
  output(schema: Schema, value: unknown): unknown {
    return this.ruleOf(schema).output(value, new rules.ValueWalk())
  }

  readonly #asWritten = (schema: Schema): rules.Rule => {
    this.#literal ??= this.#options.side ? new Judge({ ...this.#options, side: undefined }) : this
    return this.#literal.ruleOf(schema)
  }

  #define(schema: Schema): rules.Rule {
    const mapping = this.#options.mappingOf?.(schema)
    if (!mapping) return this.#convert(schema)
    const target = dereference(schema)
    const filled = withoutListedNull(target)
    const rule = mappedRule(this.#convert(filled ?? target, mapping === "bigint"), target, mapping)
    return filled ? orNull(rule) : rule
  }

  #convert(
    schema: Schema,
    isBig = !this.#options.mappingOf && "isMapped" in schema && schema.isMapped === true,
  ): rules.Rule {
    const { ruleOf } = this
    const policy = this.#policy
    switch (schema.kind) {
      case "never":
        return rules.NEVER
      case "string":
        return rules.stringRule(schema)
      case "binary":
        return rules.binaryRule(schema)
      case "number":
        return numberRule(schema, isBig)
      case "enum":
        return this.#enum(schema, isBig)
      case "array":
        return this.#array(schema)
      case "object":
        return this.#object(schema)
      case "union":
        return this.#union(schema, ruleOf)
      case "tagged":
        return this.#tagged(schema)
      case "intersection":
        return new rules.IntersectionRule(policy.membersOf(schema).map(ruleOf))
      case "not":
        return new rules.NotRule(this.#asWritten(schema.schema))
      case "conditional": {
        const test = this.#asWritten(schema.condition)
        const condition = policy.changesOutput(schema) ? ruleOf(schema.condition) : test
        return new rules.ConditionalRule(condition, ruleOf(schema.whenTrue), ruleOf(schema.whenFalse), test)
      }
      case "unevaluated": {
        const evaluated = schema.evaluated.map((it) => rules.mapEvaluation(it, ruleOf))
        return new rules.UnevaluatedRule(
          schema.of,
          ruleOf(schema.schema),
          evaluated,
          this.#partOf(schema.rest),
        )
      }
      case "ref":
        return ruleOf(schema.target.schema)
      default:
        return new rules.ScalarRule(schema.kind)
    }
  }

  /** The rule for a property or an item, which drops it if it is not sent on this side. */
  readonly #partOf = (schema: Schema): rules.Rule => {
    if (this.#policy.drops(schema)) return new rules.DroppedRule(this.ruleOf(schema))
    const union = dereference(schema)
    const isPartlyDropped = union.kind === "union" && this.#policy.dropsBranches(schema)
    return isPartlyDropped ? this.#union(union, this.#partOf) : this.ruleOf(schema)
  }

  #union(union: UnionSchema, ruleOf: (branch: Schema) => rules.Rule): rules.Rule {
    const { branches } = union
    const names = branches.map((it) => (it.kind === "ref" ? it.target.name : undefined))
    const asWritten = this.#policy.comparesAsWritten(union) ? branches.map(this.#asWritten) : undefined
    return new rules.UnionRule(branches.map(ruleOf), this.#policy.isExclusive(union), names, asWritten)
  }

  #tagged(schema: TaggedSchema): rules.Rule {
    const { ruleOf } = this
    const cases = new Map<unknown, rules.Rule>(
      schema.cases.flatMap((it) => it.tags.map((tag) => [tag, ruleOf(it.schema)])),
    )
    const untagged = this.#policy.untaggedCases(schema)
    if (untagged.length > 0) cases.set(undefined, new rules.UnionRule(untagged.map(ruleOf)))
    return new rules.TaggedRule(schema.property, cases, schema.fallback && ruleOf(schema.fallback))
  }

  #enum(schema: EnumSchema, isBig: boolean): rules.Rule {
    const values = listedValuesOf(schema)
    const open = this.#policy.openTypeOf(schema)
    if (!open) return new rules.EnumRule(values)
    const { declaredFormat } = schema
    const integer = schema.values.every((value) => value === null || Number.isInteger(value))
    const any =
      open === "string" ? rules.stringRule() : numberRule({ kind: open, integer, declaredFormat }, isBig)
    const isCovered = !schema.exactValues && !values.includes(null)
    return isCovered ? any : new rules.UnionRule([new rules.EnumRule(values), any])
  }

  #array(schema: ArraySchema): rules.Rule {
    const contains = schema.contains?.map((it) => ({
      ...it,
      schema: this.ruleOf(it.schema),
      asWritten: this.#policy.countsAsWritten(it) ? this.#asWritten(it.schema) : undefined,
    }))
    return new rules.ArrayRule({
      prefixItems: schema.prefixItems?.map(this.#partOf),
      items: schema.items ? this.#partOf(schema.items) : rules.ANY,
      minItems: schema.minItems,
      maxItems: schema.maxItems,
      uniqueItems: schema.uniqueItems,
      contains,
    } satisfies ByKeyword<ArraySchema, unknown>)
  }

  #object(schema: ObjectSchema): rules.Rule {
    const { ruleOf } = this
    const policy = this.#policy
    const properties = [...schema.properties].map(([name, it]): [string, rules.Property] => {
      const { required, dropped } = policy.property(schema, name, it)
      return [
        name,
        { rule: dropped || isParameters(schema) ? ruleOf(it) : this.#partOf(it), required, dropped },
      ]
    })
    const others = policy.otherProperties(schema)
    return new rules.ObjectRule({
      properties: new Map(properties),
      required: policy.otherRequired(schema),
      patternProperties: schema.patternProperties?.map(
        ([pattern, it]) => [pattern, this.#partOf(it)] as const,
      ),
      additionalProperties: others && this.#partOf(others),
      propertyNames: schema.propertyNames && this.#convert(dereference(schema.propertyNames)),
      minProperties: schema.minProperties,
      maxProperties: schema.maxProperties,
      dependentRequired: policy.dependentRequired(schema),
    } satisfies ByKeyword<ObjectSchema, unknown>)
  }
}

function numberRule(schema: NumberSchema, isMapped: boolean): rules.Rule {
  const isBig = schema.integer && isMapped
  const range = isBig && schema.declaredFormat === "int64" ? rules.INT64 : {}
  return rules.numberRule({ ...schema, ...boundsOf(schema), ...schema.exactBounds, isBig }, range)
}

function orNull(rule: rules.Rule): rules.Rule {
  return new rules.UnionRule([rule, new rules.ScalarRule("null")])
}
