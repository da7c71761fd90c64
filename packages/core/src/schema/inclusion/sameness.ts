import { fingerprint } from "@routewright/typescript-common-runtime/schema"
import { annotationOf, childrenOf, dereference } from "../analysis.ts"
import type { Schema } from "../model.ts"
import { PairMap } from "./pair-map.ts"

interface Pair {
  readonly schemas: readonly [Schema, Schema]
  isSame: boolean
  /** The pairs that contain this one, and so differ if it does. */
  readonly holders: Pair[]
}

/**
 * Whether two schemas have the same keywords throughout, whatever their names and prose. It visits each pair of
 * schemas once and needs no stack, so it is the quick answer for all that did not change.
 */
export class Sameness {
  readonly #pairs = new PairMap<Pair>()
  readonly #remarksOf: (schema: Schema) => unknown

  /** `remarksOf` gives further annotations that must be equal, as JSON. */
  constructor(remarksOf: (schema: Schema) => unknown = () => undefined) {
    this.#remarksOf = remarksOf
  }

  areSame(first: Schema, second: Schema): boolean {
    if (first === second) return true
    if (dereference(first).kind !== dereference(second).kind || !this.#areNotedAlike(first, second))
      return false
    const open: Pair[] = []
    const root = this.#pairOf(first, second, open)
    for (const pair of open) {
      if (!this.#visit(pair, open)) refute(pair)
    }
    return root.isSame
  }

  #pairOf(first: Schema, second: Schema, open: Pair[]): Pair {
    const schemas = [dereference(first), dereference(second)] as const
    const known = this.#pairs.get(...schemas)
    if (known) return known
    const pair = this.#pairs.set(...schemas, { schemas, isSame: true, holders: [] })
    if (schemas[0] !== schemas[1]) open.push(pair)
    return pair
  }

  #visit(pair: Pair, open: Pair[]): boolean {
    const [first, second] = pair.schemas
    if (first.kind !== second.kind || !areEqual(keywordsOf(first), keywordsOf(second))) return false
    const others = partsOf(second)
    const parts = partsOf(first)
    return (
      parts.length === others.length &&
      parts.every((part, index) => {
        const other = others[index] ?? part
        const inner = this.#pairOf(part, other, open)
        inner.holders.push(pair)
        return inner.isSame && this.#areNotedAlike(part, other)
      })
    )
  }

  #areNotedAlike(first: Schema, second: Schema): boolean {
    return (
      !annotationOf(first, "readOnly") === !annotationOf(second, "readOnly") &&
      !annotationOf(first, "writeOnly") === !annotationOf(second, "writeOnly") &&
      areEqual(this.#remarksOf(first), this.#remarksOf(second))
    )
  }
}

function refute(pair: Pair): void {
  const refuted = [pair]
  for (const it of refuted) {
    it.isSame = false
    for (const holder of it.holders.splice(0)) refuted.push(holder)
  }
}

function areEqual(first: unknown, second: unknown): boolean {
  if (first === second) return true
  if (!Array.isArray(first) || !Array.isArray(second)) return fingerprint(first) === fingerprint(second)
  return first.length === second.length && first.every((it, index) => areEqual(it, second[index]))
}

function partsOf(schema: Schema): readonly Schema[] {
  const children = childrenOf(schema)
  if (schema.kind !== "object") return children
  const { properties } = schema
  const sorted = [...properties.keys()].sort().flatMap((name) => properties.get(name) ?? [])
  return [...sorted, ...children.slice(properties.size)]
}

/** A schema's own keywords, without its sub-schemas, in a form that can be compared. */
function keywordsOf(it: Schema): unknown[] {
  switch (it.kind) {
    case "string":
      return [it.minLength, it.maxLength, it.patterns?.map(String), it.formats]
    case "binary":
      return [it.minLength, it.maxLength]
    case "number": {
      const exact = it.exactBounds && Object.entries(it.exactBounds).map(String)
      const bounds = [it.minimum, it.maximum, it.exclusiveMinimum, it.exclusiveMaximum]
      return [it.integer, it.format, it.multipleOf, exact, ...bounds]
    }
    case "enum":
      return [it.extensibility, (it.exactValues ?? it.values).map(fingerprint).sort()]
    case "array": {
      const contains = it.contains?.map(({ min, max }) => [min, max])
      return [it.prefixItems?.length, !it.items, it.minItems, it.maxItems, !it.uniqueItems, contains]
    }
    case "object":
      return [
        [...it.properties.keys()].sort(),
        [...it.required].sort(),
        it.patternProperties?.map(([pattern]) => String(pattern)),
        it.dependentRequired && [...it.dependentRequired],
        [!it.additionalProperties, it.minProperties, it.maxProperties],
      ]
    case "union":
      return [it.exclusive]
    case "tagged":
      return [it.property, it.cases.map(({ tags }) => tags)]
    case "unevaluated":
      return [
        it.of,
        it.evaluated.map((one) => [
          one.when.length,
          one.all,
          one.names,
          one.patterns?.map(String),
          one.prefix,
        ]),
      ]
    default:
      return []
  }
}
