// Parameters, forms and XML carry values as text, where `1` and `"1"` are the same.
import {
  ANY,
  type ArraySchema,
  allOf,
  annotationOf,
  anyOf,
  areTypeDisjoint,
  dereference,
  isBareType,
  type Json,
  type Schema,
  typesOf,
  unstated,
} from "@routewright/core"
import { isStructure, scalarDecodingsOf } from "@routewright/values"
import { integersReadAs, numeralsReadAs } from "./numerals.ts"

const ANY_SCALAR = anyOf((["string", "number", "boolean", "null"] as const).map(unstated))
const UNDIVIDED = anyOf([
  unstated("number"),
  unstated("boolean"),
  { kind: "string", patterns: [/^[^, |\t]*$/u] },
])

/** In `repeated text` a list is sent as `a=1&a=2`, and in `joined text` as `a=1,2`. */
export type TextCarrier = "repeated text" | "joined text" | "xml"

/**
 * The depth of a list's items. No style can write a list of objects, so those are JSON, which depth 2 stands
 * for.
 */
export function depthOfItem(item: Schema, depth: number): number {
  return typesOf(item).has("object") && !typesOf(item).has("string") ? depth + 2 : depth
}

/** How a receiver reads the text of a value. */
export class TextReader {
  /** A repeated list cannot be empty, and the receiver never splits one of its items. */
  readonly #isRepeated: boolean
  /** Whether a value is text at every depth, as in XML. In a form, a field's content may be JSON. */
  readonly #isDeep: boolean
  /** A cache of widened schemas for each depth. */
  readonly #known = [new WeakMap<Schema, Schema>(), new WeakMap<Schema, Schema>()]

  constructor(carrier: TextCarrier) {
    this.#isRepeated = carrier !== "joined text"
    this.#isDeep = carrier === "xml"
  }

  /**
   * Widens a schema to also admit values that arrive as one of its own: a string schema admits the number 1.
   * `depth` is 0 for a whole value, 1 for one of its fields, and more for what is inside those.
   */
  widened(written: Schema, depth = 0): Schema {
    const schema = dereference(written)
    const known = this.#known[this.#isDeep ? 0 : depth]
    if (!known) return written
    // The first `set` ends the recursion for a schema that contains itself.
    if (!known.has(schema)) known.set(schema, schema).set(schema, this.#widen(schema, depth))
    return known.get(schema) ?? schema
  }

  /** The values that a receiver may decode from this one's text. */
  decodingsOf(value: unknown): unknown[] {
    const parsed = (it: unknown) => scalarDecodingsOf(it).at(-1)
    return [mapScalars(value, String), mapScalars(value, parsed)].flatMap((it) => {
      if (!Array.isArray(it)) return isStructure(it) ? [it] : [it, [it]]
      return [it, ...(it.length === 1 ? it : []), ...(this.#isRepeated ? [] : [it.join()])]
    })
  }

  #widen(schema: Schema, depth: number): Schema {
    const inner = (it: Schema) => this.widened(it, depth)
    switch (schema.kind) {
      case "string":
        return orAlone(isBareType(schema) ? ANY_SCALAR : anyOf([schema, ...integersReadAs(schema)]))
      case "number":
        return orAlone(anyOf([schema, ...numeralsReadAs(schema)]))
      case "boolean":
        return orAlone(schema)
      case "enum":
        return orAlone(anyOf([schema, { kind: "enum", values: schema.values.flatMap(spellingsOf) }]))
      case "union":
        return !schema.exclusive || areTypeDisjoint(schema.branches)
          ? anyOf(schema.branches.map(inner))
          : schema
      case "intersection":
        return allOf(schema.members.map(inner))
      case "object": {
        const field = (it: Schema) => this.#field(it, depth + 1)
        const properties = new Map([...schema.properties].map(([name, it]) => [name, field(it)]))
        const others = schema.additionalProperties
        return { ...schema, properties, additionalProperties: others && field(others) }
      }
      case "array":
        return this.#widenList(schema, depth)
      default:
        return schema
    }
  }

  /** A lazy reference to the widened schema. Widening eagerly could traverse the whole description. */
  #field(schema: Schema, depth: number): Schema {
    const widened = () => this.widened(schema, depth)
    const target = {
      name: "",
      location: { uri: "", pointer: "" },
      get schema() {
        return widened()
      },
    }
    return {
      kind: "ref",
      target,
      readOnly: annotationOf(schema, "readOnly"),
      writeOnly: annotationOf(schema, "writeOnly"),
    }
  }

  #widenList(schema: ArraySchema, depth: number): Schema {
    const { minItems = 0, maxItems = Infinity, uniqueItems } = schema
    const item = dereference(schema.items ?? ANY)
    if (schema.prefixItems || schema.contains) return schema
    const items = this.widened(item, depthOfItem(item, depth))
    const list = { ...schema, items, minItems: this.#isRepeated && minItems === 1 ? 0 : minItems }
    if (minItems > 1 || maxItems < 1) return list
    // A single item is read as a list of one, unless the receiver would split its text into items that it
    // refuses.
    const isAnyText = item.kind === "any" || (item.kind === "string" && isBareType(item))
    const takesAll = this.#isRepeated || (isAnyText && maxItems === Infinity && !uniqueItems)
    return anyOf([list, allOf([items, takesAll ? ANY_SCALAR : UNDIVIDED])])
  }
}

/** A list of one item is written as that item is. */
function orAlone(item: Schema): Schema {
  return anyOf([item, { kind: "array", items: item, minItems: 1, maxItems: 1 }])
}

/** The values of other types that are written as the same text. */
function spellingsOf(value: Json): Json[] {
  return isStructure(value) || value === null
    ? []
    : scalarDecodingsOf(value).filter((it) => it !== value && String(it) === String(value))
}

function mapScalars(value: unknown, convert: (scalar: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((it) => mapScalars(it, convert))
  if (!isStructure(value)) return value instanceof Blob ? value : convert(value ?? "")
  return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, mapScalars(it, convert)]))
}
