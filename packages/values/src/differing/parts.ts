// Schemas that speak of one property or item of a value.
import { ANY, anyOf, having, JSON_TYPES, NEVER, type Schema, unstated } from "@routewright/core"

/** A value that has something at `key` which fits `part`. */
export function holding(key: string | number, part: Schema): Schema {
  if (typeof key === "string") return having(key, part)
  return { kind: "array", prefixItems: [...Array<Schema>(key).fill(ANY), part], minItems: key + 1 }
}

/** Admits any value whose part at `key` is absent or fits `part`. */
export function wherever(key: string | number, part: Schema): Schema {
  const own = { ...holding(key, part), required: new Set<string>(), minItems: undefined }
  return anyOf([own, ...JSON_TYPES.filter((type) => type !== own.kind).map(unstated)])
}

export function lacking(name: string): Schema {
  return { ...having(name, NEVER), required: new Set() }
}
