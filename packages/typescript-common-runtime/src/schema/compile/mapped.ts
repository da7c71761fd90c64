// Converts the usual values of the `Date` and `bigint` mappings in compiled code. It never refuses a value:
// whatever does not set `part` here is judged by the walk.

import type { Rule } from "../contract.ts"
import { INT64 } from "../helpers.ts"
import type { Mode } from "../library.ts"
import type { ScalarRule } from "../rules/leaves.ts"
import { MappedRule } from "../rules/mapped.ts"
import { numberRule, stringRule } from "../rules/scalars.ts"
import { INTEGER_TO_BIGINT, TO_DATE } from "../values/conversions.ts"
import { formatUsualDate, parseUsualDate } from "../values/dates.ts"
import { leafOf } from "./job.ts"
import { type Subject, testsOf } from "./scalars.ts"
import type { Source } from "./source.ts"

/** Statements that set `part` to the converted `given`, if `rule` has one of the two mappings. */
export function compileMapped(rule: Rule, mode: Mode, source: Source): string[] {
  return [compileDate(rule, mode, source), compileBigInt(rule, mode, source)].flat()
}

function compileDate(rule: Rule, { outgoing }: Mode, source: Source): string[] {
  const mapped = rule.forType("string")
  if (!(mapped instanceof MappedRule) || mapped.conversion !== TO_DATE) return []
  const { constraints: meets } = stringRule({ formats: ["date-time", "iso-date-time"] }) as ScalarRule
  const tests = testsBehind(mapped, { name: outgoing ? "part" : "given", type: "string", meets }, source)
  if (!tests) return []
  if (!outgoing)
    return [`if (typeof given === "string" && ${tests}) part = ${source.constant(parseUsualDate)}(given)`]
  return [
    `if (given instanceof Date) { part = ${source.constant(formatUsualDate)}(given)`,
    `if (part !== undefined && !(${tests})) part = undefined }`,
  ]
}

function compileBigInt(rule: Rule, { outgoing }: Mode, source: Source): string[] {
  const mapped = rule.forType("number")
  if (!(mapped instanceof MappedRule) || mapped.conversion !== INTEGER_TO_BIGINT) return []
  // The tests admit only safe integers, and each of those fits in 64 bits.
  const { constraints: meets } = numberRule(INT64) as ScalarRule
  const tests = testsBehind(mapped, { name: outgoing ? "part" : "given", type: "number", meets }, source)
  if (!tests) return []
  if (!outgoing) return [`if (${tests}) part = BigInt(given)`]
  return [`if (typeof given === "bigint") { part = Number(given); if (!(${tests})) part = undefined }`]
}

/** One expression for all that the mapped schema asks of the value on the wire. */
function testsBehind({ target }: MappedRule, subject: Subject, source: Source): string | undefined {
  const tests = testsOf(leafOf(target, subject.type, {}), subject, source)
  return tests && (tests.join(" && ") || "true")
}
