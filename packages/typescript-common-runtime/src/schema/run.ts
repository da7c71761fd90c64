import type { Problem } from "./library.ts"
import type { Rule } from "./rules/rule.ts"

/** One walk over one value. It stops at the first fault, unless it was asked to report problems. */
export class Run {
  readonly problems: Problem[] = []
  readonly #maxProblems: number
  readonly #path: (string | number)[] = []
  readonly #quiet: Run
  #verdicts: Map<Rule, Map<unknown, boolean>> | undefined

  constructor(maxProblems = 0, quiet?: Run) {
    this.#maxProblems = maxProblems
    this.#quiet = quiet ?? this
  }

  /** A run that says what is wrong, and remembers the verdicts of this one. */
  reporting(maxProblems: number): Run {
    return new Run(maxProblems, this.#quiet)
  }

  /** Whether it is worth looking for another fault after one was found. */
  get wantsMore(): boolean {
    return this.problems.length < this.#maxProblems
  }

  fail(message: string, key?: string | number): false {
    if (this.wantsMore) this.problems.push({ path: this.#path.concat(key ?? []), message })
    return false
  }

  /** Checks a property or an item. `isShared` where another rule checks the same one. */
  checkAt(key: string | number, rule: Rule, value: unknown, isShared = false): boolean {
    if (this.#maxProblems === 0) return isShared ? this.matches(rule, value) : rule.check(value, this)
    this.#path.push(key)
    const isValid = isShared ? this.checkShared(rule, value) : rule.check(value, this)
    this.#path.pop()
    return isValid
  }

  /** Checks a value that other rules check too. */
  checkShared(rule: Rule, value: unknown): boolean {
    if (this.matches(rule, value)) return true
    if (this.wantsMore) rule.check(value, this)
    return false
  }

  /**
   * Tries a rule without reporting. Wherever several rules meet one value they come through here, and the
   * verdict is remembered: that keeps nested and recursive unions from taking exponential time.
   */
  matches(rule: Rule, value: unknown): boolean {
    const quiet = this.#quiet
    if (rule.isFlat) return rule.check(value, quiet)

    quiet.#verdicts ??= new Map()
    let verdicts = quiet.#verdicts.get(rule)
    if (!verdicts) {
      verdicts = new Map()
      quiet.#verdicts.set(rule, verdicts)
    }
    const verdict = verdicts.get(value) ?? rule.check(value, quiet)
    verdicts.set(value, verdict)
    return verdict
  }
}
