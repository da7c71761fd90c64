import { childrenOf } from "./analysis.ts"
import type { Schema } from "./model.ts"

/**
 * Makes a test of whether a schema contains a match at any depth, through references too. Results are cached.
 * It does not recurse, because real descriptions have chains of thousands of references.
 */
export function searchFor(matches: (schema: Schema) => boolean): (schema: Schema) => boolean {
  const known = new WeakMap<Schema, boolean>()

  function explore(root: Schema): void {
    const holders = new Map<Schema, Schema[]>([[root, []]])
    const found = new Set<Schema>()
    for (const schema of holders.keys()) {
      if (known.get(schema) ?? matches(schema)) found.add(schema)
      if (known.has(schema) || found.has(schema)) continue
      for (const child of schema.kind === "ref" ? [schema.target.schema] : childrenOf(schema)) {
        const others = holders.get(child)
        if (others) others.push(schema)
        else holders.set(child, [schema])
      }
    }
    for (const schema of found) for (const holder of holders.get(schema) ?? []) found.add(holder)
    for (const schema of holders.keys()) known.set(schema, found.has(schema))
  }

  return (schema) => {
    if (!known.has(schema)) explore(schema)
    return known.get(schema) === true
  }
}
