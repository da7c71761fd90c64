// Converts the usual values of the `Date` and `bigint` mappings without the walk, for tables and compiled code.

import type { Rule } from "../contract.ts"
import { INT64 } from "../helpers.ts"
import type { Mode } from "../library.ts"
import { EnumRule, ScalarRule } from "../rules/leaves.ts"
import { MappedRule } from "../rules/mapped.ts"
import { numberRule, stringRule } from "../rules/scalars.ts"
import { type Conversion, INTEGER_TO_BIGINT, TO_DATE } from "../values/conversions.ts"
import { formatUsualDate, parseUsualDate } from "../values/dates.ts"
import { leafOf } from "./job.ts"

/** Gives the converted value. It never refuses one: where it gives undefined, the walk decides. */
export type Converter = (given: unknown) => unknown

/** Undefined unless the rule has one of the two mappings. */
export function converterFor(rule: Rule, mode: Mode): Converter | undefined {
  const [date, bigInt] = [dateConverter(rule, mode), bigIntConverter(rule, mode)]
  return date && bigInt ? (given) => date(given) ?? bigInt(given) : (date ?? bigInt)
}

function dateConverter(rule: Rule, { outgoing }: Mode): Converter | undefined {
  const admits = testBehind(rule, "string", TO_DATE, () =>
    stringRule({ formats: ["date-time", "iso-date-time"] }),
  )
  if (!admits) return undefined
  if (!outgoing)
    return (given) => (typeof given === "string" && admits(given) ? parseUsualDate(given) : undefined)
  return (given) => {
    const text = given instanceof Date ? formatUsualDate(given) : undefined
    return text !== undefined && admits(text) ? text : undefined
  }
}

function bigIntConverter(rule: Rule, { outgoing }: Mode): Converter | undefined {
  // Only safe integers are converted here, and each of those fits in 64 bits.
  const admits = testBehind(rule, "number", INTEGER_TO_BIGINT, () => numberRule(INT64))
  if (!admits) return undefined
  if (!outgoing)
    return (given) => (Number.isSafeInteger(given) && admits(given) ? BigInt(given as number) : undefined)
  return (given) => {
    const number = typeof given === "bigint" ? Number(given) : undefined
    return Number.isSafeInteger(number) && admits(number) ? number : undefined
  }
}

const admitsAll = () => true

/** What a rule with this conversion asks of the value on the wire, but for what every usual value meets. */
function testBehind(
  rule: Rule,
  type: "string" | "number",
  conversion: Conversion,
  usual: () => Rule,
): ((value: unknown) => boolean) | undefined {
  const mapped = rule.forType(type)
  if (!(mapped instanceof MappedRule) || mapped.conversion !== conversion) return undefined
  const leaf = leafOf(mapped.target, type, {})
  if (leaf instanceof EnumRule) return (value) => leaf.scalars.has(value)
  if (!(leaf instanceof ScalarRule)) return undefined
  const met = (usual() as ScalarRule).constraints
  const others = leaf.constraints.filter((constraint) => !met.includes(constraint))
  return others.length === 0 ? admitsAll : (value) => others.every((it) => it(value) === undefined)
}
