import type Joi from "joi"
import { mustBeWithin, mustHave, mustMatch } from "../messages.ts"
import type { Property } from "../output.ts"
import { ArrayRule } from "../rules/array.ts"
import { ANY, type Constraint, NEVER, ScalarRule } from "../rules/leaves.ts"
import { ObjectRule } from "../rules/object.ts"
import { Rule } from "../rules/rule.ts"
import { enumRule, nullable, UnionRule } from "../rules/union.ts"
import { type Internals, internalsOf } from "./internals.ts"

const rules = new WeakMap<Joi.Schema, Rule>()

/** Reads a generated joi schema as a rule. */
export function ruleOf(schema: Joi.Schema): Rule {
  let rule = rules.get(schema)
  if (!rule) {
    const { _flags: flags, _valids: valids } = internalsOf(schema)
    if (flags.only) rule = enumRule(valids?.values() ?? [])
    else rule = valids?.values().includes(null) ? nullable(read(schema)) : read(schema)
    rules.set(schema, rule)
  }
  return rule
}

export function propertyOf(schema: Joi.Schema): Property {
  const { presence, result, default: fallback } = internalsOf(schema)._flags
  return {
    rule: ruleOf(schema),
    required: presence === "required",
    dropped: result === "strip",
    makeDefault: fallback === undefined ? undefined : () => structuredClone(fallback),
  }
}

function read(schema: Joi.Schema): Rule {
  const internals = internalsOf(schema)
  switch (schema.type) {
    case "string":
    case "boolean":
      return new ScalarRule(schema.type, constraintOf(schema))
    case "number":
      return new ScalarRule(
        internals._rules.some((it) => it.name === "integer") ? "integer" : "number",
        constraintOf(schema),
      )
    case "array":
      return readArray(internals)
    case "object":
      return readObject(internals)
    case "alternatives":
      return new UnionRule(internals.$_terms.matches?.map((match) => ruleOf(match.schema)) ?? [])
    case "any": {
      const method = internals._rules[0]?.args?.method
      if (!method) return ANY
      if ("rule" in method && method.rule instanceof Rule) return method.rule
    }
  }
  throw new TypeError(
    `The runtime cannot read this joi schema of type "${schema.type}". Was generated code edited?`,
  )
}

function readArray({ $_terms: { items = [], ordered = [] }, _rules: checks }: Internals): Rule {
  if (ordered.length > 0) {
    return new ArrayRule({
      prefixItems: ordered.map(ruleOf),
      items: NEVER,
      minItems: ordered.length,
      maxItems: ordered.length,
    })
  }
  const limit = (name: string) => checks.find((check) => check.name === name)?.args?.limit
  return new ArrayRule({
    items: items[0] ? ruleOf(items[0]) : ANY,
    minItems: limit("min"),
    maxItems: limit("max"),
  })
}

function readObject({ $_terms: { keys, patterns }, _flags: { unknown } }: Internals): Rule {
  const others = patterns?.[0]?.rule
  return new ObjectRule({
    properties: new Map(keys?.map(({ key, schema }) => [key, propertyOf(schema)])),
    additionalProperties: others ? ruleOf(others) : unknown === undefined ? undefined : unknown ? ANY : NEVER,
  })
}

function constraintOf(schema: Joi.Schema): Constraint | undefined {
  const checks = internalsOf(schema)._rules
  const admitsEmptyText = schema.type === "string" && checks[0]?.name === "min"
  // The rule has checked the type, so where that is all there is to check, joi need not run.
  const isTypeOnly =
    schema.type === "string"
      ? admitsEmptyText && checks.length === 1
      : checks.every((it) => it.name === "integer")
  if (isTypeOnly) return undefined
  const strict = schema.strict()
  return (value) => {
    const detail = strict.validate(value).error?.details[0]
    return detail && messageOf(detail)
  }
}

function messageOf({ type, context = {}, message }: Joi.ValidationErrorItem): string {
  switch (type) {
    case "string.empty":
      return mustHave("at least", 1, "character")
    case "string.pattern.base":
      return mustMatch(context.regex)
    case "number.min":
      return mustBeWithin("at least", context.limit)
    case "number.max":
      return mustBeWithin("at most", context.limit)
    case "number.greater":
      return mustBeWithin("more than", context.limit)
    case "number.less":
      return mustBeWithin("less than", context.limit)
    default:
      return context.problem ?? message
  }
}
