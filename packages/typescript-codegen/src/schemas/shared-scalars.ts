import { isBareType, type Schema } from "@routewright/core"

// Below this many schemas, building each anew takes too little time to be worth a less ordinary look.
const LARGE = 2000

/** In a large file, the plainest scalars are built once: they are half of all that it builds on import. */
export class SharedScalars {
  readonly #isLarge: boolean
  readonly #sources = new Map<string, string>()

  constructor(schemaCount: number) {
    this.#isLarge = schemaCount > LARGE
  }

  /** A constant's name in place of `source`, where there is one for the schema. */
  share(schema: Schema, source: string): string {
    const name = this.#isLarge ? nameOf(schema) : undefined
    if (name) this.#sources.set(name, source)
    return name ?? source
  }

  /** Empty where nothing is shared. */
  statements(): string {
    const lines = [...this.#sources].map(([name, source]) => `const ${name} = ${source}\n`).sort()
    return lines.length === 0
      ? ""
      : `// Built once, which makes this file quicker to import.\n${lines.join("")}\n`
  }
}

function nameOf(schema: Schema): string | undefined {
  if (schema.kind === "number")
    return schema.integer && isBareType({ ...schema, integer: false }) ? "anInteger" : undefined
  if (schema.kind === "string") return isBareType(schema) ? "aString" : undefined
  return schema.kind === "boolean" ? "aBoolean" : undefined
}
