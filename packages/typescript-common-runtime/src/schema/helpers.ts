import type { Rule } from "./contract.ts"
import { addKeywords, type Keywords, type SchemaReader } from "./keywords.ts"
import { HelperRule } from "./rules/lazy.ts"
import { ANY, EnumRule } from "./rules/leaves.ts"
import { ConditionalRule, IntersectionRule, NotRule, WhenTypeRule } from "./rules/logic.ts"
import { MappedRule } from "./rules/mapped.ts"
import { ObjectRule } from "./rules/object.ts"
import { binaryRule, type Lengths, type NumberKeywords, numberRule } from "./rules/scalars.ts"
import { type Tag, TaggedRule } from "./rules/tagged.ts"
import { type Evaluation, mapEvaluation, UnevaluatedRule } from "./rules/unevaluated.ts"
import { UnionRule } from "./rules/union.ts"
import { type Codec, conversionOf, INTEGER_TO_BIGINT, TEXT_TO_BIGINT, TO_DATE } from "./values/conversions.ts"

export type IntegerKeywords = Omit<NumberKeywords, "integer" | "isBig">

export const INT64: IntegerKeywords = { minimum: -(2n ** 63n), maximum: 2n ** 63n - 1n }

/** The arguments of each helper that generated schemas call where zod and joi cannot say the same thing. */
export interface HelperArguments<Schema> {
  allOf: [members: readonly Schema[]]
  anyOf: [branches: readonly Schema[]]
  oneOf: [branches: readonly Schema[], names?: readonly (string | undefined)[], asWritten?: readonly Schema[]]
  not: [excluded: Schema]
  conditional: [condition: Schema, whenTrue: Schema, whenFalse?: Schema, asWritten?: Schema]
  tagged: [
    property: string,
    cases: readonly (readonly [Tag | readonly Tag[] | undefined, Schema])[],
    fallback?: Schema,
  ]
  whenType: [schema: Schema]
  objectWith: readonly string[]
  withKeywords: [base: Schema, keywords: Keywords<Schema>]
  unevaluatedProperties: [schema: Schema, evaluated: readonly Evaluation<Schema>[], rest: Schema]
  unevaluatedItems: [schema: Schema, evaluated: readonly Evaluation<Schema>[], rest: Schema]
  enumOf: [values: readonly unknown[]]
  binary: [lengths?: Lengths]
  bigInteger: [keywords?: IntegerKeywords]
  int64: [keywords?: IntegerKeywords]
  asDate: [text: Schema]
  asBigInt: [text: Schema]
  withCodec: [schema: Schema, codec: Codec]
  // With `any`, tsc does not look at the function's result, so a schema can refer to itself with no annotation.
  // biome-ignore lint/suspicious/noExplicitAny: see above
  lazy: [schema: () => any]
}

export type HelperName = keyof HelperArguments<unknown>

type RuleMakers<Schema> = { [Name in HelperName]: (...args: HelperArguments<Schema>[Name]) => Rule }

/** The rule that a call of a helper stands for. It is made on first use, so that importing schemas is quick. */
export function helperRules<Schema>(
  reader: SchemaReader<Schema>,
): <Name extends HelperName>(name: Name, args: HelperArguments<Schema>[Name]) => Rule {
  const { ruleOf } = reader
  const unevaluated =
    (of: "properties" | "items"): RuleMakers<Schema>["unevaluatedItems"] =>
    (schema, evaluated, rest) =>
      new UnevaluatedRule(
        of,
        ruleOf(schema),
        evaluated.map((it) => mapEvaluation(it, ruleOf)),
        ruleOf(rest),
      )

  const makers: RuleMakers<Schema> = {
    allOf: (members) => new IntersectionRule(members.map(ruleOf)),
    anyOf: (branches) => new UnionRule(branches.map(ruleOf)),
    oneOf: (branches, names, asWritten) =>
      new UnionRule(branches.map(ruleOf), true, names, asWritten?.map(ruleOf)),
    not: (excluded) => new NotRule(ruleOf(excluded)),
    conditional: (condition, whenTrue, whenFalse, asWritten) =>
      new ConditionalRule(
        ruleOf(condition),
        ruleOf(whenTrue),
        whenFalse ? ruleOf(whenFalse) : ANY,
        asWritten && ruleOf(asWritten),
      ),
    tagged(property, cases, fallback) {
      const byTag = cases.flatMap(([tags, schema]) =>
        [tags].flat().map((tag) => [tag, ruleOf(schema)] as const),
      )
      return new TaggedRule(property, byTag, fallback && ruleOf(fallback))
    },
    whenType: (schema) => new WhenTypeRule(ruleOf(schema)),
    objectWith: (...required) => new ObjectRule({ properties: new Map(), required }),
    withKeywords: (base, keywords) => addKeywords(ruleOf(base), keywords, reader),
    unevaluatedProperties: unevaluated("properties"),
    unevaluatedItems: unevaluated("items"),
    enumOf: (values) => new EnumRule(values),
    binary: binaryRule,
    bigInteger: (keywords = {}) => bigInteger(keywords),
    int64: (keywords = {}) => bigInteger(keywords, INT64),
    asDate: (text) => new MappedRule(ruleOf(text), TO_DATE),
    asBigInt: (text) => new MappedRule(ruleOf(text), TEXT_TO_BIGINT),
    withCodec: (schema, codec) => new MappedRule(ruleOf(schema), conversionOf(codec)),
    lazy: (schema) => ruleOf(schema()),
  }
  return (name, args) => new HelperRule(() => makers[name](...args))
}

function bigInteger(...sets: readonly IntegerKeywords[]): Rule {
  return new MappedRule(numberRule({ isBig: true }, ...sets), INTEGER_TO_BIGINT)
}
