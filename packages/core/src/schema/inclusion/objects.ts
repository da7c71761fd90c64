import { isDropped, type Side } from "../../rules/index.ts"
import { dereference, schemasAt } from "../analysis.ts"
import { ANY, NEVER } from "../construct.ts"
import type { ObjectSchema, Schema } from "../model.ts"
import { unstated } from "../unstated.ts"
import { type Case, leavesOf, type Prover } from "./cases.ts"
import { encloses } from "./keywords.ts"
import { allOf, anyOf, matching, not } from "./logic.ts"

/** Proofs about the objects that one case admits. */
export class Objects {
  /** The keys that some schema of the case names. */
  readonly names: ReadonlySet<string>
  readonly required: ReadonlySet<string>
  readonly #prover: Prover
  readonly #objects: readonly ObjectSchema[]
  readonly #declaring: readonly ObjectSchema[]
  /** The keys that the sender's schemas name. */
  readonly #declared: ReadonlySet<string>
  /** Whether any key may be sent, as in a map or an object that declares nothing. */
  readonly #isOpen: boolean

  constructor(one: Case, prover: Prover) {
    this.#prover = prover
    this.#objects = leavesOf(one, "object")
    this.#declaring = this.#objects.filter((it) => one.declaring.includes(it))
    this.names = new Set(this.#objects.flatMap(namesOf))
    this.#declared = new Set(this.#declaring.flatMap(namesOf))
    this.required = this.#withDependents(this.#objects.flatMap((it) => requiredOf(it, prover.side)))
    this.#isOpen =
      !prover.isDeclaredOnly ||
      this.#declaring.every((it) => it.properties.size + it.required.size === 0 && !it.patternProperties) ||
      this.#declaring.some((it) => it.additionalProperties || (it.minProperties ?? 0) > this.#declared.size)
  }

  get isEmpty(): boolean {
    return [...this.required].some((name) => this.#lacks(name)) || this.#least > this.#statedMost
  }

  fit(wide: ObjectSchema): boolean {
    const { admitsAll, side } = this.#prover
    if (!requiredOf(wide, side).every((name) => this.required.has(name))) return false
    const { patternProperties = [], additionalProperties = ANY, propertyNames, dependentRequired = [] } = wide
    const names = [...new Set([...this.names, ...wide.properties.keys()])].filter(
      (name) => !(wide.properties.has(name) && this.#isUnknown(name)),
    )
    const most = wide.maxProperties === undefined ? Infinity : this.#most
    return (
      encloses([wide.minProperties, wide.maxProperties], [this.#least, most]) &&
      names.every((name) => schemasAt(wide, name).every((it) => admitsAll(it, this.valueAt(name)))) &&
      patternProperties.every(([pattern, it]) => admitsAll(it, this.#valuesMatching(pattern))) &&
      admitsAll(additionalProperties, this.otherValues(patternProperties.map(([pattern]) => pattern))) &&
      (!propertyNames || admitsAll(propertyNames, this.#keys)) &&
      [...dependentRequired].every(([trigger, keys]) => {
        const present = this.#withDependents([...this.required, trigger])
        return keys.every((key) => present.has(key)) || this.#lacks(trigger)
      })
    )
  }

  /** What a property may be, if it is there. */
  valueAt(name: string): Schema {
    const isDeclared =
      this.#isOpen || this.#declared.has(name) || allSchemasAt(this.#declaring, name).length > 0
    const isWithheld =
      this.#prover.isDeclaredOnly &&
      this.#declaring.some((it) => drops(it, name, this.#prover.side)) &&
      !this.#withDependents(this.#declaring.flatMap((it) => requiredOf(it, this.#prover.side))).has(name)
    const isMisnamed = ({ propertyNames }: ObjectSchema) =>
      propertyNames && this.#prover.admitsAll(not(propertyNames), { kind: "enum", values: [name] })
    if (!isDeclared || isWithheld || this.#statedMost === 0 || this.#objects.some(isMisnamed)) return NEVER
    return allOf(this.#objects.flatMap((it) => schemasAt(it, name).map((part) => this.#from(it, part))))
  }

  /** What may stand at keys that are not among `names` and match none of `patterns`. */
  otherValues(patterns: readonly RegExp[]): Schema {
    const remaining = ({ patternProperties = [] }: ObjectSchema) =>
      patternProperties.flatMap(([own, it]) => (patterns.some((other) => isSame(own, other)) ? [] : it))
    const each = this.#objects.map((it) =>
      this.#from(it, anyOf([...remaining(it), it.additionalProperties ?? ANY])),
    )
    return this.#isOpen ? allOf(each) : allOf([anyOf(this.#declaring.flatMap(remaining)), ...each])
  }

  #valuesMatching(pattern: RegExp): Schema {
    const own = this.#objects.flatMap((object) =>
      (object.patternProperties ?? []).flatMap(([it, part]) =>
        isSame(it, pattern) ? this.#from(object, part) : [],
      ),
    )
    return own.length > 0 ? allOf(own) : this.otherValues([])
  }

  #from(object: ObjectSchema, part: Schema): Schema {
    return this.#declaring.includes(object) ? part : matching(part)
  }

  /**
   * Whether the schema says nothing of a property. Even an open object is assumed not to send it, so that
   * adding an optional property is compatible.
   */
  #isUnknown(name: string): boolean {
    if (!this.#prover.isDeclaredOnly || this.names.has(name)) return false
    return allSchemasAt(this.#objects, name).every((it) => dereference(it).kind === "any")
  }

  #lacks(name: string): boolean {
    return this.#prover.admitsAll(NEVER, this.valueAt(name))
  }

  #withDependents(names: readonly string[]): Set<string> {
    const all = new Set(names)
    for (const name of all) {
      for (const key of this.#objects.flatMap((it) => it.dependentRequired?.get(name) ?? [])) all.add(key)
    }
    return all
  }

  get #keys(): Schema {
    const named: Schema = { kind: "enum", values: [...this.names].filter((name) => !this.#lacks(name)) }
    const patterns = this.#objects.flatMap((it) => it.patternProperties ?? []).map(([pattern]) => pattern)
    const others = this.#prover.admitsAll(NEVER, this.otherValues(patterns))
      ? patterns.map((pattern): Schema => ({ kind: "string", patterns: [pattern] }))
      : [unstated("string")]
    return allOf([anyOf([named, ...others]), ...this.#objects.flatMap((it) => it.propertyNames ?? [])])
  }

  get #statedMost(): number {
    return Math.min(...this.#objects.map((it) => it.maxProperties ?? Infinity))
  }

  get #least(): number {
    return Math.max(this.required.size, ...this.#objects.map((it) => it.minProperties ?? 0))
  }

  get #most(): number {
    const hasOthers = !this.#prover.admitsAll(NEVER, this.otherValues([]))
    const named = [...this.names].filter((name) => !this.#lacks(name))
    return Math.min(this.#statedMost, hasOthers ? Infinity : named.length)
  }
}

/** The schemas that some objects apply to one property. */
export function allSchemasAt(schemas: readonly ObjectSchema[], name: string): Schema[] {
  return schemas.flatMap((object) => schemasAt(object, name))
}

/** The properties that must be there on a side. */
export function requiredOf(object: ObjectSchema, side: Side): string[] {
  return [...object.required].filter((name) => !drops(object, name, side))
}

function drops({ properties }: ObjectSchema, name: string, side: Side): boolean {
  const property = properties.get(name)
  return property !== undefined && isDropped(property, side)
}

function namesOf({ properties, required, dependentRequired = new Map() }: ObjectSchema): string[] {
  return [...properties.keys(), ...required, ...[...dependentRequired].flat(2)]
}

function isSame(first: RegExp, second: RegExp): boolean {
  return String(first) === String(second)
}
