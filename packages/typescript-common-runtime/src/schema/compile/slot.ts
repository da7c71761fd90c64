import { LEFT_OUT, type Pass, type Property, REFUSED, type Rule, type Walk } from "../contract.ts"
import { EnumRule, ScalarRule } from "../rules/leaves.ts"
import { type Entries, isPlain } from "../values/value-type.ts"
import { isWalked, type Job, leafOf } from "./job.ts"
import { type Converter, converterFor } from "./mapped.ts"
import { VAST } from "./pass.ts"
import { SCALAR_TYPES } from "./scalars.ts"

/** Who takes each type of ordinary value. */
interface Takers {
  /** In the order of `SCALAR_TYPES`. */
  readonly leaves: readonly (Rule | undefined)[]
  readonly object?: Pass | undefined
  readonly array?: Pass | undefined
  readonly convert?: Converter | undefined
  readonly omitsNull?: boolean
}

/** A table's entry for a property or for items: the leaf or the pass that takes each type of ordinary value. */
export class Slot {
  readonly isRequired: boolean
  readonly hasDefault: boolean
  readonly #object: Pass | undefined
  readonly #array: Pass | undefined
  // These admit the commonest scalars without asking a leaf.
  readonly #freeLength: number
  /** The first string of an enum, which is often its only one. */
  readonly #firstListed: string | undefined
  readonly #takesIntegers: boolean
  readonly #takesBooleans: boolean
  readonly #takesNull: boolean
  readonly #omitsNull: boolean
  readonly #string: Rule | undefined
  readonly #number: Rule | undefined
  readonly #boolean: Rule | undefined
  readonly #null: Rule | undefined
  readonly #convert: Converter | undefined

  constructor(
    { required, makeDefault }: Property,
    { leaves, object, array, convert, omitsNull = false }: Takers,
  ) {
    const [string, number, boolean, nothing] = leaves
    this.isRequired = required
    this.hasDefault = makeDefault !== undefined
    this.#freeLength = Math.min(string instanceof ScalarRule ? string.freeLength : -1, VAST)
    this.#firstListed =
      string instanceof EnumRule ? string.values.find((it) => typeof it === "string") : undefined
    this.#takesIntegers = isUnconstrained(number)
    this.#takesBooleans = isUnconstrained(boolean)
    this.#takesNull = isUnconstrained(nothing)
    this.#omitsNull = omitsNull
    this.#object = object
    this.#array = array
    this.#string = string
    this.#number = number
    this.#boolean = boolean
    this.#null = nothing
    this.#convert = convert
  }

  /** The output, `LEFT_OUT` or `REFUSED`. Undefined where the walk must decide. */
  parse(given: unknown, walk: Walk): unknown {
    if (typeof given === "string")
      return this.#admitsAtOnce(given) ? given : this.#byLeaf(this.#string, given, walk)
    if (typeof given === "number")
      return this.#takesIntegers && Number.isSafeInteger(given)
        ? given
        : this.#byLeaf(this.#number, given, walk)
    if (typeof given === "boolean")
      return this.#takesBooleans ? given : this.#byLeaf(this.#boolean, given, walk)
    if (given === null) {
      if (this.#omitsNull) return LEFT_OUT
      return this.#takesNull ? given : this.#byLeaf(this.#null, given, walk)
    }
    const pass = Array.isArray(given) ? this.#array : isPlain(given) ? this.#object : undefined
    if (pass === undefined) return this.#convert?.(given)
    return typeof (given as Entries).toJSON === "function" && walk.mode.outgoing
      ? undefined
      : pass.parse(given, walk)
  }

  #byLeaf(leaf: Rule | undefined, given: unknown, walk: Walk): unknown {
    if (leaf === undefined) return this.#convert?.(given)
    return leaf.check(given, walk) ? given : REFUSED
  }

  #admitsAtOnce(text: string): boolean {
    // Comparing only strings lets V8 do so in line.
    return text.length <= this.#freeLength || (this.#firstListed !== undefined && text === this.#firstListed)
  }
}

const shared = new Map<string, Slot>()

/**
 * Simple properties that are alike share one slot. A large reply reaches thousands of properties, and fetching
 * a slot for each from memory would take longer than the checks.
 */
export function slotFor(property: Property, { mode, passFor }: Job, omitsNull = false): Slot {
  const { rule, required, makeDefault } = property
  if (isWalked(rule, mode)) return new Slot(property, { leaves: [] })
  const leaves = SCALAR_TYPES.map((type) => leafOf(rule, type, mode))
  const [object, array, convert] = [passFor(rule, "object"), passFor(rule, "array"), converterFor(rule, mode)]
  if (object || array || convert || !leaves.every(isSimple))
    return new Slot(property, { leaves, object, array, convert, omitsNull })

  const key = [
    required,
    !makeDefault,
    omitsNull,
    ...leaves.map((leaf) => leaf && `${leaf.type} ${leaf.freeLength}`),
  ].join()
  const slot = shared.get(key) ?? new Slot(property, { leaves, omitsNull })
  shared.set(key, slot)
  return slot
}

/** Whether its type and its longest length say all about it. */
function isSimple(leaf: Rule | undefined): leaf is ScalarRule | undefined {
  return leaf === undefined || (leaf instanceof ScalarRule && leaf.freeLength >= 0)
}

function isUnconstrained(leaf: Rule | undefined): boolean {
  return leaf instanceof ScalarRule && leaf.constraints.length === 0
}
