import * as rules from "@routewright/typescript-common-runtime/schema"
import { boundsOf } from "../schema/bounds.ts"
import type { EnumSchema, NumberSchema, ObjectSchema, Schema, StringSchema } from "../schema/model.ts"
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
    const { side, hasOpenEnums, isOneOfLenient } = this.#options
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
        return this.#enum(schema)
      case "array":
        return new rules.ArrayRule({
          ...schema,
          prefixItems: schema.prefixItems?.map(ruleOf),
          items: schema.items ? ruleOf(schema.items) : rules.ANY,
          contains: schema.contains?.map((it) => ({ ...it, schema: ruleOf(it.schema) })),
        })
      case "object":
        return this.#object(schema)
      case "union":
        // Open enums can make branches overlap that the description keeps apart.
        return new rules.UnionRule(
          schema.branches.map(ruleOf),
          schema.exclusive && !isOneOfLenient && !hasOpenEnums,
        )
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
        return new rules.UnevaluatedRule(schema.of, ruleOf(schema.schema), evaluated, ruleOf(schema.rest))
      }
      case "ref":
        return ruleOf(schema.target.schema)
      default:
        return new rules.ScalarRule(schema.kind)
    }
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
    const { side, keepsUnknownProperties } = this.#options
    const properties = [...schema.properties].map(([name, it]): [string, rules.Property] => {
      // A parameter whose schema is a resource's read-only id is still sent.
      const dropped = side !== undefined && !isParameters(schema) && isDropped(it, side)
      return [name, { rule: ruleOf(it), required: !dropped && schema.required.has(name), dropped }]
    })
    const keepsOthers = keepsUnknownProperties && properties.length > 0 && !isParameters(schema)
    const others = schema.additionalProperties && ruleOf(schema.additionalProperties)
    return new rules.ObjectRule({
      ...schema,
      properties: new Map(properties),
      required: [...schema.required].filter((name) => !schema.properties.has(name)),
      patternProperties: schema.patternProperties?.map(([pattern, it]) => [pattern, ruleOf(it)]),
      additionalProperties: others ?? (keepsOthers ? rules.ANY : undefined),
      propertyNames: schema.propertyNames && ruleOf(schema.propertyNames),
      dependentRequired: schema.dependentRequired && [...schema.dependentRequired],
    })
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
    patterns.every((pattern) => rules.matcherFor(pattern)(text)) &&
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
