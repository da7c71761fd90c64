import {
  annotationOf,
  areTypeDisjoint,
  dereference,
  isBareType,
  JSON_TYPES,
  typesOf,
  type ValueType,
} from "../analysis.ts"
import { ANY, annotate, NEVER, unite } from "../construct.ts"
import type { Annotations, BinarySchema, Schema, StringSchema } from "../model.ts"
import { isUnstated } from "../unstated.ts"
import { asCopy, hasParts, holdsCopy, isCopy, type MergeLevel, mayCopy, structuresBehind } from "./copies.ts"
import { filterEnum, mergeBinary, mergeSameType } from "./merge-keywords.ts"

const TYPED_KINDS = new Set(["null", "boolean", "number", "string", "binary", "enum", "array", "object"])

/** `allOf`. What cannot be merged without changing its meaning stays in an intersection. */
export function intersect(schemas: readonly Schema[], level: MergeLevel): Schema {
  const [only] = schemas
  if (only && schemas.every((schema) => schema === only)) return only

  const members = withoutRepeats(schemas.flatMap((it) => (it.kind === "intersection" ? it.members : it)))
  const [first = ANY] = members
  return annotate(members.length > 1 ? combine(members, level) : first, ...schemas.map(inheritedFrom))
}

function withoutRepeats(members: readonly Schema[]): Schema[] {
  const distinct = new Map(members.map((it) => [it.kind === "ref" ? it.target : it, it]))
  return [...distinct.values()].filter((member) => member.kind !== "any")
}

/**
 * The annotations that a member passes on to the merged schema. A referenced schema passes on those that
 * affect values, such as `readOnly` and `default`, but not its title or description.
 */
function inheritedFrom(schema: Schema): Annotations {
  if (schema.kind !== "ref") return schema
  return {
    ...schema,
    readOnly: annotationOf(schema, "readOnly"),
    writeOnly: annotationOf(schema, "writeOnly"),
    default: annotationOf(schema, "default"),
    exactDefault: schema.default === undefined ? annotationOf(schema, "exactDefault") : schema.exactDefault,
    xml: annotationOf(schema, "xml"),
    ignored: annotationOf(schema, "ignored"),
  }
}

function combine(members: readonly Schema[], level: MergeLevel): Schema {
  if (members.some((member) => dereference(member).kind === "never")) return NEVER

  let merged: Schema | undefined
  const others: Schema[] = []
  for (const member of members) {
    if (dereference(member).kind === "any") continue
    const canMerge = byType(member) && mayCopy(structuresBehind(member), level)
    const result = canMerge && (merged ? merge(merged, member, level) : member)
    if (result) merged = result
    else others.push(member)
  }
  if (merged?.kind === "never") return NEVER
  if (!merged) return intersection(others)

  const types = typesOf(merged)
  const restricted = others.map((other) => restrict(other, types))
  const isImplied =
    byType(merged)?.every(isBareType) && restricted.some((other) => isSubset(typesOf(other), types))
  return intersection(isImplied ? restricted : [merged, ...restricted])
}

function intersection(members: readonly Schema[]): Schema {
  return members.length > 1 ? { kind: "intersection", members } : (members[0] ?? ANY)
}

/** Splits a schema into one branch for each type of value. Undefined if it is more complex than that. */
function byType(schema: Schema): readonly Schema[] | undefined {
  const target = dereference(schema)
  if (TYPED_KINDS.has(target.kind)) return [schema]
  if (target.kind !== "union") return undefined
  const isSimple = target.branches.every((branch) => TYPED_KINDS.has(dereference(branch).kind))
  return isSimple && areTypeDisjoint(target.branches) ? target.branches : undefined
}

function merge(a: Schema, b: Schema, level: MergeLevel): Schema | undefined {
  const copies = level !== "top" && [a, b].some((it) => structuresBehind(it).length > 0)
  const merged = mergeByType(a, b, copies || level === "copy" ? "copy" : "part")
  return merged && copies && merged !== a && merged !== b ? asCopy(merged) : merged
}

