import type { Collector, Complaint, Key, Kind, Property, Rule, Structure, Walk } from "../contract.ts"
import type { Shape } from "../library.ts"
import { FORBIDDEN, mustHave, REQUIRED } from "../messages.ts"
import { matcherFor } from "../patterns/matcher.ts"
import { intersectShapes } from "../shapes.ts"
import { type Entries, isEntries } from "../values/value-type.ts"
import { DroppedRule } from "./lazy.ts"
import { ANY, EnumRule, NEVER } from "./leaves.ts"
import { BaseRule, failType, OBJECT_KIND } from "./rule.ts"

export interface ObjectKeywords {
  readonly properties: ReadonlyMap<string, Property>
  /** Required names that `properties` does not have. */
  readonly required?: readonly string[] | undefined
  readonly patternProperties?: readonly (readonly [RegExp, Rule])[] | undefined
  /** Without it, other keys are valid but undeclared. */
  readonly additionalProperties?: Rule | undefined
  readonly propertyNames?: Rule | undefined
  readonly minProperties?: number | undefined
  readonly maxProperties?: number | undefined
  readonly dependentRequired?: readonly (readonly [string, readonly string[]])[] | undefined
}

/** A required property, and the only strings that it admits if it lists them. */
type Mark = readonly [key: string, values: ReadonlySet<unknown> | undefined]

const UNKNOWN_KEY: Complaint = { message: FORBIDDEN, fault: { keyword: "additionalProperties" } }

export class ObjectRule extends BaseRule implements Structure {
  readonly keywords: ObjectKeywords
  readonly properties: ReadonlyMap<string, Property>
  readonly defaults: readonly (readonly [string, Property])[]
  readonly required: readonly string[]
  readonly named: readonly string[]
  readonly #entries: readonly (readonly [string, Property])[]
  readonly #patterns: readonly (readonly [(key: string) => boolean, Rule])[]
  readonly #checksOtherKeys: boolean
  #marks: readonly Mark[] | undefined

