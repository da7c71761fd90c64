import { LEFT_OUT, type Parser, REFUSED, type Rule } from "../contract.ts"
import type { Mode } from "../library.ts"
import { MappedRule } from "../rules/mapped.ts"
import { compileMapped } from "./mapped.ts"
import { SCALAR_TYPES, type ScalarType, testsOf } from "./scalars.ts"
import type { Source } from "./source.ts"

/** What one function is compiled for. */
export interface Job {
  readonly source: Source
  readonly mode: Mode
  readonly wantsOutput: boolean
  /** Undefined unless the rule has a function of its own, for containers of this type. */
  parserMaker(rule: Rule, type: "object" | "array"): (() => Parser) | undefined
}

/** Whether each keyword that says anything is one that compiled code enforces. */
export function usesOnly<Keywords>(
  keywords: Keywords,
  isCompiled: Readonly<Record<keyof Keywords, boolean>>,
): boolean {
  return (Object.keys(isCompiled) as (keyof Keywords)[]).every((name) => {
    const value = keywords[name]
    return isCompiled[name] || value === undefined || (Array.isArray(value) && value.length === 0)
  })
}

const IS_OF_TYPE = {
  string: 'typeof given === "string"',
  number: 'typeof given === "number"',
  boolean: 'typeof given === "boolean"',
  null: "given === null",
  object: 'typeof given === "object" && given !== null && given.constructor === Object',
  array: "Array.isArray(given)",
}

/**
 * Statements for the property or item `given`, inside a loop. For an ordinary scalar they go on to the next or
 * return `REFUSED`, and for an ordinary container or a mapped value they set `part`. All else is left to the walk.
 */
export function compilePart(rule: Rule, { source, mode, parserMaker }: Job): string {
  if (mode.outgoing && (rule.isDropped || rule.encodes)) return ""
  const scalars = SCALAR_TYPES.flatMap((type) => {
    const tests = testsOf(scalarRuleOf(rule, type, mode), { name: "given", type }, source)
    if (!tests) return []
    if (tests.length === 0) return `if (${IS_OF_TYPE[type]}) continue`
    return `if (${IS_OF_TYPE[type]}) { if (${tests.join(" && ")}) continue; return ${source.constant(REFUSED)} }`
  })
  const containers = (["object", "array"] as const).flatMap((type) => {
    const sole = rule.forType(type)
    const make = parserMaker(sole, type)
    const isOrdinary = `${IS_OF_TYPE[type]}${mode.outgoing ? ' && typeof given.toJSON !== "function"' : ""}`
    return make ? `if (${isOrdinary}) part = ${source.link(sole, make)}(given, run)` : []
  })
  return [...scalars, ...compileMapped(rule, mode, source), ...containers].join("\n")
}

/** What follows `compilePart`. At the first change, the expression `copyOfValue` makes `copy`. */
export function settlePart({ source, wantsOutput }: Job, byRun: string, copyOfValue: string): string[] {
  const [refused, leftOut] = [source.constant(REFUSED), source.constant(LEFT_OUT)]
  const verdict = [`part ??= ${byRun}`, `if (part === ${refused}) return ${refused}`]
  if (!wantsOutput) return verdict
  return [
    ...verdict,
    "if (part === given) continue",
    `if (part === ${leftOut}) isPruned = true`,
    `copy ??= ${copyOfValue}`,
    "copy[key] = part",
  ]
}

/** A mapping without a codec sends a string or a number as it is, so only the schema behind it counts. */
function scalarRuleOf(rule: Rule, type: ScalarType, mode: Mode): Rule {
  const sole = rule.forType(type)
  return mode.outgoing && sole instanceof MappedRule ? scalarRuleOf(sole.target, type, mode) : sole
}
