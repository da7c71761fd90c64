import { LEFT_OUT, REFUSED, type Rule } from "../contract.ts"
import { isWalked, type Job, leafOf } from "./job.ts"
import { converterFor } from "./mapped.ts"
import { SCALAR_TYPES, testsOf } from "./scalars.ts"
import { literal, type Source } from "./source.ts"

export interface Compilation extends Job {
  readonly source: Source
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
 * Where the property's `key` is known, a mapped value is stored under that literal name, which V8 does faster.
 */
export function compilePart(
  rule: Rule,
  { source, mode, wantsOutput, passFor }: Compilation,
  key?: string,
): string {
  if (isWalked(rule, mode)) return ""
  const scalars = SCALAR_TYPES.flatMap((type) => {
    const tests = testsOf(leafOf(rule, type, mode), type, source)
    if (!tests) return []
    if (tests.length === 0) return `if (${IS_OF_TYPE[type]}) continue`
    return `if (${IS_OF_TYPE[type]}) { if (${tests.join(" && ")}) continue; return ${source.constant(REFUSED)} }`
  })
  const containers = (["object", "array"] as const).flatMap((type) => {
    const pass = passFor(rule, type)
    const isOrdinary = `${IS_OF_TYPE[type]}${mode.outgoing ? ' && typeof given.toJSON !== "function"' : ""}`
    return pass ? `if (${isOrdinary}) part = ${source.constant(pass)}.parse(given, walk)` : []
  })
  const convert = converterFor(rule, mode)
  const mapped = convert ? [`part = ${source.constant(convert)}(given)`] : []
  if (convert && wantsOutput && key !== undefined)
    mapped.push(`if (part !== undefined) { copy ??= { ...value }; copy[${literal(key)}] = part; continue }`)
  return [...scalars, ...mapped, ...containers].join("\n")
}

/** What follows `compilePart`. At the first change, the expression `copyOfValue` makes `copy`. */
export function settlePart(
  { source, wantsOutput }: Compilation,
  byWalk: string,
  copyOfValue: string,
): string[] {
  const [refused, leftOut] = [source.constant(REFUSED), source.constant(LEFT_OUT)]
  const verdict = [`part ??= ${byWalk}`, `if (part === ${refused}) return ${refused}`]
  if (!wantsOutput) return verdict
  return [
    ...verdict,
    "if (part === given) continue",
    `if (part === ${leftOut}) isPruned = true`,
    `copy ??= ${copyOfValue}`,
    "copy[key] = part",
  ]
}
