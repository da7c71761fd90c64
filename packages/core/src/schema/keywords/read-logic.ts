import { fingerprint } from "@routewright/typescript-common-runtime/schema"
import { ANY, NEVER } from "../construct.ts"
import type { Json, Schema } from "../model.ts"
import { namesIn, type RawSchema } from "./raw-schema.ts"
import type { Read } from "./read-types.ts"

/** `enum` and `const`. */
export function readValues(raw: RawSchema): Schema[] {
  const listed = raw.list("enum") as readonly Json[] | undefined
  const schemas: Schema[] = raw.has("const") ? [{ kind: "enum", values: [raw.fields.const as Json] }] : []
  if (!listed) return schemas
  const values = [...new Map(listed.map((value) => [fingerprint(value), value])).values()]
  return [
    values.length === 0 ? NEVER : { kind: "enum", values, names: readValueNames(raw, listed) },
    ...schemas,
  ]
}

function readValueNames(raw: RawSchema, values: readonly Json[]): Map<string, Json> | undefined {
  const written = raw.fields["x-enum-varnames"]
  if (written === undefined) return undefined
  const names = namesIn(Array.isArray(written) ? written : [])
  const named = names.length === values.length ? values : values.filter((value) => value !== null)
  if (Array.isArray(names) && names.length === named.length && new Set(names).size === names.length) {
    return new Map(names.map((name, index) => [name, named[index] ?? null]))
  }
  raw.warn(
    "unusable-enum-names",
    "x-enum-varnames",
    "`x-enum-varnames` must give each value of `enum` a name of its own, so it is ignored.",
  )
  return undefined
}

/** `not`, `if` and `dependentSchemas`. */
export function readConditions(raw: RawSchema, read: Read): Schema[] {
  const optional = (keyword: string) => {
    const node = raw.child(keyword)
    return node && read(node)
  }
  const schemas: Schema[] = []

  const excluded = optional("not")
  if (excluded?.kind === "any") schemas.push(NEVER)
  else if (excluded && excluded.kind !== "never") schemas.push({ kind: "not", schema: excluded })

  const condition = optional("if")
  if (condition)
    schemas.push({
      kind: "conditional",
      condition,
      whenTrue: optional("then") ?? ANY,
      whenFalse: optional("else") ?? ANY,
    })

  for (const [name, node] of dependentSchemas(raw)) {
    schemas.push({ kind: "conditional", condition: objectWith(name), whenTrue: read(node), whenFalse: ANY })
  }
  return schemas
}

/** Earlier drafts kept these under `dependencies`, beside the lists that became `dependentRequired`. */
export function dependentSchemas(raw: RawSchema): ReturnType<RawSchema["entries"]> {
  return [
    ...raw.entries("dependentSchemas"),
    ...raw.entries("dependencies").filter(([, { value }]) => !Array.isArray(value)),
  ]
}

export function objectWith(name: string): Schema {
  return { kind: "object", properties: new Map(), required: new Set([name]) }
}
