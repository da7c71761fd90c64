import type { Collector, Rule, Walk } from "../contract.ts"
import type { Problem } from "../library.ts"
import { isContainer, isPlain } from "../values/value-type.ts"
import { WrapperRule } from "./lazy.ts"
import { ANY } from "./leaves.ts"
import { remember } from "./mapped.ts"

/** A library's own message may quote a value of any size. */
const LONGEST_MESSAGE = 200

/** Runs a schema in its own library. */
export type LibraryCheck = (
  value: unknown,
) => { readonly value: unknown } | { readonly problems: readonly Problem[] }

/** What the readers do not know, such as a user's own checks. Its library runs it, on the output of `target`. */
export class ForeignRule extends WrapperRule {
  readonly target: Rule
  readonly #check: LibraryCheck

  constructor(check: LibraryCheck, target: Rule = ANY) {
    super()
    this.target = target
    this.#check = check
  }

  /** The same checks, after another rule. */
  around(target: Rule): Rule {
    return new ForeignRule(this.#check, target)
  }

  override get keepsScalars(): boolean {
    return false
  }

  override check(value: unknown, walk: Walk): boolean {
    if (!walk.checkShared(this.target, value)) return false
    const result = this.#resultOf(value, walk)
    if ("value" in result) return true
    for (const { path, message } of result.problems) walk.fail(message.slice(0, LONGEST_MESSAGE), ...path)
    return false
  }

  override output(value: unknown, walk: Walk): unknown {
    const result = this.#resultOf(value, walk)
    if (!("value" in result)) return walk.outputOf(this.target, value)
    return walk.whole(walk.toWire(result.value, ""))
  }

  override collect(collector: Collector): void {
    const { value, walk } = collector
    collector.visit(this.target)
    // The parts of a container that the readers know are merged with what other rules say of them.
    if ((isContainer(value) && this.target !== ANY) || !walk.matches(this, value)) return
    const output = this.output(value, walk)
    if (!isPlain(value) || !isPlain(output)) {
      if (!Object.is(output, value)) collector.convert ??= () => output
      return
    }
    const properties = new Map(Object.keys(output).map((key) => [key, { rule: ANY, required: false }]))
    collector.structures.push({ properties, rulesAt: (key) => (properties.has(String(key)) ? [ANY] : []) })
    collector.convert ??= (merged) => {
      // What another rule has dropped stays out.
      const own = Object.entries(output).filter(
        ([key]) => Object.hasOwn(Object(merged), key) || !Object.hasOwn(value, key),
      )
      return { ...Object(merged), ...Object.fromEntries(own) }
    }
  }

  #resultOf(value: unknown, walk: Walk): ReturnType<LibraryCheck> {
    if (walk.mode.verbatim) return { value: walk.outputOf(this.target, value) }
    return remember(value, this.#check, walk, () => this.#check(walk.outputOf(this.target, value)))
  }
}
