import { type Compiler, type Pass, REFUSED, type Rule } from "../contract.ts"
import type { Mode } from "../library.ts"
import { ArrayRule } from "../rules/array.ts"
import { ObjectRule } from "../rules/object.ts"
import { admitsType } from "../rules/rule.ts"
import { UnionRule } from "../rules/union.ts"
import { isPlain } from "../values/value-type.ts"
import { hasPass, type Job } from "./job.ts"
import { BUSY, type SchemaPass } from "./pass.ts"
import { ArrayPass, ObjectPass } from "./table.ts"

/** Goes straight to the union that must choose, past any `nullable` or reference around it. */
function unionPass(union: UnionRule, wantsOutput: boolean): Pass {
  if (wantsOutput) return { parse: (value, walk) => walk.parse(union, value) }
  return { parse: (value, walk) => (walk.matches(union, value) ? value : REFUSED) }
}

/** Keeps one pass for each object and array schema. */
class Passes implements Compiler {
  readonly #mode: Mode
  readonly #withOutput = new WeakMap<Rule, SchemaPass | null>()
  readonly #verdictOnly = new WeakMap<Rule, SchemaPass | null>()

  constructor(mode: Mode) {
    this.#mode = mode
  }

  get exact(): Compiler | undefined {
    return compilerFor({ ...this.#mode, omitsNulls: false })
  }

  passFor(rule: Rule, value: unknown, wantsOutput: boolean): Pass | undefined {
    const fits =
      rule instanceof ObjectRule ? isPlain(value) : rule instanceof ArrayRule && Array.isArray(value)
    return fits ? this.#passOf(rule, wantsOutput) : undefined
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
    const job = { mode, wantsOutput: needsOutput, passFor }
    return rule instanceof ObjectRule ? new ObjectPass(rule, job) : new ArrayPass(rule, job)
  }
}

/** By engine, and then by direction and treatment of nulls. */
const compilers = { table: [] as Compiler[], compiled: [] as Compiler[], either: [] as Compiler[] }

export function compilerFor({ outgoing = false, omitsNulls = false, engine }: Mode): Compiler | undefined {
  if (engine === "walk") return undefined
  const choice = engine ?? "either"
  const index = Number(outgoing) * 2 + Number(omitsNulls)
  compilers[choice][index] ??= new Passes({ outgoing, omitsNulls, engine })
  return compilers[choice][index]
}
