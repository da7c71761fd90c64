import { compilerFor } from "./compile/compiler.ts"
import { hasPass } from "./compile/job.ts"
import { type Finding, LEFT_OUT, REFUSED, type Rule } from "./contract.ts"
import type { Mode, Problem, SchemaLibrary, Verdict } from "./library.ts"
import { ScalarRule } from "./rules/leaves.ts"
import { ObjectRule } from "./rules/object.ts"
import { outputAt, Unconvertible } from "./walk/output.ts"
import { recheck } from "./walk/recheck.ts"
import { problemsOf, shorten } from "./walk/report.ts"
import { ValueWalk, type WalkOptions } from "./walk/value-walk.ts"

/** How many problems a helper reports when a user calls its schema directly. */
export const MOST_PROBLEMS = 50

/** After so many uses, a body's outermost schema is compiled. A small request gains a few percent by that. */
const OFTEN = 1000

/** A verdict before a library has made its error. `thrown` comes from a function of the user's. */
export type Outcome =
  | Extract<Verdict, { ok: true }>
  | {
      readonly ok: false
      readonly problems: readonly Finding[]
      readonly thrown?: unknown
      readonly value?: unknown
    }

export interface Library<Schema> {
  ruleOf(schema: Schema): Rule
  /** The library's own kind of error. The library does not run, since that would repeat the work. */
  errorFrom(findings: readonly Finding[], value: unknown): Error
  /** False where the library was told not to make code from strings. */
  mayCompile?(): boolean
}

export function walkOptionsFor(mode: Mode, mayCompile = true): WalkOptions {
  const { outgoing = false, omitsNulls = false, lenient = false, trusting = false, rechecks = false } = mode
  const settled = { outgoing, omitsNulls, lenient, trusting, rechecks }
  const engine = mode.engine ?? (mayCompile ? undefined : "table")
  return { mode: settled, compiler: compilerFor({ outgoing, omitsNulls, engine }) }
}

export function judge(rule: Rule, given: unknown, maxProblems: number, walkOptions: WalkOptions): Outcome {
  const walk = new ValueWalk(0, undefined, walkOptions)
  const { outgoing, trusting, rechecks, lenient } = walkOptions.mode
  try {
    if (trusting) return success(outputAt("", [rule], given, walk, "trusting"), walk)
    const isUnsent = outgoing && rule.isDropped
    const output = isUnsent ? LEFT_OUT : walk.parse(rule, walk.toWire(given, "", rule))
    if (output === REFUSED) return explain(rule, given, maxProblems, walk)
    const isInDoubt = walk.needsRecheck && (outgoing || rechecks) && output !== LEFT_OUT
    const problems = isInDoubt && recheck(rule, given, output, maxProblems, walkOptions)
    return problems ? { ok: false, problems, ...(lenient && { value: output }) } : success(output, walk)
  } catch (error) {
    if (trusting && error instanceof Unconvertible) {
      const problems = [{ path: shorten(error.path), message: error.message }]
      return { ok: false, problems, thrown: error.cause ?? walk.thrown }
    }
    // A `toJSON` or a getter threw, or the value is circular.
    if (outgoing)
      return { ok: false, problems: [{ path: [], message: "must be a JSON value" }], thrown: error }
    throw error
  }
}

function success(output: unknown, walk: ValueWalk): Outcome {
  const value = orUndefined(output)
  return walk.mode.outgoing ? { ok: true, value, hasBigInteger: walk.hasBigInteger } : { ok: true, value }
}

/** However much is wrong, it looks for `maxProblems` only. */
function explain(rule: Rule, given: unknown, maxProblems: number, quiet: ValueWalk): Outcome {
  const walk = quiet.reporting(Math.max(maxProblems, 1))
  walk.checkGiven(rule, given)
  if (walk.findings.length === 0) walk.fail("is not valid")
  const failure = { ok: false, problems: walk.findings.slice(0, maxProblems), thrown: walk.thrown } as const
  if (!walk.mode.lenient) return failure
  return { ...failure, value: orUndefined(outputAt("", [rule], given, quiet, "lenient")) }
}

function orUndefined(output: unknown): unknown {
  return output === LEFT_OUT ? undefined : output
}

export function createSchemaLibrary<Schema>(library: Library<Schema>): SchemaLibrary<Schema> {
  return {
    shape: (schema) => library.ruleOf(schema).shape,
    takesAnyTexts: (schema, names) => takesAnyTexts(library.ruleOf(schema).resolved, names),
    validator(schema, maxProblems, mode = {}) {
      const rule = library.ruleOf(schema)
      const walkOptions = walkOptionsFor(mode, library.mayCompile?.())
      let uses = 0
      return (value): Verdict => {
        if (++uses === OFTEN) walkOptions.compiler?.markBusy(rule)
        const outcome = judge(rule, value, maxProblems, walkOptions)
        if (outcome.ok) return outcome
        const { thrown, ...failure } = outcome
        const cause = thrown instanceof Error ? thrown : library.errorFrom(failure.problems, value)
        return { ...failure, problems: problemsOf(failure.problems), cause }
      }
    },
  }
}

function takesAnyTexts(rule: Rule, names: readonly string[]): boolean {
  if (!(rule instanceof ObjectRule) || !hasPass(rule)) return false
  const isAnyText = (part?: Rule) =>
    part instanceof ScalarRule && part.type === "string" && part.constraints.length === 0
  const { properties } = rule
  return (
    properties.size === new Set(names).size &&
    names.every((it) => isAnyText(properties.get(it)?.rule.resolved))
  )
}

/** For rules that were made with no library. */
export const ruleLibrary: SchemaLibrary<Rule> = createSchemaLibrary({
  ruleOf: (rule) => rule,
  errorFrom: (problems) => new Error(summarize(problems)),
})

function summarize(problems: readonly Problem[]): string {
  return problems.map(({ path, message }) => `"${path.join(".")}" ${message}`).join(". ")
}
