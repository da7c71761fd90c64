import type { Location } from "../../location.ts"
import type { Idioms } from "../../reading/idioms.ts"
import { annotationOf, dereference, objectsOf } from "../../schema/analysis.ts"
import { annotate, replace } from "../../schema/construct.ts"
import type { ObjectSchema, Schema } from "../../schema/model.ts"
import type { Operation } from "../model.ts"

/** One place where an object stands in a request. */
interface Use {
  /** The object itself, or the reference to it. */
  readonly holder: Schema
  /**
   * Whether the object acts as a reference to a stored resource: it is nested in the request, and none of the
   * schemas at that place declares a property that a request may set.
   */
  readonly isReference: boolean
  /** That of the whole value, for an object that has none itself, such as the object half of a nullable one. */
  readonly location: Location | undefined
}

/**
 * Applies two idioms about the properties that are dropped from requests, changing the schemas in place.
 * `broken-by-dropping` concerns a value that meets `minProperties` or `uniqueItems` only by undeclared properties.
 * `read-only-reference` concerns a nested object such as `owner: { id }`, whose properties are all
 * `readOnly`.
 */
export function settleRequestObjects(operations: readonly Operation[], idioms: Idioms): void {
  const { objects, lists } = structuresIn(operations)
  for (const list of lists) {
    if (list.location && comparesUndeclared(list)) idioms.follows("broken-by-dropping", list.location)
  }
  for (const [object, uses] of objects) {
    const location = object.location ?? uses.find((it) => it.location)?.location
    if (!location) continue
    if (countsUndeclared(object)) idioms.follows("broken-by-dropping", location)
    const others = uses.filter((it) => !it.isReference).map((it) => it.holder)
    if (others.length === uses.length || others.includes(object) || !hasReadOnly(object)) continue
    if (!idioms.follows("read-only-reference", location)) continue
    // The object's other uses, as a whole body or beside writable properties, get a copy that stays
    // `readOnly`.
    for (const holder of new Set(others)) replace(holder, annotate(object, holder))
    const delivered = (it: Schema) => annotate(it, { readOnly: false })
    object.properties = new Map([...object.properties].map(([name, it]) => [name, delivered(it)]))
  }
}

/** Whether `minProperties` can be reached with properties that are then dropped. */
function countsUndeclared(object: ObjectSchema): boolean {
  const { properties, required, minProperties = 0, additionalProperties } = object
  return properties.size > 0 && minProperties > required.size && additionalProperties === undefined
}

/** Whether the items of a list can be unique only by properties that are then dropped. */
function comparesUndeclared(list: Schema): boolean {
  const items = list.kind === "array" && list.uniqueItems && list.items ? objectsOf(list.items) : []
  return items.some((it) => it.properties.size > 0 && it.additionalProperties === undefined)
}

function structuresIn(operations: readonly Operation[]): {
  objects: Map<ObjectSchema, Use[]>
  lists: Set<Schema>
} {
  const uses = new Map<ObjectSchema, Use[]>()
  const inner = new Set(operations.flatMap(({ parameters }) => parameters.map((it) => it.schema)))
  const lists = new Set<Schema>()

  function visit(value: Schema, isInside: boolean): void {
    for (const { holder, beside } of structuresOf(value, [], new Set())) {
      const target = dereference(holder)
      const isNew = target.kind === "object" ? !uses.has(target) : !lists.has(target)
      if (isNew) for (const part of partsOf(target)) if (!isReadOnly(part)) inner.add(part)
      if (target.kind !== "object") lists.add(target)
      else {
        const isReference = isInside && [target, ...beside].every(takesNoProperty)
        const known = uses.get(target) ?? []
        known.push({
          holder,
          isReference,
          location: holder.location ?? dereference(value).location ?? value.location,
        })
        uses.set(target, known)
      }
    }
  }

  for (const { body } of operations) for (const { schema } of body?.content ?? []) visit(schema, false)
  // A set's iterator also visits what is added on the way.
  for (const value of inner) visit(value, true)
  return { objects: uses, lists }
}

interface Structure {
  readonly holder: Schema
  /** The schemas that apply to the same value at the same time. */
  readonly beside: readonly Schema[]
}

/**
 * The object and array schemas that declare a value's properties or items, found through unions and
 * intersections. Schemas under `if` and `not` only test the value, so they are left out.
 */
function structuresOf(holder: Schema, beside: readonly Schema[], seen: Set<Schema>): Structure[] {
  const schema = dereference(holder)
  if (schema.kind === "object" || schema.kind === "array") return [{ holder, beside }]
  const children = declaringChildren(schema)
  if (children.length === 0 || (beside.length === 0 && seen.has(schema))) return []
  seen.add(schema)
  const applyTogether = schema.kind === "intersection"
  return children.flatMap((child) =>
    structuresOf(child, applyTogether ? [...beside, ...children.filter((it) => it !== child)] : beside, seen),
  )
}

function declaringChildren(schema: Schema): readonly Schema[] {
  switch (schema.kind) {
    case "union":
      return schema.branches
    case "tagged":
      return [...schema.cases.map((it) => it.schema), ...(schema.fallback ? [schema.fallback] : [])]
    case "intersection":
      return schema.members
    case "conditional":
      return [schema.whenTrue, schema.whenFalse]
    case "unevaluated":
      return [schema.schema]
    default:
      return []
  }
}

function partsOf(schema: Schema): Schema[] {
  if (schema.kind === "array") return [schema.prefixItems ?? [], schema.items ?? []].flat()
  if (schema.kind !== "object") return []
  const byPattern = schema.patternProperties?.map(([, it]) => it) ?? []
  return [[...schema.properties.values()], byPattern, schema.additionalProperties ?? []].flat()
}

function takesNoProperty(holder: Schema): boolean {
  const schema = dereference(holder)
  if (schema.kind !== "object") return declaringChildren(schema).every(takesNoProperty)
  return partsOf(schema).every((it) => isReadOnly(it) || it.kind === "never")
}

function hasReadOnly({ properties }: ObjectSchema): boolean {
  return [...properties.values()].some(isReadOnly)
}

function isReadOnly(schema: Schema): boolean {
  return annotationOf(schema, "readOnly") === true
}
