import { isEntries } from "@routewright/typescript-common-runtime/schema"
import { annotationOf, objectsOf, sameValueAs, schemasAt } from "../schema/analysis.ts"
import type { Schema } from "../schema/model.ts"

/**
 * Whether filling a property's default would lead to filling it again, as with `next: { $ref: Node, default: {} }`
 * in `Node`. Such a default is not filled.
 */
export function isEndless(property: Schema): boolean {
  const filled = new Set(filledInside(property, annotationOf(property, "default")))
  for (const next of filled) {
    if (next === property) return true
    for (const it of filledInside(next, annotationOf(next, "default"))) filled.add(it)
  }
  return false
}

/** The schemas of the absent properties, at any depth of a value, that may get their defaults. */
function filledInside(schema: Schema, value: unknown): Schema[] {
  if (Array.isArray(value)) {
    const lists = sameValueAs(schema).filter((it) => it.kind === "array")
    return lists.flatMap(({ prefixItems, items, contains = [] }) =>
      value.flatMap((item, index) =>
        [prefixItems?.[index] ?? items ?? [], contains.map((it) => it.schema)]
          .flat()
          .flatMap((it) => filledInside(it, item)),
      ),
    )
  }
  if (!isEntries(value)) return []
  return objectsOf(schema).flatMap((object) => {
    const absent = [...object.properties].filter(
      ([key]) => !Object.hasOwn(value, key) && !object.required.has(key),
    )
    return [
      ...absent.map(([, it]) => it).filter((it) => annotationOf(it, "default") !== undefined),
      ...Object.entries(value).flatMap(([key, part]) =>
        schemasAt(object, key).flatMap((it) => filledInside(it, part)),
      ),
    ]
  })
}

/** Whether a schema itself, leaving aside those inside it, has a default to fill. */
export function hasDefaults(object: Schema): boolean {
  if (object.kind !== "object") return false
  for (const [name, schema] of object.properties) {
    if (!object.required.has(name) && annotationOf(schema, "default") !== undefined) return true
  }
  return false
}
