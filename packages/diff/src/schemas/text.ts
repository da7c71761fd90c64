// Parameters, forms and XML carry values as text, where `1` and `"1"` are one thing.
import {
  ANY,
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
import { parseBoolean, parseNumber } from "@routewright/typescript-common-runtime/wire"
import { isStructure } from "@routewright/values"

const ANY_SCALAR = anyOf((["string", "number", "boolean", "null"] as const).map(unstated))

/** How a receiver reads the text of a value. */
export class TextReader {
  /** Whether a list is sent as `a=1&a=2`, and so cannot be empty. Otherwise its items are joined. */
  readonly #isRepeated: boolean
  readonly #known = [new WeakMap<Schema, Schema>(), new WeakMap<Schema, Schema>()]

  constructor(isRepeated: boolean) {
    this.#isRepeated = isRepeated
  }

  /**
   * A schema that also admits the values whose text is sure to pass for one of its own. `depth` counts the objects
   * around it. Nothing is added below the first, since values there may be written as JSON.
   */
  widened(written: Schema, depth = 0): Schema {
    const schema = dereference(written)
    const known = this.#known[depth]
    if (!known) return written
    if (!known.has(schema)) known.set(schema, schema).set(schema, this.#widen(schema, depth))
    const widened = known.get(schema) ?? schema
    return widened === schema
      ? written
      : {
          ...widened,
          readOnly: annotationOf(written, "readOnly"),
          writeOnly: annotationOf(written, "writeOnly"),
        }
  }

  /** What else the text of a value may be taken for. */
  readingsOf(value: unknown): unknown[] {
    const converted = [String, (it: unknown) => scalarReadingsOf(it).at(-1)].map((convert) =>
      mapScalars(value, convert),
    )
    return converted.flatMap((it) => {
      if (!Array.isArray(it)) return isStructure(it) ? [it] : [it, [it]]
      return [it, ...(it.length === 1 ? it : []), ...(this.#isRepeated ? [] : [it.join()])]
    })
  }

  #widen(schema: Schema, depth: number): Schema {
    const inner = (it: Schema) => this.widened(it, depth)
    switch (schema.kind) {
      case "string":
        return isBareType(schema) ? ANY_SCALAR : schema
      case "enum":
        return {
          ...schema,
          values: schema.values.flatMap((it) => [it, ...spellingsOf(it)]),
          exactValues: undefined,
        }
      case "union":
        return !schema.exclusive || areTypeDisjoint(schema.branches)
          ? anyOf(schema.branches.map(inner))
          : schema
      case "intersection":
        return allOf(schema.members.map(inner))
      case "object": {
        if (depth > 0) return schema
        return {
          ...schema,
          properties: new Map([...schema.properties].map(([name, it]) => [name, this.widened(it, 1)])),
        }
      }
      case "array": {
        const { items = ANY, minItems = 0, maxItems = Infinity } = schema
        if (schema.prefixItems || schema.contains || (typesOf(items).has("object") && items !== ANY))
          return schema
        const list = {
          ...schema,
          items: inner(items),
          minItems: this.#isRepeated && minItems === 1 ? 0 : minItems,
        }
        if (minItems > 1 || maxItems < 1) return list
        // One item passes for a list, unless the receiver would cut its text into several that it refuses.
        const takesAnyText =
          [ANY, ANY_SCALAR].includes(list.items) ||
          (isBareType(dereference(items)) && dereference(items).kind === "string")
        const mayBeCut = !this.#isRepeated && !(takesAnyText && maxItems === Infinity && !schema.uniqueItems)
        const single = mayBeCut
          ? anyOf([unstated("number"), unstated("boolean"), { kind: "string", patterns: [/^[^, |\t]*$/u] }])
          : ANY_SCALAR
        return anyOf([list, allOf([list.items, single])])
      }
      default:
        return schema
    }
  }
}

/** The values of other types that are written as the same text. */
function spellingsOf(value: Json): Json[] {
  return isStructure(value) || value === null
    ? []
    : scalarReadingsOf(value).filter((it) => it !== value && String(it) === String(value))
}

/** The value's text, and then what that can be parsed as. */
function scalarReadingsOf(value: unknown): Json[] {
  const text = String(value ?? "")
  return [text, parseNumber(text), parseBoolean(text), text === "" ? null : undefined].filter(
    (it) => it !== undefined,
  )
}

function mapScalars(value: unknown, convert: (scalar: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((it) => mapScalars(it, convert))
  if (!isStructure(value)) return value instanceof Blob ? value : convert(value ?? "")
  return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, mapScalars(it, convert)]))
}
