import { type Pass, type Property, REFUSED, type Rule, type Walk } from "../contract.ts"
import { EnumRule, ScalarRule } from "../rules/leaves.ts"
import { type Entries, isPlain } from "../values/value-type.ts"
import { isWalked, type Job, leafOf } from "./job.ts"
import { VAST } from "./pass.ts"
import { SCALAR_TYPES } from "./scalars.ts"

/** In the order of `SCALAR_TYPES`. */
type Leaves = readonly (Rule | undefined)[]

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
  readonly #string: Rule | undefined
  readonly #number: Rule | undefined
  readonly #boolean: Rule | undefined
  readonly #null: Rule | undefined

  constructor({ required, makeDefault }: Property, leaves: Leaves, object?: Pass, array?: Pass) {
    const [string, number, boolean, nothing] = leaves
    this.isRequired = required
    this.hasDefault = makeDefault !== undefined
    this.#freeLength = Math.min(string instanceof ScalarRule ? string.freeLength : -1, VAST)
    this.#firstListed =
      string instanceof EnumRule ? string.values.find((it) => typeof it === "string") : undefined
    this.#takesIntegers = isUnconstrained(number)
    this.#takesBooleans = isUnconstrained(boolean)
    this.#takesNull = isUnconstrained(nothing)
    this.#object = object
    this.#array = array
    this.#string = string
    this.#number = number
    this.#boolean = boolean
    this.#null = nothing
  }

  /** The output or `REFUSED`. Undefined where the walk must decide. */
  parse(given: unknown, walk: Walk): unknown {
    if (typeof given === "string")
      return this.#admitsAtOnce(given) ? given : byLeaf(this.#string, given, walk)
    if (typeof given === "number")
      return this.#takesIntegers && Number.isSafeInteger(given) ? given : byLeaf(this.#number, given, walk)
    if (typeof given === "boolean") return this.#takesBooleans ? given : byLeaf(this.#boolean, given, walk)
    if (given === null) return this.#takesNull ? given : byLeaf(this.#null, given, walk)
    const pass = Array.isArray(given) ? this.#array : isPlain(given) ? this.#object : undefined
    if (pass === undefined) return undefined
    return typeof (given as Entries).toJSON === "function" && walk.mode.outgoing
      ? undefined
      : pass.parse(given, walk)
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
export function slotFor(property: Property, { mode, passFor }: Job): Slot {
  const { rule, required, makeDefault } = property
  if (isWalked(rule, mode)) return new Slot(property, [])
  const leaves = SCALAR_TYPES.map((type) => leafOf(rule, type, mode))
  const [object, array] = [passFor(rule, "object"), passFor(rule, "array")]
  if (object || array || !leaves.every(isSimple)) return new Slot(property, leaves, object, array)

  const key = [
    required,
    !makeDefault,
    ...leaves.map((leaf) => leaf && `${leaf.type} ${leaf.freeLength}`),
  ].join()
  const slot = shared.get(key) ?? new Slot(property, leaves)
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

function byLeaf(leaf: Rule | undefined, given: unknown, walk: Walk): unknown {
  return leaf === undefined ? undefined : leaf.check(given, walk) ? given : REFUSED
}
