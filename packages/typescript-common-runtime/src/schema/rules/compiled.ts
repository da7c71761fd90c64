import type { Run } from "../run.ts"
import { LazyRule } from "./lazy.ts"
import type { Rule } from "./rule.ts"

export const REFUSED: unique symbol = Symbol("refused")

/** Gives the output of a valid value, or `REFUSED`. */
export type Parser = (value: unknown) => unknown

/** A schema that its library judges whole, in one quick pass. The equivalent rule serves only to explain. */
export class CompiledRule extends LazyRule {
  override readonly isFlat: boolean = true
  readonly #compile: () => Parser
  #parser: Parser | undefined

  constructor(compile: () => Parser, equivalent: () => Rule) {
    super(equivalent)
    this.#compile = compile
  }

  parse(value: unknown): unknown {
    this.#parser ??= this.#compile()
    return this.#parser(value)
  }

  override check(value: unknown, run: Run): boolean {
    if (this.parse(value) !== REFUSED) return true
    if (run.wantsMore) this.target.check(value, run)
    return false
  }

  override output(value: unknown): unknown {
    return this.parse(value)
  }
}
