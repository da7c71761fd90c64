import { z } from "zod"
import type { Fault, Finding, Rule } from "../contract.ts"
import { ArrayRule } from "../rules/array.ts"
import { EnumRule, ScalarRule } from "../rules/leaves.ts"
import { ObjectRule } from "../rules/object.ts"
import { TaggedRule } from "../rules/tagged.ts"
import { UnionRule, withoutNull } from "../rules/union.ts"

type Fields = { readonly code: string } & Record<string, unknown>

/** The error that zod would give, with its codes, fields and words, from what the rules have found. */
export function errorFrom(findings: readonly Finding[]): Error {
  const issues: Fields[] = []
  const strays = new Map<string, string[]>()
  for (const { path, message, fault } of findings) {
    if (fault?.keyword !== "additionalProperties") {
      issues.push({ ...((fault && fieldsOf(fault)) ?? { code: "custom", message }), path: [...path] })
      continue
    }
    // Zod has one issue for all the unknown keys of an object.
    const parent = path.slice(0, -1)
    const keys = strays.get(JSON.stringify(parent)) ?? []
    if (keys.length === 0) issues.push({ code: "unrecognized_keys", keys, path: parent })
    keys.push(String(path.at(-1)))
    strays.set(JSON.stringify(parent), keys)
  }
  return new z.ZodRealError(issues.map((it) => z.core.util.finalizeIssue(it as never, undefined, z.config())))
}

function fieldsOf(fault: Fault): Fields | undefined {
  switch (fault.keyword) {
    case "type":
    case "required":
      return mismatchOf(withoutNull(fault.rule), fault.value)
    case "minimum":
      return { code: "too_small", origin: fault.of, minimum: fault.limit, inclusive: !fault.isExclusive }
    case "maximum":
      return { code: "too_big", origin: fault.of, maximum: fault.limit, inclusive: !fault.isExclusive }
    case "pattern":
      return { code: "invalid_format", origin: "string", format: "regex", pattern: String(fault.pattern) }
    default:
      return undefined
  }
}

function mismatchOf(rule: Rule, input: unknown): Fields | undefined {
  const wrongType = (expected: string) => ({ code: "invalid_type", expected, input })
  if (rule instanceof EnumRule) return { code: "invalid_value", values: [...rule.values] }
  if (rule instanceof UnionRule) return { code: "invalid_union", errors: [] }
  if (rule instanceof ArrayRule) return wrongType(rule.keywords.prefixItems ? "tuple" : "array")
  if (rule instanceof ObjectRule) return wrongType(isRecord(rule) ? "record" : "object")
  if (rule instanceof TaggedRule) {
    const isObject = typeof input === "object" && input !== null && !Array.isArray(input)
    return isObject
      ? { code: "invalid_union", errors: [], discriminator: rule.property }
      : wrongType("object")
  }
  if (!(rule instanceof ScalarRule)) return rule.isLeaf ? wrongType("never") : undefined
  if (rule.type !== "integer") return wrongType(rule.type === "any" ? "nonoptional" : rule.type)
  if (!Number.isInteger(input)) return wrongType(Number.isFinite(input) ? "int" : "number")
  return Number(input) > 0
    ? { code: "too_big", origin: "int", maximum: Number.MAX_SAFE_INTEGER, inclusive: true }
    : { code: "too_small", origin: "int", minimum: Number.MIN_SAFE_INTEGER, inclusive: true }
}

function isRecord({ properties, keywords }: ObjectRule): boolean {
  return properties.size === 0 && keywords.additionalProperties?.kinds.length !== 0
}