/** `level` is the level at which properties and items are merged. */
function mergeByType(a: Schema, b: Schema, level: MergeLevel): Schema | undefined {
  const [left = [], right = []] = [byType(a), byType(b)]
  const branches: Schema[] = []
  for (const x of left) {
    for (const y of right) {
      const branch = mergeTyped(x, y, level)
      if (!branch) return undefined
      if (branch.kind !== "never") branches.push(branch)
    }
  }
  // If one side adds nothing, return the other unchanged, so that a reference stays a reference.
  const isAllOf = (side: readonly Schema[]) =>
    side.length === branches.length && side.every((it) => branches.includes(it))
  return isAllOf(left) ? a : isAllOf(right) ? b : unite(branches)
}

function mergeTyped(a: Schema, b: Schema, level: MergeLevel): Schema | undefined {
  const [x, y] = [dereference(a), dereference(b)]
  if (x === y) return a
  if (x.kind === "enum") return keepName(filterEnum(x, y), x, a)
  if (y.kind === "enum") return keepName(filterEnum(y, x), y, b)
  if (x.kind === "binary" && isBytes(y)) return hasLengths(y) ? mergeBinary(x, y) : a
  if (y.kind === "binary" && isBytes(x)) return hasLengths(x) ? mergeBinary(y, x) : b
  if (x.kind !== y.kind) return NEVER
  if (isUnstated(x)) return b
  if (addsNothing(y, x)) return a
  if (addsNothing(x, y)) return b

  const spread = [spreadOver(x, y), spreadOver(y, x)].flat()
  if (spread.some(holdsCopy)) return undefined
  const merged = mergeSameType(x, y, (parts) => intersectParts(parts, level))
  return merged && (spread.length > 0 || isCopy(x) || isCopy(y)) ? asCopy(merged) : merged
}

/**
 * The `additionalProperties` or `items` of `schema`, if merging would copy it into each property or tuple
 * item that `other` declares.
 */
function spreadOver(schema: Schema, other: Schema): Schema[] {
  const isSpread =
    other.kind === "object" ? other.properties.size > 0 : other.kind === "array" && other.prefixItems
  const rest =
    schema.kind === "object" ? schema.additionalProperties : schema.kind === "array" && schema.items
  return isSpread && rest && hasParts(rest) ? [rest] : []
}

function addsNothing(schema: Schema, to: Schema): boolean {
  return isBareType(schema) && (schema.declaredFormat ?? to.declaredFormat) === to.declaredFormat
}

function isBytes(schema: Schema): schema is BinarySchema | StringSchema {
  return schema.kind === "binary" || schema.kind === "string"
}

function hasLengths({ minLength, maxLength }: BinarySchema | StringSchema): boolean {
  return minLength !== undefined || maxLength !== undefined
}

/** Two named objects at one property stay apart: `A & B` reads better than a copy of both. */
function intersectParts(parts: readonly Schema[], level: MergeLevel): Schema {
  const members = withoutRepeats(parts)
  const areNamedObjects =
    members.length > 1 && members.every((it) => it.kind === "ref" && typesOf(it).has("object"))
  return areNamedObjects
    ? annotate(intersection(members), ...parts.map(inheritedFrom))
    : intersect(parts, level)
}

function keepName(result: Schema | undefined, target: Schema, reference: Schema): Schema | undefined {
  return result === target ? reference : result
}

/** Removes the branches for types that something else rules out, such as those of keywords without `type`. */
function restrict(schema: Schema, types: ReadonlySet<ValueType>): Schema {
  switch (schema.kind) {
    case "union": {
      const branches = schema.branches.map((branch) => restrict(branch, types))
      return annotate(unite(branches, schema.exclusive), schema)
    }
    case "intersection":
      return { ...schema, members: schema.members.map((member) => restrict(member, types)) }
    case "not":
      return { ...schema, schema: restrict(schema.schema, types) }
    case "conditional":
      return {
        ...schema,
        condition: restrict(schema.condition, types),
        whenTrue: restrict(schema.whenTrue, types),
        whenFalse: restrict(schema.whenFalse, types),
      }
    case "null":
    case "boolean":
    case "number":
    case "string":
    case "array":
    case "object":
      if (!types.has(schema.kind) && !(schema.kind === "string" && types.has("binary"))) return NEVER
      // The type is stated now. `isUnstated` goes by identity, so a copy no longer counts as unstated.
      return isUnstated(schema) && types.size < JSON_TYPES.length ? { ...schema } : schema
    default:
      return schema
  }
}

function isSubset(a: ReadonlySet<ValueType>, b: ReadonlySet<ValueType>): boolean {
  return [...a].every((type) => b.has(type))
}
