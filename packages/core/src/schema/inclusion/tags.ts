// Most large unions tell their branches apart by a constant, which is quicker to compare than to reason about.
import { annotationOf, dereference } from "../analysis.ts"
import type { Schema } from "../model.ts"

type Tags = ReadonlyMap<string, string>

const KNOWN = new WeakMap<Schema, Tags>()

/** An object's required properties that have a constant value, with that value as JSON. */
export function constantsOf(written: Schema): Tags {
  const schema = dereference(written)
  const tags = KNOWN.get(schema) ?? new Map(findConstants(schema))
  KNOWN.set(schema, tags)
  return tags
}

function findConstants(schema: Schema): [string, string][] {
  if (schema.kind === "intersection") return schema.members.flatMap((it) => [...constantsOf(it)])
  if (schema.kind !== "object") return []
  return [...schema.required].flatMap((name): [string, string][] => {
    const written = schema.properties.get(name)
    if (!written || annotationOf(written, "readOnly") || annotationOf(written, "writeOnly")) return []
    const property = dereference(written)
    if (property.kind !== "enum" || property.values.length !== 1 || property.extensibility === "open")
      return []
    // The text of a list or an object depends on the order of its keys.
    return typeof property.values[0] === "object" ? [] : [[name, JSON.stringify(property.values[0])]]
  })
}

/** Whether two schemas ask for different constants, so that no value fits both. */
export function areTaggedApart(first: Schema, second: Schema): boolean {
  const others = constantsOf(second)
  for (const [name, value] of constantsOf(first)) if ((others.get(name) ?? value) !== value) return true
  return false
}
