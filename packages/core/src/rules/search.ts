import { childrenOf } from "../schema/analysis.ts"
import type { Schema } from "../schema/model.ts"

/**
 * A test of whether a schema has a match at any depth, through references too. It looks at each schema once,
 * however often it is asked, and does not recurse, because chains of thousands of references exist.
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
