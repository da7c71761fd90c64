import { fingerprint } from "@routewright/typescript-common-runtime/schema"
import { ANY, NEVER } from "../construct.ts"
import { doubtOf } from "../formats.ts"
import { extensibilityOf, listsItems, valuesOf } from "../idioms/enums.ts"
import type { EnumSchema, ExactJson, Json, Schema } from "../model.ts"
import { namesIn, type RawSchema } from "./raw-schema.ts"
import type { Read } from "./read-types.ts"

/** `enum` and `const`. */
export function readValues(raw: RawSchema): Schema[] {
  return (["enum", "const"] as const).flatMap((keyword) => readEnum(raw, keyword) ?? [])
}

function readEnum(raw: RawSchema, keyword: "enum" | "const"): Schema | undefined {
  const listed = valuesOf(raw, keyword)
  if (!listed) return undefined
  if (listed.length === 0) return NEVER
  const written = listed.every((value) => typeof value === "string") ? undefined : raw.exact(keyword)
  const exact = written && (keyword === "enum" ? (written as readonly ExactJson[]) : [written])
  // Two integers can differ and yet round to one number.
  const firsts = new Map((exact || listed).map((value, index) => [fingerprint(value), index]))
  const distinct = <T>(values: readonly T[]) => [...firsts.values()].map((index) => values[index] as T)
  const schema: EnumSchema = { kind: "enum", values: distinct(listed) }
  if (exact) schema.exactValues = distinct(exact)
  if (keyword === "const") return schema
  schema.names = readValueNames(raw, listed)
  schema.extensibility = extensibilityOf(raw)
  return listsItems(raw, listed) ? { kind: "array", items: schema } : schema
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
  if (excluded?.kind === "any" && !doubtOf(excluded)) schemas.push(NEVER)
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
