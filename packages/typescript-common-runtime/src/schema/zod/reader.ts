import { z } from "zod"
import { mustBeWithin, mustHave, mustMatch } from "../messages.ts"
import type { Property } from "../output.ts"
import { ArrayRule } from "../rules/array.ts"
import { CompiledRule, REFUSED } from "../rules/compiled.ts"
import { LazyRule } from "../rules/lazy.ts"
import { ANY, type Constraint, NEVER, NULL, ScalarRule } from "../rules/leaves.ts"
import { ObjectRule } from "../rules/object.ts"
import { Rule } from "../rules/rule.ts"
import { TaggedRule } from "../rules/tagged.ts"
import { enumRule, nullable, UnionRule } from "../rules/union.ts"
import { canCompile, compile } from "./compile.ts"
import { checksOf, definitionOf, type Schema } from "./definition.ts"
import { drop } from "./markers.ts"

const rules = new WeakMap<Schema, Rule>()

/** Reads a generated zod schema as a rule. */
export function ruleOf(schema: Schema): Rule {
  let rule = rules.get(schema)
  if (!rule) {
    const isStructure = ["object", "array"].includes(definitionOf(schema).type)
    rule =
      isStructure && canCompile(schema)
        ? new CompiledRule(
            () => compile(schema),
            () => read(schema),
          )
        : read(schema)
    rules.set(schema, rule)
  }
  return rule
}

export function propertyOf(schema: Schema): Property {
  const definition = definitionOf(schema)
  if (definition.type === "default" || definition.type === "prefault") {
    return { rule: ruleOf(definition.innerType), required: false, makeDefault: () => definition.defaultValue }
  }
  if (definition.type === "optional") return { ...propertyOf(definition.innerType), required: false }
  if (definition.type === "pipe" && transformOf(definition.out) === drop) {
    return { rule: ruleOf(definition.in), required: false, dropped: true }
  }
  return { rule: ruleOf(schema), required: true }
}

function read(schema: Schema): Rule {
  const definition = definitionOf(schema)
  switch (definition.type) {
    case "string":
    case "boolean":
      return new ScalarRule(definition.type, constraintOf(schema))
    case "number":
      return new ScalarRule("format" in definition ? "integer" : "number", constraintOf(schema))
    case "null":
      return NULL
    case "unknown":
    case "any":
      return ANY
    case "never":
      return NEVER
    case "enum":
    case "literal":
      return enumRule([...(schema._zod.values ?? [])])
    case "nullable":
      return nullable(ruleOf(definition.innerType))
    case "array":
      return new ArrayRule({ items: ruleOf(definition.element), ...lengthsOf(schema) })
    case "tuple": {
      const { length } = definition.items
      return new ArrayRule({
        prefixItems: definition.items.map(ruleOf),
        items: NEVER,
        minItems: length,
        maxItems: length,
      })
    }
    case "record": {
      const values = ruleOf(definition.valueType)
      return new ObjectRule({
        properties: new Map(),
        additionalProperties: values === ANY ? undefined : values,
      })
    }
    case "object":
      return new ObjectRule({
        properties: new Map(
          Object.entries<Schema>(definition.shape).map(([key, it]) => [key, propertyOf(it)]),
        ),
        additionalProperties: definition.catchall && ruleOf(definition.catchall),
      })
    case "union":
      if (!("discriminator" in definition)) return new UnionRule(definition.options.map(ruleOf))
      return readTagged(String(definition.discriminator), definition.options)
    case "lazy":
      return new LazyRule(() => ruleOf(definition.getter()))
    case "pipe": {
      const transform = transformOf(definition.out)
      if (transform && "rule" in transform && transform.rule instanceof Rule) return transform.rule
      break
    }
  }
  throw new TypeError(
    `The runtime cannot read a zod schema of type "${definition.type}". Was generated code edited?`,
  )
}

function readTagged(property: string, options: readonly Schema[]): Rule {
  const cases = options.flatMap((option) =>
    [...(option._zod.propValues?.[property] ?? [])].map((tag) => [tag, ruleOf(option)] as const),
  )
  return new TaggedRule(property, cases)
}

function transformOf(schema: Schema): object | undefined {
  const definition = definitionOf(schema)
  return definition.type === "transform" ? definition.transform : undefined
}

function lengthsOf(schema: Schema): { minItems?: number; maxItems?: number } {
  const lengths = checksOf(schema).map((check) => {
    if (check.check === "min_length") return { minItems: check.minimum }
    return check.check === "max_length" ? { maxItems: check.maximum } : {}
  })
  return Object.assign({}, ...lengths)
}

function constraintOf(schema: Schema): Constraint | undefined {
  const definition = definitionOf(schema)
  if (!definition.checks?.length && !("format" in definition && definition.format === "int32"))
    return undefined
  let parse: ((value: unknown) => unknown) | undefined
  return (value) => {
    parse ??= canCompile(schema) ? compile(schema) : () => REFUSED
    if (parse(value) !== REFUSED) return undefined
    const issue = z.safeParse(schema, value).error?.issues[0]
    return issue && messageOf(issue)
  }
}

function messageOf(issue: z.core.$ZodIssue): string {
  switch (issue.code) {
    case "too_small":
      if (issue.origin === "string") return mustHave("at least", Number(issue.minimum), "character")
      return mustBeWithin(issue.inclusive ? "at least" : "more than", issue.minimum)
    case "too_big":
      if (issue.origin === "string") return mustHave("at most", Number(issue.maximum), "character")
      return mustBeWithin(issue.inclusive ? "at most" : "less than", issue.maximum)
    case "invalid_format":
      return mustMatch(issue.pattern)
    default:
      return issue.message
  }
}
