import { type Parser, REFUSED, type Rule } from "../contract.ts"
import type { Mode } from "../library.ts"
import { EnumRule, ScalarRule } from "../rules/leaves.ts"
import type { Source } from "./source.ts"

/** What one function is compiled for. */
export interface Job {
  readonly source: Source
  readonly mode: Mode
  readonly wantsOutput: boolean
  /** Undefined unless the rule has a function of its own, for containers of this type. */
  parserMaker(rule: Rule, type: "object" | "array"): (() => Parser) | undefined
}

const SCALAR_TYPES = ["string", "number", "boolean", "null"] as const

const IS_OF_TYPE = {
  string: 'typeof given === "string"',
  number: 'typeof given === "number"',
  boolean: 'typeof given === "boolean"',
  null: "given === null",
  object: 'typeof given === "object" && given !== null && given.constructor === Object',
  array: "Array.isArray(given)",
}

const IS_NUMBER = { number: "Number.isFinite(given)", integer: "Number.isSafeInteger(given)" }

/**
 * Statements for the property or item `given`, under `key`. For an ordinary scalar they return `REFUSED`, or run
 * `whenKept`; otherwise they set `part`. Only ordinary data is judged here, and all else is left to the run.
 */
export function compilePart(rule: Rule, job: Job, whenKept: string): string[] {
  const { source, mode, wantsOutput, parserMaker } = job
  const byRun = `run.${wantsOutput ? "parseAt" : "judgeAt"}(key, ${source.constant(rule)}, given)`
  if (mode.outgoing && (rule.isDropped || rule.encodes)) return [`part = ${byRun}`]

  const scalars = SCALAR_TYPES.flatMap((type) => {
    const tests = testsOf(rule.forType(type), type, source)
    if (!tests) return []
    const refusal =
      tests.length > 0 ? `if (!(${tests.join(" && ")})) return ${source.constant(REFUSED)}; ` : ""
    return `if (${IS_OF_TYPE[type]}) { ${refusal}${whenKept} }`
  })
  const containers = (["object", "array"] as const).map((type) => {
    const sole = rule.forType(type)
    const make = parserMaker(sole, type)
    const isOrdinary = `${IS_OF_TYPE[type]}${mode.outgoing ? ' && typeof given.toJSON !== "function"' : ""}`
    return make ? `${isOrdinary} ? ${source.link(sole, make)}(given, run) : ` : ""
  })
  return [...scalars, `part = ${containers.join("")}${byRun}`]
}

/** What a scalar of a type must pass. Undefined unless the rule is a leaf that may admit it. */
function testsOf(rule: Rule, type: (typeof SCALAR_TYPES)[number], source: Source): string[] | undefined {
  if (!rule.isLeaf || !rule.kinds.some((kind) => kind.type === type || kind.type === "any")) return undefined
  if (rule instanceof EnumRule) {
    const { scalars } = rule
    if (scalars.size > 4) return [`${source.constant(scalars)}.has(given)`]
    return [
      `(${Array.from(scalars, (value) => `given === ${source.constant(value)}`).join(" || ") || "false"})`,
    ]
  }
  if (!(rule instanceof ScalarRule)) return undefined
  const tests = rule.constraints.map((constraint) => `${source.constant(constraint)}(given) === undefined`)
  if (type !== "number" || rule.type === "any") return tests
  return [IS_NUMBER[rule.type === "number" ? "number" : "integer"], ...tests]
}
