import type { Shape } from "../library.ts"
import { mustBe, mustHave, REQUIRED } from "../messages.ts"
import { buildOutput, type Collector, defaultOf, type Property, type Structure } from "../output.ts"
import type { Run } from "../run.ts"
import { intersectShapes } from "../shapes.ts"
import { type Entries, isEntries, presentKeys, readKey, writeKey } from "../values/value-type.ts"
import { ANY, NEVER } from "./leaves.ts"
import { type Kind, labelsOf, Rule } from "./rule.ts"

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

export const OBJECT_KIND: Kind = { type: "object", label: "an object" }

export class ObjectRule extends Rule implements Structure {
  readonly keywords: ObjectKeywords
  readonly properties: ReadonlyMap<string, Property>
  readonly required: readonly string[]
  readonly #entries: readonly (readonly [string, Property])[]
  readonly #checksOtherKeys: boolean

  constructor(keywords: ObjectKeywords) {
    super()
    this.keywords = keywords
    this.properties = keywords.properties
    this.required = keywords.required ?? []
    this.#entries = [...keywords.properties]
    const { patternProperties, additionalProperties = ANY, propertyNames } = keywords
    this.#checksOtherKeys = Boolean(patternProperties || propertyNames) || additionalProperties !== ANY
  }

  check(value: unknown, run: Run): boolean {
    if (!isEntries(value)) return run.wantsMore && run.fail(mustBe(labelsOf(this)))
    let isValid = true
    for (const [key, { rule, required }] of this.#entries) {
      const part = readKey(value, key)
      if (part === undefined ? !required || run.fail(REQUIRED, key) : run.checkAt(key, rule, part)) continue
      if (!run.wantsMore) return false
      isValid = false
    }
    if (!this.#checkPresence(value, run)) isValid = false
    if (this.#checksOtherKeys && (isValid || run.wantsMore) && !this.#checkKeys(value, run)) isValid = false
    return isValid
  }

  #checkPresence(value: Entries, run: Run): boolean {
    const { minProperties: min, maxProperties: max, dependentRequired } = this.keywords
    let isValid = true
    for (const key of this.required) {
      if (readKey(value, key) === undefined) isValid = run.fail(REQUIRED, key)
    }
    for (const [trigger, keys] of dependentRequired ?? []) {
      if (readKey(value, trigger) === undefined) continue
      for (const key of keys) {
        if (readKey(value, key) === undefined)
          isValid = run.fail(`${REQUIRED} beside ${JSON.stringify(trigger)}`, key)
      }
    }
    if (min !== undefined && presentKeys(value).length < min)
      return run.fail(mustHave("at least", min, "property"))
    if (max !== undefined && presentKeys(value).length > max)
      return run.fail(mustHave("at most", max, "property"))
    return isValid
  }

  #checkKeys(value: Entries, run: Run): boolean {
    const { propertyNames, patternProperties } = this.keywords
    let isValid = true
    for (const key of presentKeys(value)) {
      if (propertyNames && !run.matches(propertyNames, key))
        isValid = run.wantsMore && failName(propertyNames, key, run)
      for (const rule of this.rulesAt(key)) {
        if (!run.checkAt(key, rule, value[key], patternProperties !== undefined)) isValid = false
      }
      if (!isValid && !run.wantsMore) break
    }
    return isValid
  }

  rulesAt(key: string | number): readonly Rule[] {
    const name = String(key)
    const { patternProperties, additionalProperties } = this.keywords
    const rules = patternProperties?.filter(([pattern]) => pattern.test(name)).map(([, rule]) => rule) ?? []
    return additionalProperties && rules.length === 0 && !this.properties.has(name)
      ? [additionalProperties]
      : rules
  }

  override collect(collector: Collector): void {
    collector.structures.push(this)
  }

  /** The common case of `buildOutput`, without its bookkeeping for several rules. */
  override output(value: unknown, run: Run): unknown {
    const { patternProperties, additionalProperties } = this.keywords
    if (!isEntries(value) || (this.#entries.length === 0 && !this.#checksOtherKeys)) return value
    if (
      patternProperties ||
      this.required.length > 0 ||
      (this.#entries.length === 0 && !additionalProperties)
    ) {
      return buildOutput([this], value, run)
    }

    const output = {}
    for (const [key, property] of this.#entries) {
      if (property.dropped) continue
      const part = readKey(value, key)
      if (part !== undefined)
        writeKey(output, key, typeof part === "object" ? property.rule.output(part, run) : part)
      else if (property.makeDefault) writeKey(output, key, defaultOf(property, run))
    }
    if (!additionalProperties || additionalProperties === NEVER) return output
    for (const key of presentKeys(value)) {
      if (!this.properties.has(key)) writeKey(output, key, additionalProperties.output(value[key], run))
    }
    return output
  }

  protected findKinds(): Kind[] {
    return [OBJECT_KIND]
  }

  protected findShape(accepts: (value: unknown) => boolean): Shape {
    const { patternProperties, additionalProperties } = this.keywords
    const isFreeForm = this.properties.size === 0 && !additionalProperties
    const open = isFreeForm || Boolean(patternProperties) || (additionalProperties ?? NEVER) !== NEVER
    const property = (name: string) => {
      const rules = [this.properties.get(name)?.rule ?? [], this.rulesAt(name)].flat()
      if (rules.length > 0) return intersectShapes(rules.map((rule) => rule.shape))
      return isFreeForm || this.required.includes(name) ? ANY.shape : NEVER.shape
    }
    return [{ type: "object", names: [...this.properties.keys(), ...this.required], open, property, accepts }]
  }
}

function failName(rule: Rule, key: string, run: Run): false {
  const explanation = run.reporting(1)
  rule.check(key, explanation)
  return run.fail(`has a name that ${explanation.problems[0]?.message}`, key)
}
