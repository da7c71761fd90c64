import { type Collector, type Key, REFUSED, type Rule, type Walk } from "../contract.ts"
import { UNENCODABLE } from "../messages.ts"
import type { Conversion } from "../values/conversions.ts"
import { UNWRITABLE } from "../values/json-view.ts"
import { isContainer } from "../values/value-type.ts"
import { Unconvertible } from "../walk/output.ts"
import { WrapperRule } from "./lazy.ts"
import { toNumber } from "./leaves.ts"
import { admitsType } from "./rule.ts"

/** Whether a conversion gave a value, or threw. */
type Outcome = { readonly value: unknown } | { readonly error: unknown }

/** A type mapping: a received value is decoded after its verdict, and an outgoing one encoded before it. */
export class MappedRule extends WrapperRule {
  readonly target: Rule
  readonly conversion: Conversion

  constructor(target: Rule, conversion: Conversion) {
    super()
    this.target = target
    this.conversion = conversion
  }

  override get encodes(): boolean {
    return this.conversion.encode !== undefined || this.target.encodes
  }

  override get keepsScalars(): boolean {
    return false
  }

  override check(value: unknown, walk: Walk): boolean {
    if (walk.mode.verbatim) return this.target.check(value, walk)
    if (walk.mode.outgoing) {
      const isUnencodable = value === UNWRITABLE && this.conversion.encode
      return isUnencodable ? walk.failKind(UNENCODABLE) : this.target.check(value, walk)
    }
    if (!walk.checkShared(this.target, value)) return false
    const outcome = this.#decoded(value, walk)
    if ("value" in outcome) return true
    walk.blame(outcome.error)
    return walk.fail(this.conversion.problem)
  }

  override output(value: unknown, walk: Walk): unknown {
    return decodes(walk) ? this.#unwrap(this.#decoded(value, walk)) : walk.outputOf(this.target, value)
  }

  override parse(value: unknown, walk: Walk): unknown {
    if (!decodes(walk)) return value === UNWRITABLE ? REFUSED : walk.parse(this.target, value)
    if (isContainer(value)) return super.parse(value, walk)
    const output = walk.parse(this.target, value)
    const outcome = output === REFUSED ? undefined : this.#decode(output)
    return outcome && "value" in outcome ? outcome.value : REFUSED
  }

  /** Where several mappings match one value, the first converts it. */
  override collect(collector: Collector): void {
    const { value, walk, forgiveness, convert: earlier } = collector
    collector.convert = undefined
    collector.visit(this.target)
    const inner = collector.convert as Collector["convert"]
    const applies = decodes(walk) && (!forgiveness || walk.matches(this.target, value))
    const own = (output: unknown) => this.#unwrap(this.#decode(inner ? inner(output) : output))
    collector.convert = earlier && earlier !== toNumber ? earlier : applies ? own : (inner ?? earlier)
  }

  override encode(given: unknown, key: Key, walk: Walk): unknown {
    const { encode } = this.conversion
    if (!encode || (given === null && !admitsType(this.target, "null")))
      return walk.toWire(given, key, this.target)
    const outcome = remember(given, this.conversion, walk, () => attempt(encode, given))
    if ("error" in outcome) walk.blame(outcome.error)
    const value = "value" in outcome ? walk.toWire(outcome.value, key, this.target) : undefined
    return value === undefined ? UNWRITABLE : value
  }

  #decoded(value: unknown, walk: Walk): Outcome {
    return remember(value, this.conversion, walk, () => this.#decode(walk.outputOf(this.target, value)))
  }

  #decode(output: unknown): Outcome {
    return attempt(this.conversion.decode, output)
  }

  #unwrap(outcome: Outcome): unknown {
    if ("value" in outcome) return outcome.value
    throw new Unconvertible(this.conversion.problem, { cause: outcome.error })
  }
}

function decodes({ mode }: Walk): boolean {
  return !mode.outgoing && !mode.verbatim
}

function attempt(convert: (value: never) => unknown, value: unknown): Outcome {
  try {
    return { value: convert(value as never) }
  } catch (error) {
    return { error }
  }
}

/** A container is converted once, however many rules around it ask. */
export function remember<Result>(value: unknown, owner: object, walk: Walk, find: () => Result): Result {
  if (!isContainer(value)) return find()
  const known = walk.memoOf<Result>(owner)
  const result = known.get(value) ?? find()
  known.set(value, result)
  return result
}