  constructor(keywords: ObjectKeywords) {
    super()
    const { properties, patternProperties = [], additionalProperties = ANY, propertyNames } = keywords
    this.keywords = keywords
    this.#entries = Array.from(properties, ([key, it]) => [
      key,
      it.dropped ? { rule: new DroppedRule(it.rule), required: false } : it,
    ])
    this.properties = new Map(this.#entries)
    this.defaults = this.#entries.filter(([, property]) => property.makeDefault)
    this.required = keywords.required ?? []
    const dependent = keywords.dependentRequired?.flat(2).filter((name) => !properties.has(name)) ?? []
    this.named = [...new Set([...this.required, ...dependent])]
    this.#patterns = patternProperties.map(([pattern, rule]) => [matcherFor(pattern), rule])
    this.#checksOtherKeys =
      this.#patterns.length > 0 || Boolean(propertyNames) || additionalProperties !== ANY
  }

  check(value: unknown, walk: Walk): boolean {
    if (!isEntries(value)) return failType(this, value, walk)
    let isValid = true
    for (const [key, { rule, required }] of this.#entries) {
      const given = this.#read(value, key, walk)
      if (
        given === undefined
          ? !required || failMissing(key, rule, walk)
          : this.#checkAt(key, rule, given, walk)
      )
        continue
      if (!walk.wantsMore) return false
      isValid = false
    }
    if (!this.#checkPresence(value, walk)) isValid = false
    if (this.#checksOtherKeys && (isValid || walk.wantsMore) && !this.#checkKeys(value, walk)) isValid = false
    return isValid
  }

  #read(value: Entries, key: string, walk: Walk): unknown {
    const given = walk.read(value, key)
    const isOmitted = walk.mode.omitsNulls && walk.toWire(given, key) === null && this.omitsNullAt(key, walk)
    return isOmitted ? undefined : given
  }

  #keysOf(value: Entries, walk: Walk): string[] {
    const keys = walk.keysOf(value)
    return walk.mode.omitsNulls ? keys.filter((key) => this.#read(value, key, walk) !== undefined) : keys
  }

  #checkAt(key: string, rule: Rule, given: unknown, walk: Walk): boolean {
    if (this.#patterns.length === 0) return walk.checkAt(key, rule, given)
    const isUnsent = walk.skipsDropped && this.rulesAt(key).some((it) => it.isDropped)
    return isUnsent || walk.checkAt(key, rule, given, true)
  }

  #checkPresence(value: Entries, walk: Walk): boolean {
    const { minProperties: min, maxProperties: max, dependentRequired } = this.keywords
    const lacks = (key: string) => this.#read(value, key, walk) === undefined
    let isValid = true
    for (const key of this.required) {
      if (lacks(key)) isValid = walk.fail(REQUIRED, key)
    }
    for (const [trigger, keys] of dependentRequired ?? []) {
      if (lacks(trigger)) continue
      for (const key of keys.filter(lacks))
        isValid = walk.fail(`${REQUIRED} beside ${JSON.stringify(trigger)}`, key)
    }
    if (min === undefined && max === undefined) return isValid
    if (min) walk.askForRecheck()
    const { length } = this.#keysOf(value, walk)
    if (min !== undefined && length < min) return walk.fail(mustHave("at least", min, "property"))
    return max !== undefined && length > max ? walk.fail(mustHave("at most", max, "property")) : isValid
  }

  #checkKeys(value: Entries, walk: Walk): boolean {
    const { propertyNames } = this.keywords
    let isValid = true
    for (const key of this.#keysOf(value, walk)) {
      if (propertyNames && !walk.matches(propertyNames, key))
        isValid = walk.wantsMore && walk.fail(`has a name that ${walk.problemOf(propertyNames, key)}`, key)
      for (const rule of isValid || walk.wantsMore ? this.#otherRulesAt(key) : []) {
        if (rule === NEVER) isValid = walk.fail(UNKNOWN_KEY, key)
        else if (!this.#checkAt(key, rule, value[key], walk)) isValid = false
      }
      if (!isValid && !walk.wantsMore) break
    }
    return isValid
  }

  #otherRulesAt(key: string): readonly Rule[] {
    const { additionalProperties } = this.keywords
    const rules: Rule[] = []
    for (const [matches, rule] of this.#patterns) if (matches(key)) rules.push(rule)
    return additionalProperties && rules.length === 0 && !this.properties.has(key)
      ? [additionalProperties]
      : rules
  }

  rulesAt(key: Key): readonly Rule[] {
    const own = this.properties.get(String(key))?.rule
    if (own && this.#patterns.length === 0) return [own]
    const others = this.#otherRulesAt(String(key))
    return own ? [own, ...others] : others
  }

  override omitsNullAt(key: string, walk: Walk): boolean {
    const property = this.properties.get(key)
    if (!property || property.required || this.required.includes(key)) return false
    return !walk.matches(property.rule, null)
  }

  override excludes(value: Entries): boolean {
    this.#marks ??= this.#findMarks()
    for (const [key, values] of this.#marks) {
      const given = value[key]
      if (given === undefined || (typeof given === "string" && values?.has(given) === false)) return true
    }
    return false
  }

  /** Properties with listed values come first, since they rule out most objects. */
  #findMarks(): Mark[] {
    const marks = this.#entries
      .filter(([, { required }]) => required)
      .map(
        ([key, { rule }]): Mark => [
          key,
          rule.resolved instanceof EnumRule ? rule.resolved.scalars : undefined,
        ],
      )
    const bare = this.required.map((key): Mark => [key, undefined])
    return [...marks.filter(([, values]) => values), ...marks.filter(([, values]) => !values), ...bare]
  }

  override collect(collector: Collector): void {
    const saysAnything = this.#entries.length > 0 || this.named.length > 0 || this.#describesOtherKeys
    if (saysAnything && isEntries(collector.value)) collector.structures.push(this)
  }

  get #describesOtherKeys(): boolean {
    return this.#patterns.length > 0 || this.keywords.additionalProperties !== undefined
  }

  protected findKinds(): Kind[] {
    return [OBJECT_KIND]
  }

  protected findShape(accepts: (value: unknown) => boolean): Shape {
    const { additionalProperties } = this.keywords
    const isFreeForm = this.properties.size === 0 && !additionalProperties
    const open = isFreeForm || this.#patterns.length > 0 || (additionalProperties ?? NEVER) !== NEVER
    const property = (name: string) => {
      const rules = this.rulesAt(name)
      if (rules.length > 0) return intersectShapes(rules.map((rule) => rule.shape))
      return isFreeForm || this.named.includes(name) ? ANY.shape : NEVER.shape
    }
    const parts = () =>
      [
        ...this.#entries.map(([, it]) => it.rule),
        ...this.#patterns.map(([, rule]) => rule),
        additionalProperties ?? NEVER,
      ].map((rule) => rule.shape)
    const names = [...this.properties.keys(), ...this.named]
    return [{ type: "object", names, open, property, parts, accepts }]
  }
}

function failMissing(key: string, rule: Rule, walk: Walk): false {
  return walk.wantsMore && walk.fail({ message: REQUIRED, fault: { keyword: "required", rule } }, key)
}
