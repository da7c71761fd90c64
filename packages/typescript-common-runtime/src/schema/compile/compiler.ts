import type { Compiler, Parser, Rule } from "../contract.ts"
import type { Mode } from "../library.ts"
import { ArrayRule } from "../rules/array.ts"
import { ObjectRule } from "../rules/object.ts"
import { isPlain } from "../values/value-type.ts"
import { canCompileArray, compileArray } from "./array.ts"
import { canCompileObject, compileObject } from "./object.ts"
import type { Job } from "./part.ts"
import { Source } from "./source.ts"

/** Makes one function for each object and array schema, when a value first reaches it. */
class RuleCompiler implements Compiler {
  readonly #mode: Mode
  readonly #parsers = new WeakMap<Rule, Parser | null>()
  /** These give the verdict only. */
  readonly #judges = new WeakMap<Rule, Parser | null>()

  constructor(mode: Mode) {
    this.#mode = mode
  }

  get exact(): Compiler {
    return compilerFor({ outgoing: this.#mode.outgoing })
  }

  parserFor(rule: Rule, value: unknown, wantsOutput: boolean): Parser | undefined {
    const fits =
      rule instanceof ObjectRule ? isPlain(value) : rule instanceof ArrayRule && Array.isArray(value)
    return (fits && this.#functionOf(rule, wantsOutput)) || undefined
  }

  #functionOf(rule: Rule, wantsOutput: boolean): Parser | null {
    const known = wantsOutput ? this.#parsers : this.#judges
    let parser = known.get(rule)
    if (parser === undefined) {
      parser = this.#compile(rule, wantsOutput)
      known.set(rule, parser)
    }
    return parser
  }

  #compile(rule: Rule, wantsOutput: boolean): Parser | null {
    const job: Job = {
      source: new Source(),
      mode: this.#mode,
      wantsOutput,
      parserMaker: (part, type) =>
        typeCompiledFor(part) === type ? () => this.#functionOf(part, wantsOutput) as Parser : undefined,
    }
    if (rule instanceof ObjectRule) return canCompileObject(rule) ? compileObject(rule, job) : null
    if (!(rule instanceof ArrayRule) || !canCompileArray(rule)) return null
    // What is sent must be unique, so its verdict needs the output.
    const needsOutput = !wantsOutput && this.#mode.outgoing && rule.keywords.uniqueItems
    return needsOutput ? this.#functionOf(rule, true) : compileArray(rule, job)
  }
}

function typeCompiledFor(rule: Rule): "object" | "array" | undefined {
  if (rule instanceof ObjectRule) return canCompileObject(rule) ? "object" : undefined
  return rule instanceof ArrayRule && canCompileArray(rule) ? "array" : undefined
}

const INCOMING = new RuleCompiler({})
const INCOMING_OMITTING = new RuleCompiler({ omitsNulls: true })
const OUTGOING = new RuleCompiler({ outgoing: true })
const OUTGOING_OMITTING = new RuleCompiler({ outgoing: true, omitsNulls: true })

export function compilerFor({ outgoing, omitsNulls }: Mode): Compiler {
  if (!outgoing) return omitsNulls ? INCOMING_OMITTING : INCOMING
  return omitsNulls ? OUTGOING_OMITTING : OUTGOING
}
