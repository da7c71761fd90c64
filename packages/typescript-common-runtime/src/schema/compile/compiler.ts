import { type Compiler, type Parser, REFUSED, type Rule } from "../contract.ts"
import type { Mode } from "../library.ts"
import { ArrayRule } from "../rules/array.ts"
import { ObjectRule } from "../rules/object.ts"
import { admitsType } from "../rules/rule.ts"
import { UnionRule } from "../rules/union.ts"
import { isPlain } from "../values/value-type.ts"
import { compileArray } from "./array.ts"
import { hasPass, type Job, type Pass } from "./job.ts"
import { compileObject } from "./object.ts"
import { canCompile, Source } from "./source.ts"
import { arrayByTable, objectByTable, type Tally } from "./table.ts"

/**
 * A schema is compiled once its table has done this much work, counted in properties and items. V8 spends tens
 * of milliseconds on optimizing a compiled function, which then saves nanoseconds a property.
 */
const BUSY = 1_000_000

/** Makes a table when a value first reaches the schema, and changes to compiled code when it is busy. */
class SchemaPass implements Pass, Tally {
  parse: Parser
  #left: number
  readonly #compile: Parser

  constructor(rule: ObjectRule | ArrayRule, job: Job, compilesAfter: number) {
    const onFirstUse =
      (make: () => Parser): Parser =>
      (value, walk) => {
        this.parse = make()
        return this.parse(value, walk)
      }
    const tabulate = onFirstUse(() =>
      rule instanceof ObjectRule ? objectByTable(rule, job, this) : arrayByTable(rule, job, this),
    )
    this.#compile = onFirstUse(() => {
      const compilation = { ...job, source: new Source() }
      return rule instanceof ObjectRule ? compileObject(rule, compilation) : compileArray(rule, compilation)
    })
    this.#left = compilesAfter
    this.parse = compilesAfter === 0 ? this.#compile : tabulate
  }

  count(work: number): void {
    this.#left -= work
    if (this.#left >= 0) return
    this.#left = Infinity
    if (canCompile()) this.parse = this.#compile
  }
}

/** Goes straight to the union that must choose, past any `nullable` or reference around it. */
function unionPass(union: UnionRule, wantsOutput: boolean): Pass {
  if (wantsOutput) return { parse: (value, walk) => walk.parse(union, value) }
  return { parse: (value, walk) => (walk.matches(union, value) ? value : REFUSED) }
}

/** Keeps one pass for each object and array schema. */
class Passes implements Compiler {
  readonly #mode: Mode
  readonly #compilesAfter: number
  readonly #withOutput = new WeakMap<Rule, SchemaPass | null>()
  readonly #verdictOnly = new WeakMap<Rule, SchemaPass | null>()

  constructor(mode: Mode, compilesAfter: number) {
    this.#mode = mode
    this.#compilesAfter = compilesAfter
  }

  get exact(): Compiler | undefined {
    return compilerFor({ ...this.#mode, omitsNulls: false })
  }

  parserFor(rule: Rule, value: unknown, wantsOutput: boolean): Parser | undefined {
    const fits =
      rule instanceof ObjectRule ? isPlain(value) : rule instanceof ArrayRule && Array.isArray(value)
    return fits ? this.#passOf(rule, wantsOutput)?.parse : undefined
  }

  markBusy(rule: Rule): void {
    this.#passOf(rule.forType("object"), true)?.count(BUSY)
  }

  #passOf(rule: Rule, wantsOutput: boolean): SchemaPass | undefined {
    const known = wantsOutput ? this.#withOutput : this.#verdictOnly
    let pass = known.get(rule)
    if (pass === undefined) {
      pass = hasPass(rule) ? this.#create(rule, wantsOutput) : null
      known.set(rule, pass)
    }
    return pass ?? undefined
  }

  #create(rule: ObjectRule | ArrayRule, wantsOutput: boolean): SchemaPass {
    const mode = this.#mode
    // In a reply, `uniqueItems` applies to the items as they are sent, so even a verdict needs the output.
    const needsOutput =
      wantsOutput || Boolean(mode.outgoing && rule instanceof ArrayRule && rule.keywords.uniqueItems)
    const passFor: Job["passFor"] = (part, type) => {
      const sole = part.forType(type)
      if (mode.outgoing && sole instanceof UnionRule && admitsType(sole, type))
        return unionPass(sole, needsOutput)
      const fits = sole instanceof (type === "object" ? ObjectRule : ArrayRule)
      return fits ? this.#passOf(sole, needsOutput) : undefined
    }
    return new SchemaPass(rule, { mode, wantsOutput: needsOutput, passFor }, this.#compilesAfter)
  }
}

const COMPILES_AFTER = { table: Infinity, compiled: 0, either: BUSY }

/** By engine, and then by direction and treatment of nulls. */
const compilers = { table: [] as Compiler[], compiled: [] as Compiler[], either: [] as Compiler[] }

export function compilerFor({ outgoing = false, omitsNulls = false, engine }: Mode): Compiler | undefined {
  if (engine === "walk") return undefined
  const choice = engine ?? "either"
  const index = Number(outgoing) * 2 + Number(omitsNulls)
  compilers[choice][index] ??= new Passes({ outgoing, omitsNulls, engine }, COMPILES_AFTER[choice])
  return compilers[choice][index]
}
