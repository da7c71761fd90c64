import type { Problem, SchemaLibrary } from "./library.ts"
import { CompiledRule, REFUSED } from "./rules/compiled.ts"
import type { Rule } from "./rules/rule.ts"
import { Run } from "./run.ts"

/** The output of a valid value, or `REFUSED`. */
export function parse(rule: Rule, value: unknown): unknown {
  if (rule instanceof CompiledRule) return rule.parse(value)
  const run = new Run()
  return rule.check(value, run) ? rule.output(value, run) : REFUSED
}

/** What is wrong with a value that `parse` refused. However much that is, it looks for `maxProblems` only. */
export function explain(rule: Rule, value: unknown, maxProblems: number): Problem[] {
  const run = new Run().reporting(Math.max(maxProblems, 1))
  rule.check(value, run)
  if (run.problems.length === 0) run.fail("is not valid")
  return [...new Map(run.problems.map((problem) => [JSON.stringify(problem), problem])).values()]
}

/** How many problems a helper reports when a user calls its schema directly. */
export const MOST_PROBLEMS = 50

export interface Library<Schema> {
  ruleOf(schema: Schema): Rule
  /** The library's own error for a value, if it finds fault with it. */
  errorFor(schema: Schema, value: unknown): Error | undefined
  errorFrom(problems: readonly Problem[], value: unknown): Error
}

export function createSchemaLibrary<Schema>(library: Library<Schema>): SchemaLibrary<Schema> {
  return {
    shape: (schema) => library.ruleOf(schema).shape,
    validator(schema, maxProblems) {
      const rule = library.ruleOf(schema)
      return (value) => {
        const output = parse(rule, value)
        if (output !== REFUSED) return { ok: true, value: output }

        // Neither library can stop at a count, and a million faults would overflow their stacks.
        const found = explain(rule, value, Math.max(maxProblems, MOST_PROBLEMS))
        const native = found.length < MOST_PROBLEMS ? library.errorFor(schema, value) : undefined
        const problems = found.slice(0, maxProblems)
        return { ok: false, problems, cause: native ?? library.errorFrom(problems, value) }
      }
    },
  }
}
