// The notation of the case files, which cases/README.md describes.

/** Puts what a handler got into the notation. Of a file, it gives the parts that `expected` lists. */
export async function inNotation(value, expected?) {
  if (value === undefined) return { $absent: true }
  if (value instanceof Date) return { $date: value.toISOString() }
  if (typeof value === "bigint") return { $bigint: String(value) }
  if (value instanceof Blob) {
    const known = { name: value.name, type: value.type, text: await value.text() }
    return {
      $file: Object.fromEntries(Object.keys(expected?.$file ?? known).map((key) => [key, known[key]])),
    }
  }
  if (typeof value !== "object" || value === null) return value
  const entries = await Promise.all(
    Object.entries(value).map(async ([key, part]) => [key, await inNotation(part, expected?.[key])]),
  )
  return Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries)
}

/** An instance as an ORM makes them: it holds some fields, and serializes as something else. */
class Row {
  readonly #json: unknown

  constructor(fields: object, json: unknown) {
    Object.assign(this, fields)
    this.#json = json
  }

  toJSON() {
    return this.#json
  }
}

export function fromNotation(value) {
  if (Array.isArray(value)) return value.map(fromNotation)
  if (typeof value !== "object" || value === null) return value
  if (value.$absent) return undefined
  if ("$date" in value) return new Date(value.$date)
  if ("$bigint" in value) return BigInt(value.$bigint)
  if ("$toJSON" in value) return new Row(value.fields, fromNotation(value.$toJSON))
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, fromNotation(part)]))
}

/** The config that a command's flags stand for, so that a case needs no process of its own. */
export function settingsOf(flags: readonly string[] = []): object {
  const words = flags.flatMap((flag) => /^(--[^=]+)=(.*)$/.exec(flag)?.slice(1) ?? flag)
  const settings = {}
  for (const [index, word] of words.entries()) {
    if (!word.startsWith("--")) continue
    const key = word.slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase())
    const next = words[index + 1]
    if (next === undefined || next.startsWith("--")) settings[key] = true
    else if (key === "typeMappings")
      settings[key] = Object.fromEntries(next.split(",").map((it) => it.split("=")))
    else settings[key] = key === "edition" ? Number(next) : next
  }
  return settings
}
