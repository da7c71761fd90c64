// Most `allOf`s are merged into one object. In the others, one member may require a property that another
// marks `readOnly` or `writeOnly`. These functions make the members agree.
import { alongside, annotationOf, childrenOf, dereference, schemasAt, typesOf } from "../schema/analysis.ts"
import { ANY, annotate } from "../schema/construct.ts"
import type {
  Annotations,
  ArraySchema,
  ConditionalSchema,
  IntersectionSchema,
  ObjectSchema,
  Schema,
} from "../schema/model.ts"
import { type AtPath, remembering, rewriteObjects } from "./rewriting.ts"
import { hasSecretBranch, holdsDropped, isDropped, type Side } from "./sides.ts"

/**
 * An intersection's members on one side. A property that one member always drops is marked in the others too.
 * One that a member may drop from a response is not required by the others.
 */
export const membersOf: (schema: IntersectionSchema, side: Side) => readonly Schema[] = once(
  ({ members }, side) => {
    const mark = side === "request" ? { readOnly: true } : { writeOnly: true }
    const marked = amongEachOther(members, side, "always", (object, key) =>
      withProperty(object, key, (it) => withMark(it, mark)),
    )
    return side === "response" ? amongEachOther(marked, side, "sometimes", withExcused) : marked
  },
)

/**
 * As `membersOf`, but for the type of the output, where a key is also optional if another member may drop it.
 */
export const outputMembersOf: (schema: IntersectionSchema, side: Side) => readonly Schema[] = once(
  (schema, side) => amongEachOther(membersOf(schema, side), side, "sometimes", withOptional),
)

/** `then` for the type of the output, where a key is optional if `if` may drop it. */
export const outputWhenTrue: (schema: ConditionalSchema, side: Side) => Schema = once(
  ({ condition, whenTrue }, side) => besideTests([condition], whenTrue, side),
)

/** A list for the type of the output, where an item's key is optional if `contains` may drop it. */
export const outputList: (schema: ArraySchema, side: Side) => ArraySchema = once((list, side) => {
  if (!list.contains) return list
  const tests = list.contains.map((it) => it.schema)
  const item = (it: Schema) => besideTests(tests, it, side)
  return { ...list, prefixItems: list.prefixItems?.map(item), items: list.items && item(list.items) }
})

function besideTests(tests: readonly Schema[], schema: Schema, side: Side): Schema {
  return amongEachOther([schema, ...tests], side, "sometimes", withOptional)[0] ?? schema
}

/**
 * Adds `readOnly` or `writeOnly`. A schema with children is wrapped, since copying a recursive one would
 * never end.
 */
function withMark(schema: Schema, mark: Annotations): Schema {
  return annotate(childrenOf(schema).length > 0 ? unionOf(schema) : schema, mark)
}

function withProperty(object: ObjectSchema, key: string, change: (schema: Schema) => Schema): ObjectSchema {
  return {
    ...object,
    properties: new Map(object.properties).set(key, change(schemasAt(object, key)[0] ?? ANY)),
  }
}

/**
 * Makes a required key optional in responses only, by adding a `writeOnly` branch that matches nothing and so
 * drops nothing.
 */
function withExcused(object: ObjectSchema, key: string): ObjectSchema {
  const isDemanded =
    object.required.has(key) || [...(object.dependentRequired?.values() ?? [])].flat().includes(key)
  if (!isDemanded || schemasAt(object, key).some(hasSecretBranch)) return object
  return withProperty(object, key, (it) => unionOf(it, { kind: "never", writeOnly: true }))
}

function withOptional(object: ObjectSchema, key: string): ObjectSchema {
  const own = object.properties.get(key)
  if (!object.required.has(key) && !(own && annotationOf(own, "default") !== undefined)) return object
  // Wrapping it in a union of one keeps its type but hides its default.
  const required = new Set([...object.required].filter((it) => it !== key))
  return { ...withProperty(object, key, unionOf), required }
}

function unionOf(schema: Schema, ...others: readonly Schema[]): Schema {
  return { kind: "union", exclusive: false, branches: [schema, ...others], description: schema.description }
}

/** Applies `change` to each key that a member names and that another drops. */
function amongEachOther(
  members: readonly Schema[],
  side: Side,
  when: "always" | "sometimes",
  change: (object: ObjectSchema, key: string) => ObjectSchema,
): readonly Schema[] {
  const dropping = members.filter((member) => holdsDropped(member, side))
  if (dropping.length === 0) return members
  const drops = dropsAtPath(side, when)
  return members.map((member) => {
    const others = dropping.filter((it) => it !== member)
    if (others.length === 0) return member
    return rewriteObjects(member, (object, path) =>
      keysNamedBy(object)
        .filter((key) => !schemasAt(object, key).some((it) => isDropped(it, side)))
        .filter((key) => others.some((it) => drops(it, [...path, key])))
        .reduce(change, object),
    )
  })
}

function keysNamedBy({ properties, required, dependentRequired }: ObjectSchema): string[] {
  return [...new Set([...properties.keys(), ...required, ...[...(dependentRequired?.values() ?? [])].flat()])]
}

/** A test of whether a schema drops the part of its value at a path: in every branch, or in any. */
function dropsAtPath(side: Side, when: "always" | "sometimes"): AtPath<boolean> {
  const isSure = when === "always"
  const drops: AtPath<boolean> = remembering((schema, path) => {
    const [key, ...rest] = path
    if (key === undefined)
      return isDropped(schema, side) || (!isSure && side === "response" && hasSecretBranch(schema))
    const among = (branches: readonly Schema[]) => {
      const objects = branches.filter((it) => typesOf(it).has("object"))
      return objects.some((it) => drops(it, path)) && (!isSure || objects.every((it) => drops(it, path)))
    }
    switch (schema.kind) {
      case "ref":
        return drops(dereference(schema), path)
      case "object":
        // Marking a key would declare it, and an object that declared no keys would then start to drop the
        // others.
        return (!isSure || schema.properties.size > 0) && schemasAt(schema, key).some((it) => drops(it, rest))
      case "union":
      case "tagged":
        return among(alongside(schema))
      case "conditional":
        return among(isSure ? [schema.whenTrue, schema.whenFalse] : alongside(schema))
      case "intersection":
        return schema.members.some((it) => drops(it, path))
      case "unevaluated":
        return drops(schema.schema, path)
      default:
        return false
    }
  })
  return drops
}

/** Caches by schema and side. Later steps tell copies apart by identity, so each must be made only once. */
function once<Kind extends Schema, Result>(find: (schema: Kind, side: Side) => Result): typeof find {
  const known = { request: new WeakMap<Kind, Result>(), response: new WeakMap<Kind, Result>() }
  return (schema, side) => {
    const result = known[side].get(schema) ?? find(schema, side)
    known[side].set(schema, result)
    return result
  }
}
