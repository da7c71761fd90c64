// Most `allOf`s are merged into one object. In the others, one member may require what another drops.
import { dereference, schemasAt, typesOf } from "../schema/analysis.ts"
import { ANY, annotate } from "../schema/construct.ts"
import type { IntersectionSchema, ObjectSchema, Schema } from "../schema/model.ts"
import { searchFor } from "./search.ts"
import { dropsValues, isDropped, type Side } from "./sides.ts"

/** How many objects deep the members are compared. Two recursive schemas would have no end. */
const DEEPEST = 3

/** Keys that lead from the intersection's value to a part of it. */
type Path = readonly string[]

type AtPath<Result> = (schema: Schema, path: Path) => Result

const HOLDS_DROPPED = {
  request: searchFor((it) => dropsValues(it, "request")),
  response: searchFor((it) => dropsValues(it, "response")),
}

/** Whether a property or an item at any depth is left out on a side. */
export function holdsDropped(schema: Schema, side: Side): boolean {
  return HOLDS_DROPPED[side](schema)
}

const settled = {
  request: new WeakMap<Schema, readonly Schema[]>(),
  response: new WeakMap<Schema, readonly Schema[]>(),
}

/** An intersection's members on one side: what one member drops there is marked in those that would demand it. */
export function membersOf(schema: IntersectionSchema, side: Side): readonly Schema[] {
  const members = settled[side].get(schema) ?? withSharedMarks(schema.members, side)
  settled[side].set(schema, members)
  return members
}

function withSharedMarks(members: readonly Schema[], side: Side): readonly Schema[] {
  const dropping = members.filter((member) => holdsDropped(member, side))
  if (dropping.length === 0) return members

  const drops: AtPath<boolean> = remembering((schema, path) => {
    const [key, ...rest] = path
    if (key === undefined) return isDropped(schema, side)
    const all = (branches: readonly Schema[]) => {
      const objects = branches.filter((it) => typesOf(it).has("object"))
      return objects.length > 0 && objects.every((it) => drops(it, path))
    }
    switch (schema.kind) {
      case "ref":
        return drops(dereference(schema), path)
      case "object":
        return schema.properties.has(key) && schemasAt(schema, key).some((it) => drops(it, rest))
      case "union":
        return all(schema.branches)
      case "tagged":
        return all([...schema.cases.map((it) => it.schema), ...(schema.fallback ? [schema.fallback] : [])])
      case "conditional":
        return all([schema.whenTrue, schema.whenFalse])
      case "intersection":
        return schema.members.some((it) => drops(it, path))
      case "unevaluated":
        return drops(schema.schema, path)
      default:
        return false
    }
  })

  return members.map((member) => {
    const others = dropping.filter((it) => it !== member)
    return others.length === 0 ? member : marked(member, side, (path) => others.some((it) => drops(it, path)))
  })
}

/** A schema with the mark of a side on each key that it demands and that `isLeftOut`. It copies only what changes. */
function marked(root: Schema, side: Side, isLeftOut: (path: Path) => boolean): Schema {
  const mark = side === "request" ? { readOnly: true } : { writeOnly: true }

  function inObject(object: ObjectSchema, path: Path): Schema {
    const { properties, required, dependentRequired } = object
    const changes: [string, Schema][] = []
    for (const key of new Set([
      ...properties.keys(),
      ...required,
      ...[...(dependentRequired?.values() ?? [])].flat(),
    ])) {
      const own = properties.get(key)
      if (schemasAt(object, key).some((it) => isDropped(it, side))) continue
      if (isLeftOut([...path, key])) changes.push([key, annotate(schemasAt(object, key)[0] ?? ANY, mark)])
      else if (own && path.length + 1 < DEEPEST) changes.push([key, inSchema(own, [...path, key])])
    }
    const isSame = changes.every(([key, it]) => it === properties.get(key))
    return isSame ? object : { ...object, properties: new Map([...properties, ...changes]) }
  }

  const inSchema: AtPath<Schema> = remembering((schema, path) => {
    let isChanged = false
    const part = (it: Schema) => {
      const result = inSchema(it, path)
      isChanged ||= result !== it
      return result
    }
    const ifChanged = (copy: Schema) => (isChanged ? copy : schema)
    switch (schema.kind) {
      case "object":
        return inObject(schema, path)
      case "ref":
        return ifChanged(annotate(part(schema.target.schema), schema))
      case "union":
        return ifChanged({ ...schema, branches: schema.branches.map(part) })
      case "tagged": {
        const cases = schema.cases.map((it) => ({ ...it, schema: part(it.schema) }))
        return ifChanged({ ...schema, cases, fallback: schema.fallback && part(schema.fallback) })
      }
      case "conditional":
        return ifChanged({ ...schema, whenTrue: part(schema.whenTrue), whenFalse: part(schema.whenFalse) })
      case "intersection":
        return ifChanged({ ...schema, members: schema.members.map(part) })
      case "unevaluated":
        return ifChanged({ ...schema, schema: part(schema.schema) })
      default:
        return schema
    }
  })
  return inSchema(root, [])
}

/** Branches often share a schema, which would otherwise be visited once for each way to it. */
function remembering<Result>(find: AtPath<Result>): AtPath<Result> {
  const known = new Map<Schema, Map<string, Result>>()
  return (schema, path) => {
    const byPath = known.get(schema) ?? new Map<string, Result>()
    known.set(schema, byPath)
    const place = JSON.stringify(path)
    const result = byPath.get(place) ?? find(schema, path)
    byPath.set(place, result)
    return result
  }
}
