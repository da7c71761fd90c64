import { isBareType, type Schema } from "@routewright/core"

/**
 * A large file builds its unconstrained strings, integers and booleans once: they are half of all its
 * schemas.
 */
export class SharedScalars {
  readonly #sources = new Map<string, string>()

  /** A constant's name in place of `source`, where there is one for the schema. */
  share(schema: Schema, source: string): string {
    const name = nameOf(schema)
    if (name) this.#sources.set(name, source)
    return name ?? source
  }

  statements(): string {
    return [...this.#sources]
      .map(([name, source]) => `const ${name} = ${source}`)
      .sort()
      .join("\n")
  }
}

function nameOf(schema: Schema): string | undefined {
  if (schema.kind === "number")
    return schema.integer && isBareType({ ...schema, integer: false }) ? "anInteger" : undefined
  if (schema.kind === "string") return isBareType(schema) ? "aString" : undefined
  return schema.kind === "boolean" ? "aBoolean" : undefined
}
