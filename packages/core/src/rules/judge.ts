import * as rules from "@routewright/typescript-common-runtime/schema"
import { dereference } from "../schema/analysis.ts"
import { boundsOf } from "../schema/bounds.ts"
import type { EnumSchema, ObjectSchema, Schema, UnionSchema } from "../schema/model.ts"
import { isParameters } from "./parts.ts"
import { isDropped, membersOf, openTypeOf, type Side } from "./sides.ts"

export interface RuleOptions {
  /** Without one a schema is read to the letter: nothing is dropped, and no enum is open. */
  readonly side?: Side | undefined
  readonly hasOpenEnums?: boolean | undefined
  readonly isOneOfLenient?: boolean | undefined
  readonly keepsUnknownProperties?: boolean | undefined
}

/** Judges values written in the description by the rules that a server applies to requests. */
export function createJudge(): (schema: Schema, value: unknown) => boolean {
  const judge = new Judge()
  return (schema, value) => judge.admits(schema, value)
}

/** The runtime's own rules, made straight from the model and so with neither zod nor joi. */
export class Judge {
  readonly #options: RuleOptions
  readonly #known = new WeakMap<Schema, rules.Rule>()
  #closed: Judge | undefined

  constructor(options: RuleOptions = {}) {
    this.#options = options
  }

  readonly ruleOf = (schema: Schema): rules.Rule => {
    const rule = this.#known.get(schema) ?? new rules.LazyRule(() => this.#convert(schema))
    this.#known.set(schema, rule)
    return rule
  }

  admits(schema: Schema, value: unknown): boolean {
    return this.ruleOf(schema).check(value, new rules.Run())
  }

  problems(schema: Schema, value: unknown, most: number): readonly rules.Problem[] {
    const run = new rules.Run().reporting(most)
    this.ruleOf(schema).check(value, run)
    return run.problems
  }

  /** A valid value without what is undeclared, or is dropped on this side. */
  output(schema: Schema, value: unknown): unknown {
    return this.ruleOf(schema).output(value, new rules.Run())
  }

  #convert(schema: Schema): rules.Rule {
    const { ruleOf } = this
    const { side } = this.#options
    switch (schema.kind) {
      case "never":
        return rules.NEVER
      case "string":
        return rules.stringRule(schema)
      case "binary":
        return rules.binaryRule(schema)
      case "number": {
        const { integer, isMapped, exactBounds } = schema
        return rules.numberRule({
          ...schema,
          ...boundsOf(schema),
          ...exactBounds,
          isBig: integer && isMapped,
        })
      }
      case "enum":
        return this.#enum(schema)
      case "array":
        return new rules.ArrayRule({
          ...schema,
          prefixItems: schema.prefixItems?.map(this.#partOf),
          items: schema.items ? this.#partOf(schema.items) : rules.ANY,
          contains: schema.contains?.map((it) => ({ ...it, schema: ruleOf(it.schema) })),
        })
      case "object":
        return this.#object(schema)
      case "union":
        return this.#union(schema, ruleOf)
      case "tagged": {
        const cases = schema.cases.flatMap((it) => it.tags.map((tag) => [tag, ruleOf(it.schema)] as const))
        return new rules.TaggedRule(schema.property, cases, schema.fallback && ruleOf(schema.fallback))
      }
      case "intersection":
        return new rules.IntersectionRule((side ? membersOf(schema, side) : schema.members).map(ruleOf))
      case "not":
        return new rules.NotRule(this.#testOf(schema.schema))
      case "conditional":
        return new rules.ConditionalRule(
          this.#testOf(schema.condition),
          ruleOf(schema.whenTrue),
          ruleOf(schema.whenFalse),
        )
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

  /** For a property or an item, which is left out where it does not travel on this side. */
  readonly #partOf = (schema: Schema): rules.Rule => {
    const { side } = this.#options
    if (side !== undefined && isDropped(schema, side)) return new rules.DroppedRule(this.ruleOf(schema))
    const union = dereference(schema)
    const hasSecret =
      side === "response" && union.kind === "union" && union.branches.some((it) => isDropped(it, side))
    return hasSecret ? this.#union(union, this.#partOf) : this.ruleOf(schema)
  }

  #union({ branches, exclusive }: UnionSchema, ruleOf: (branch: Schema) => rules.Rule): rules.Rule {
    // Open enums can make branches overlap that the description keeps apart.
    const isExclusive = exclusive && !this.#options.isOneOfLenient && !this.#options.hasOpenEnums
    const names = branches.map((it) => (it.kind === "ref" ? it.target.name : undefined))
    return new rules.UnionRule(branches.map(ruleOf), isExclusive, names)
  }

  /** For tests whose outcome would flip if the options made a schema more lenient. */
  #testOf(schema: Schema): rules.Rule {
    if (!this.#options.hasOpenEnums) return this.ruleOf(schema)
    this.#closed ??= new Judge({ ...this.#options, hasOpenEnums: false })
    return this.#closed.ruleOf(schema)
  }

  #enum(schema: EnumSchema): rules.Rule {
    const listed = new rules.EnumRule(schema.exactValues ?? schema.values)
    const open = this.#options.side && openTypeOf(schema, this.#options)
    if (!open) return listed
    const isInteger = schema.values.every((value) => value === null || Number.isInteger(value))
    const any = new rules.ScalarRule(isInteger ? "integer" : open)
    return schema.values.includes(null) ? new rules.UnionRule([any, new rules.ScalarRule("null")]) : any
  }

  #object(schema: ObjectSchema): rules.Rule {
    const { ruleOf } = this
    const { keepsUnknownProperties } = this.#options
    const properties = [...schema.properties].map(([name, it]): [string, rules.Property] => {
      // A parameter whose schema is a resource's read-only id is still sent.
      const rule = isParameters(schema) ? ruleOf(it) : this.#partOf(it)
      return [name, { rule, required: schema.required.has(name) && !(rule instanceof rules.DroppedRule) }]
    })
    const keepsOthers = keepsUnknownProperties && properties.length > 0 && !isParameters(schema)
    const others = schema.additionalProperties && this.#partOf(schema.additionalProperties)
    return new rules.ObjectRule({
      ...schema,
      properties: new Map(properties),
      required: [...schema.required].filter((name) => !schema.properties.has(name)),
      patternProperties: schema.patternProperties?.map(([pattern, it]) => [pattern, this.#partOf(it)]),
      additionalProperties: others ?? (keepsOthers ? rules.ANY : undefined),
      propertyNames: schema.propertyNames && ruleOf(schema.propertyNames),
      dependentRequired: schema.dependentRequired && [...schema.dependentRequired],
    })
  }
}
