import type { Format } from "./values/formats.ts"

/** Builds each format's schema once: a large API has thousands of such strings, and schemas are immutable. */
export function formattedStrings<Schema>(
  make: (formats: readonly Format[]) => Schema,
): (...formats: Format[]) => Schema {
  const known = new Map<string, Schema>()
  return (...formats) => {
    const key = formats.join()
    const schema = known.get(key) ?? make(formats)
    known.set(key, schema)
    return schema
  }
}
