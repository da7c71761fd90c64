// What the two forms of a pass share: which schemas they take, and how they hand a part to the walk.

import { LEFT_OUT, type Pass, type Property, REFUSED, type Rule, type Walk } from "../contract.ts"
import type { Mode } from "../library.ts"
import { type ArrayKeywords, ArrayRule } from "../rules/array.ts"
import { ANY } from "../rules/leaves.ts"
import { MappedRule } from "../rules/mapped.ts"
import { type ObjectKeywords, ObjectRule } from "../rules/object.ts"
import { admitsType } from "../rules/rule.ts"
import type { Entries, ValueType } from "../values/value-type.ts"

/** What a pass is made for. */
export interface Job {
  readonly mode: Mode
  /** Without it, anything but `REFUSED` may stand for the output. */
  readonly wantsOutput: boolean
  /** The pass for a part of the value. Undefined unless the part has one for containers of this type. */
  passFor(part: Rule, type: "object" | "array"): Pass | undefined
}

/** A new keyword fails to type-check until it is listed. As `false`, it leaves its schemas to the walk. */
const OBJECT_KEYWORDS: Readonly<Record<keyof ObjectKeywords, boolean>> = {
  properties: true,
  additionalProperties: true,
  required: false,
  patternProperties: false,
  propertyNames: false,
  minProperties: false,
  maxProperties: false,
  dependentRequired: false,
}

const ARRAY_KEYWORDS: Readonly<Record<keyof ArrayKeywords, boolean>> = {
  items: true,
  minItems: true,
  maxItems: true,
  uniqueItems: true,
  prefixItems: false,
  contains: false,
}

/** Schemas with rarer keywords are left to the walk, which comes back to the passes for their parts. */
export function hasPass(rule: Rule): rule is ObjectRule | ArrayRule {
  if (rule instanceof ObjectRule)
    return usesOnly(rule.keywords, OBJECT_KEYWORDS) && !rule.properties.has("__proto__")
  return (
    rule instanceof ArrayRule && usesOnly(rule.keywords, ARRAY_KEYWORDS) && !rule.keywords.items.isDropped
  )
}

function usesOnly<Keywords>(keywords: Keywords, allowed: Readonly<Record<keyof Keywords, boolean>>): boolean {
  return (Object.keys(allowed) as (keyof Keywords)[]).every((name) => {
    const value = keywords[name]
    return allowed[name] || value === undefined || (Array.isArray(value) && value.length === 0)
  })
}

/** Whether a pass must hand every value of this part to the walk, which drops or encodes it. */
export function isWalked(part: Rule, { outgoing }: Mode): boolean {
  return outgoing === true && (part.isDropped || part.encodes)
}

/** Whether a null in this property is sure to count as absent. In other cases the walk decides. */
export function omitsNull({ rule, required }: Property, mode: Mode): boolean {
  return mode.omitsNulls === true && !required && !rule.encodes && !admitsType(rule, "null")
}

/** The leaf that alone decides on a scalar of this type and leaves it unchanged, if the part has one. */
export function leafOf(part: Rule, type: ValueType, mode: Mode): Rule | undefined {
  const sole = part.forType(type)
  // A mapping without a codec sends a scalar as it is.
  if (mode.outgoing && sole instanceof MappedRule) return leafOf(sole.target, type, mode)
  return sole.isLeaf && admitsType(sole, type) ? sole : undefined
}

/** What becomes of the keys that `properties` does not name: a rule checks them, or they are kept or dropped. */
export function otherKeysOf(rule: ObjectRule, { mode, wantsOutput }: Job): Rule | "kept" | "dropped" {
  const others = rule.keywords.additionalProperties ?? (rule.properties.size === 0 ? ANY : "dropped")
  // A value of any shape must still be turned into plain JSON before it is sent.
  return others === ANY && !(mode.outgoing && wantsOutput) ? "kept" : others
}

export type PropertyWalker = (key: string, value: Entries, given: unknown, walk: Walk) => unknown

/** Hands a property that the pass has not settled to the walk. Gives its output, `LEFT_OUT` or `REFUSED`. */
export function propertyWalker(rule: ObjectRule, { wantsOutput }: Job): PropertyWalker {
  const others = rule.keywords.additionalProperties ?? ANY
  return (key, value, given, walk) => {
    const { rule: part = others, required = false } = rule.properties.get(key) ?? {}
    const output = wantsOutput ? walk.parseAt(key, part, given) : walk.judgeAt(key, part, given)
    if (output === LEFT_OUT) return required && walk.read(value, key) === undefined ? REFUSED : output
    const mayBeOmitted = walk.mode.omitsNulls && output === REFUSED
    return mayBeOmitted && walk.toWire(given, key) === null && rule.omitsNullAt(key, walk) ? LEFT_OUT : output
  }
}
