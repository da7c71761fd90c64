import Joi from "joi"
import type { Fault, Finding, Rule } from "../contract.ts"
import { ArrayRule } from "../rules/array.ts"
import { EnumRule, NULL, ScalarRule } from "../rules/leaves.ts"
import { ObjectRule } from "../rules/object.ts"
import { UnionRule, withoutNull } from "../rules/union.ts"

type Spelling = readonly [type: string, context?: object]

/** The error that joi would give, with its types and contexts, from what the rules have found. */
export function errorFrom(findings: readonly Finding[], value: unknown): Error {
  const details = findings.map(({ path, message, fault }) => {
    const [type, context] = (fault && spell(fault)) ?? ["custom"]
    const steps = path.map((key, index) =>
      typeof key === "number" ? `[${key}]` : index > 0 ? `.${key}` : key,
    )
    const label = steps.join("") || "value"
    const key = path.length > 0 ? { key: path.at(-1) as string } : {}
    return { message: `"${label}" ${message}`, path: [...path], type, context: { ...context, label, ...key } }
  })
  return new Joi.ValidationError(details.map((it) => it.message).join(". "), details, value)
}

function spell(fault: Fault): Spelling | undefined {
  switch (fault.keyword) {
    case "required":
      return ["any.required"]
    case "additionalProperties":
      return ["object.unknown"]
    case "type":
      return spellMismatch(fault.rule, fault.value)
    case "pattern":
      return ["string.pattern.base", { regex: fault.pattern }]
    default: {
      const { keyword, of, limit, isExclusive } = fault
      // Joi counts UTF-16 units, so generated code checks other lengths of text by itself.
      if (of === "string") return keyword === "minimum" && limit === 1 ? ["string.empty"] : undefined
      const [within, beyond] = keyword === "minimum" ? ["min", "greater"] : ["max", "less"]
      return [`${of}.${isExclusive ? beyond : within}`, { limit }]
    }
  }
}

function spellMismatch(declared: Rule, value: unknown): Spelling | undefined {
  const rule = withoutNull(declared)
  if (rule === NULL) return ["any.only", { valids: [null] }]
  if (rule instanceof EnumRule)
    return ["any.only", { valids: rule === declared ? [...rule.values] : [...rule.values, null] }]
  if (rule instanceof UnionRule) return ["alternatives.types"]
  if (rule instanceof ArrayRule) return ["array.base"]
  if (rule instanceof ObjectRule) return ["object.base", { type: "object" }]
  if (!(rule instanceof ScalarRule)) return undefined
  if (rule.type !== "integer") return [`${rule.type}.base`]
  if (!Number.isFinite(value)) return ["number.base"]
  return [Number.isInteger(value) ? "number.unsafe" : "number.integer"]
}
