import type { Rule } from "../contract.ts"
import { type Constraint, EnumRule, ScalarRule } from "../rules/leaves.ts"
import type { Source } from "./source.ts"

export const SCALAR_TYPES = ["string", "number", "boolean", "null"] as const

export type ScalarType = (typeof SCALAR_TYPES)[number]

/** A value in compiled code, and what is known of it. */
export interface Subject {
  readonly name: string
  readonly type: ScalarType
  /** Constraints that it is sure to meet. */
  readonly meets?: readonly Constraint[]
}

/** The expressions that must be true of a scalar. Undefined unless the rule is a leaf that they can stand for. */
export function testsOf(
  rule: Rule | undefined,
  { name, type, meets }: Subject,
  source: Source,
): string[] | undefined {
  if (rule instanceof EnumRule) {
    const { scalars } = rule
    if (scalars.size > 4) return [`${source.constant(scalars)}.has(${name})`]
    const comparisons = Array.from(scalars, (value) => `${name} === ${source.constant(value)}`)
    return [`(${comparisons.join(" || ") || "false"})`]
  }
  if (!(rule instanceof ScalarRule)) return undefined
  const tests = rule.constraints
    .filter((constraint) => !meets?.includes(constraint))
    .map((constraint) => `${source.constant(constraint)}(${name}) === undefined`)
  if (type !== "number" || rule.type === "any") return tests
  return [`Number.${rule.type === "number" ? "isFinite" : "isSafeInteger"}(${name})`, ...tests]
}
