import type { Rule } from "../contract.ts"
import { EnumRule, ScalarRule } from "../rules/leaves.ts"
import type { Source } from "./source.ts"

export const SCALAR_TYPES = ["string", "number", "boolean", "null"] as const

type ScalarType = (typeof SCALAR_TYPES)[number]

/** What must be true of the scalar `given`. Undefined unless the rule is a leaf that expressions can stand for. */
export function testsOf(rule: Rule | undefined, type: ScalarType, source: Source): string[] | undefined {
  if (rule instanceof EnumRule) {
    const { scalars } = rule
    if (scalars.size > 4) return [`${source.constant(scalars)}.has(given)`]
    const comparisons = Array.from(scalars, (value) => `given === ${source.constant(value)}`)
    return [`(${comparisons.join(" || ") || "false"})`]
  }
  if (!(rule instanceof ScalarRule)) return undefined
  const tests = rule.constraints.map((constraint) => `${source.constant(constraint)}(given) === undefined`)
  if (type !== "number" || rule.type === "any") return tests
  return [`Number.${rule.type === "number" ? "isFinite" : "isSafeInteger"}(given)`, ...tests]
}
