import { fingerprint } from "@routewright/typescript-common-runtime/schema"
import type { Annotations, JsonType, Schema } from "./model.ts"

export const ANY: Schema = Object.freeze({ kind: "any" })
export const NEVER: Schema = Object.freeze({ kind: "never" })
export const NULL: Schema = Object.freeze({ kind: "null" })

const ANNOTATIONS = [
  "location",
  "title",
  "description",
  "deprecated",
  "readOnly",
  "writeOnly",
  "contentMediaType",
  "default",
] as const

/** Admits every value of a type. */
export function bareType(type: JsonType): Schema {
  if (type === "object") return { kind: type, properties: new Map(), required: new Set() }
  return type === "number" ? { kind: type, integer: false } : { kind: type }
}

/** A copy of a schema, with those of the annotations that are set in place of its own. */
export function annotate(schema: Schema, ...sources: readonly Annotations[]): Schema {
  const copy: Schema = { ...schema }
  const target: Partial<Record<keyof Annotations, unknown>> = copy
  for (const source of sources) {
    for (const key of ANNOTATIONS) {
      if (source[key] !== undefined) target[key] = source[key]
    }
  }
  return copy
}

/** `anyOf`, or `oneOf` if it is exclusive, in its simplest form. */
export function unite(alternatives: readonly Schema[], exclusive = false): Schema {
  const branches = alternatives
    .flatMap((it) => (!exclusive && it.kind === "union" && !it.exclusive ? it.branches : it))
    .filter(
      (it, index, all) =>
        it.kind !== "never" && (exclusive || it.kind !== "null" || all.findIndex(isNull) === index),
    )
  const [first] = branches
  if (!first) return NEVER
  if (branches.length === 1) return first
  return joinEnums(branches) ?? { kind: "union", branches, exclusive }
}

function isNull(schema: Schema): boolean {
  return schema.kind === "null"
}

/** A list of constants is how 3.1 writes an enum whose values have descriptions. */
function joinEnums(branches: readonly Schema[]): Schema | undefined {
  if (!branches.every((branch) => branch.kind === "enum")) return undefined
  const values = branches.flatMap((branch) => branch.values)
  const named = branches.flatMap((branch) => [...(branch.names ?? [])])
  const names = new Map(named)
  if (new Set(values.map(fingerprint)).size < values.length || names.size < named.length) return undefined
  return { kind: "enum", values, names: names.size > 0 ? names : undefined }
}
