import {
  type Collector,
  type Forgiveness,
  type Key,
  LEFT_OUT,
  type Rule,
  type Structure,
  type Walk,
} from "../contract.ts"
import { UNENCODABLE } from "../messages.ts"
import { UNWRITABLE } from "../values/json-view.ts"
import { type Entries, isEntries, isPlain, typeOf, writeKey } from "../values/value-type.ts"

/** A part that could not be converted, where no verdict has vouched for it. */
export class Unconvertible extends Error {
  readonly path: Key[] = []
}

class Collection implements Collector {
  value: unknown
  readonly walk: Walk
  readonly forgiveness: Forgiveness | undefined
  readonly structures: Structure[] = []
  readonly tests: Structure[] = []
  isDropped = false
  convert: Collector["convert"]
  readonly #visited: Rule[] = []
  #ofTests: Collection | undefined

  constructor(value: unknown, walk: Walk, forgiveness: Forgiveness | undefined) {
    this.value = value
    this.walk = walk
    this.forgiveness = forgiveness
  }

  visit({ resolved }: Rule): void {
    if (this.#visited.includes(resolved)) return
    this.#visited.push(resolved)
    resolved.collect(this)
  }

  visitTest(rule: Rule): void {
    this.#ofTests ??= new Collection(this.value, this.walk, this.forgiveness)
    const inner = this.#ofTests
    inner.visit(rule)
    this.tests.push(...inner.structures.splice(0), ...inner.tests.splice(0))
    this.isDropped ||= inner.isDropped
  }
}

const NO_RULES: readonly Rule[] = []

/** Whether a part that is marked as dropped stays all the same. */
export function keepsMarked(walk: Walk, forgiveness: Forgiveness | undefined): boolean {
  return forgiveness === "trusting" || walk.mode.verbatim === true
}

/** What the program gets of a value that is valid under all of `rules`, or is forgiven if it is not. */
export function buildOutput(
  rules: readonly Rule[],
  value: unknown,
  walk: Walk,
  forgiveness?: Forgiveness,
  tests: readonly Rule[] = NO_RULES,
): unknown {
  if (!forgiveness && tests.length === 0 && isKeptScalar(rules, value)) return value
  const collection = new Collection(value, walk, forgiveness)
  for (const rule of rules) collection.visit(rule)
  for (const test of tests) collection.visitTest(test)
  if (collection.isDropped && !keepsMarked(walk, forgiveness)) {
    // An enclosing `minItems` has counted this value, since only a branch of its schema says to drop it.
    walk.askForRecheck()
    return LEFT_OUT
  }
  const output =
    forgiveness === "lenient" && isMisfit(rules, value) ? buildMisfit(rules, collection) : build(collection)
  return collection.convert ? collection.convert(output) : output
}

/** The output of a property or an item as it was given, or `LEFT_OUT`. */
export function outputAt(
  key: Key,
  rules: readonly Rule[],
  given: unknown,
  walk: Walk,
  forgiveness?: Forgiveness,
  tests: readonly Rule[] = NO_RULES,
): unknown {
  if (!forgiveness && tests.length === 0 && isKeptScalar(rules, given)) return given
  const isTrusting = forgiveness === "trusting"
  if (!keepsMarked(walk, forgiveness) && rules.some((rule) => rule.isDropped)) return LEFT_OUT
  // Where one failed branch forbids a part, another may still declare it.
  const describing = forgiveness === "lenient" ? rules.filter((rule) => rule.kinds.length > 0) : rules
  if (describing.length === 0 && rules.length > 0) return LEFT_OUT

  const writer = rules.find((rule) => rule.encodes) ?? rules.find((rule) => rule.takesDays) ?? rules[0]
  const value = walk.toWire(given, key, writer)
  if (value === UNWRITABLE && isTrusting) throw new Unconvertible(UNENCODABLE)
  if (tests.length > 0) return buildOutput(describing, value, walk, forgiveness, tests)
  const [first] = describing
  if (!first) return walk.whole(value)
  const isAlone = !forgiveness && describing.every((rule) => rule.resolved === first.resolved)
  return isAlone ? walk.outputOf(first, value) : buildOutput(describing, value, walk, forgiveness)
}

function isKeptScalar(rules: readonly Rule[], value: unknown): boolean {
  const type = typeof value
  const isScalar = type === "string" || type === "number" || type === "boolean" || value === null
  return isScalar && rules.every((rule) => rule.keepsScalars)
}

function build(collection: Collection): unknown {
  const { value, structures, tests, walk } = collection
  if (structures.length === 0 && tests.length === 0) return walk.whole(value)
  if (Array.isArray(value)) return buildArray(value, collection)
  const output = buildObject(value as Entries, collection)
  // A needless copy would make each object around it a copy too.
  return walk.mode.outgoing && isPlain(value) && hasSameParts(value, output) ? value : output
}

function hasSameParts(value: Entries, output: Entries): boolean {
  for (const key in value) if (!Object.hasOwn(output, key) || output[key] !== value[key]) return false
  return true
}

function buildArray(items: readonly unknown[], collection: Collection): unknown[] {
  const output: unknown[] = []
  let length = 0
  for (let index = 0; index < items.length; index++) {
    const rules = rulesAt(index, collection.structures)
    const item = partAt(index, rules, items[index], collection, rulesAt(index, collection.tests))
    if (item !== LEFT_OUT) length = output.push(item)
    else if (collection.structures.some((it) => it.fillerAt?.(index) === null)) output.push(null)
  }
  output.length = length
  return output
}

function buildObject(value: Entries, collection: Collection): Entries {
  const { structures, tests, walk, forgiveness } = collection
  const keepsAll = forgiveness === "trusting" || structures.every((it) => !it.properties?.size)
  const output = {}
  for (const key of keysOf(value, collection)) {
    const rules = rulesAt(key, structures)
    const tested = rulesAt(key, tests)
    const isDeclared = rules.length > 0 || keepsAll || isNamed(key, structures)
    if (!isDeclared && tested.length === 0 && !isNamed(key, tests)) continue
    const given = walk.read(value, key)
    if (given === undefined || isOmitted(key, given, collection)) continue
    // A key that only an `if` or a `contains` declares keeps just the parts that this schema describes.
    const part = isDeclared
      ? partAt(key, rules, given, collection, tested)
      : partAt(key, tested, given, collection)
    if (part !== LEFT_OUT) writeKey(output, key, part)
    else if (structures.some((it) => it.properties?.get(key)?.required) || isNamed(key, structures))
      walk.askForRecheck()
  }
  if (!walk.mode.outgoing && !keepsMarked(walk, forgiveness))
    fillDefaults(output, value, tests.length > 0 ? [...structures, ...tests] : structures, walk)
  return output
}

function isNamed(key: string, structures: readonly Structure[]): boolean {
  return structures.some((it) => it.named?.includes(key))
}

/** A user may hand a schema the instance of a class, whose getters count. */
function keysOf(value: Entries, { structures, walk }: Collection): Iterable<string> {
  if (walk.mode.outgoing || isPlain(value)) return Object.keys(value)
  const declared = structures.flatMap((it) => [...(it.properties?.keys() ?? []), ...(it.named ?? [])])
  return new Set([...Object.keys(value), ...declared])
}

function isOmitted(key: string, given: unknown, { structures, walk }: Collection): boolean {
  if (!walk.mode.omitsNulls || !structures.some((it) => it.omitsNullAt?.(key, walk))) return false
  return walk.toWire(given, key) === null
}

/** A default that is an object gets the defaults of its own properties. */
export function fillDefaults(
  output: Record<string, unknown>,
  value: Entries,
  structures: readonly Structure[],
  walk: Walk,
): void {
  for (const { defaults } of structures) {
    for (const [key, property] of defaults ?? []) {
      if (Object.hasOwn(output, key) || walk.read(value, key) !== undefined) continue
      if (rulesAt(key, structures).some((rule) => rule.isDropped)) continue
      const part = walk.outputOf(property.rule, property.makeDefault?.())
      if (part !== LEFT_OUT) writeKey(output, key, part)
    }
  }
}

function rulesAt(key: Key, structures: readonly Structure[]): readonly Rule[] {
  let rules = NO_RULES
  for (const structure of structures) {
    const more = structure.rulesAt(key)
    if (more.length > 0) rules = rules.length > 0 ? [...rules, ...more] : more
  }
  return rules
}

function partAt(
  key: Key,
  rules: readonly Rule[],
  given: unknown,
  { walk, forgiveness }: Collection,
  tests: readonly Rule[] = NO_RULES,
): unknown {
  try {
    return outputAt(key, rules, given, walk, forgiveness, tests)
  } catch (error) {
    if (error instanceof Unconvertible) error.path.unshift(key)
    throw error
  }
}

function isMisfit(rules: readonly Rule[], value: unknown): boolean {
  const type = typeOf(value)
  if (type !== "object" && type !== "array") return false
  return rules.some((rule) => rule.kinds.every((kind) => kind.type !== type && kind.type !== "any"))
}

/** Nothing declares the properties of an object that should not be one. A list may be of what was wanted. */
function buildMisfit(rules: readonly Rule[], collection: Collection): unknown {
  const { value } = collection
  if (isEntries(value)) return {}
  return Array.from(value as unknown[], (item, index) => partAt(index, rules, item, collection)).filter(
    (item) => item !== LEFT_OUT,
  )
}
