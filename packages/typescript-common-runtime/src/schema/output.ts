import type { Rule } from "./rules/rule.ts"
import type { Run } from "./run.ts"
import { type Entries, isEntries, presentKeys, readKey, writeKey } from "./values/value-type.ts"

export interface Property {
  readonly rule: Rule
  readonly required: boolean
  /** Checked if it is there, then left out: `readOnly` in a request, `writeOnly` in a response. */
  readonly dropped?: boolean | undefined
  readonly makeDefault?: (() => unknown) | undefined
}

/** What one rule says about the parts of an object or an array. */
export interface Structure {
  readonly properties?: ReadonlyMap<string, Property>
  /** Names that count as declared because they are required. */
  readonly required?: readonly string[]
  /** The rules that admit an item, or a key apart from its entry in `properties`. */
  rulesAt(key: string | number): readonly Rule[]
}

/** Gathers the structures that describe one valid value. Each rule is visited once, however many lead to it. */
export class Collector {
  readonly structures: Structure[] = []
  readonly value: unknown
  readonly run: Run
  readonly #visited = new Set<Rule>()

  constructor(value: unknown, run: Run) {
    this.value = value
    this.run = run
  }

  visit(rule: Rule): void {
    if (this.#visited.has(rule)) return
    this.#visited.add(rule)
    rule.collect(this)
  }
}

/** What the program gets of a value that is valid under all of `rules`. */
export function buildOutput(rules: readonly Rule[], value: unknown, run: Run): unknown {
  if (typeof value !== "object" || value === null) return value
  const collector = new Collector(value, run)
  for (const rule of rules) collector.visit(rule)
  const { structures } = collector
  if (structures.length === 0) return value
  if (isEntries(value)) return buildObject(structures, value, run)
  if (!Array.isArray(value)) return value
  return value.map((item, index) =>
    outputOfPart(
      structures.flatMap((it) => it.rulesAt(index)),
      item,
      run,
    ),
  )
}

function buildObject(structures: readonly Structure[], value: Entries, run: Run): unknown {
  const declared = new Set(structures.flatMap((it) => [...(it.properties?.keys() ?? [])]))
  const isFreeForm = declared.size === 0
  for (const name of structures.flatMap((it) => it.required ?? [])) declared.add(name)

  const output = {}
  for (const key of new Set([...declared, ...presentKeys(value)])) {
    const properties = structures.flatMap((it) => it.properties?.get(key) ?? [])
    if (properties.some((property) => property.dropped)) continue

    const part = readKey(value, key)
    if (part === undefined) {
      const defaulted = properties.find((property) => property.makeDefault)
      if (defaulted) writeKey(output, key, defaultOf(defaulted, run))
      continue
    }
    const rules = [...properties.map((it) => it.rule), ...structures.flatMap((it) => it.rulesAt(key))]
    if (rules.length > 0 || isFreeForm || declared.has(key))
      writeKey(output, key, outputOfPart(rules, part, run))
  }
  return output
}

function outputOfPart(rules: readonly Rule[], part: unknown, run: Run): unknown {
  if (typeof part !== "object") return part
  const [first] = rules
  return first && rules.length === 1 ? first.output(part, run) : buildOutput(rules, part, run)
}

/** A default that is an object gets the defaults of its own properties. */
export function defaultOf({ rule, makeDefault }: Property, run: Run): unknown {
  return outputOfPart([rule], makeDefault?.(), run)
}
