import {
  ANY,
  type ArraySchema,
  allOf,
  boundsOf,
  branchesOf,
  dereference,
  having,
  itemOf,
  JSON_TYPES,
  type Judge,
  type NumberSchema,
  not,
  type ObjectSchema,
  requiredOf,
  type Schema,
  type Side,
  schemasAt,
  typesOf,
  unstated,
} from "@routewright/core"
import { otherKeysOf } from "../fitting/objects.ts"
import { holding, lacking, wherever } from "./parts.ts"

export interface Advisers {
  readonly judge: Judge
  readonly side: Side
  /** Whether every value in question is known to fit a schema, so that there is no point in trying to break it. */
  isMet(schema: Schema): boolean
  keyFitting(schemas: readonly Schema[]): string | undefined
}

/**
 * The ways to change a value so that it no longer fits `demand`, each as a schema that the changed value must
 * fit. One step may not be enough: a value that leaves one branch of a union can land in the next.
 */
export function* oppositesOf(demand: Schema, value: unknown, advisers: Advisers): Generator<Schema> {
  const schema = dereference(demand)
  if (schema.kind === "any" || advisers.isMet(schema)) return
  const admits = (it: Schema) => advisers.judge.admits(it, value)
  const from = (it: Schema) => oppositesOf(it, value, advisers)

  switch (schema.kind) {
    case "union":
    case "tagged": {
      const branches = schema.kind === "union" ? schema.branches : branchesOf(schema)
      const taken = branches.find(admits)
      if (taken) yield* from(taken)
      if (schema.kind === "union" && schema.exclusive) {
        for (const other of branches.filter((it) => it !== taken)) yield allOf([taken ?? ANY, other])
      }
      return
    }
    case "intersection":
      for (const member of schema.members) yield* from(member)
      return
    case "not":
      return yield schema.schema
    case "conditional": {
      const { condition, whenTrue, whenFalse } = schema
      if (!admits(condition)) {
        for (const it of from(whenFalse)) yield allOf([it, not(condition)])
        return yield condition
      }
      for (const it of from(whenTrue)) yield allOf([it, condition])
      return yield* from(condition)
    }
    case "unevaluated":
      yield* from(schema.schema)
      yield* partOpposites(
        schema.of === "items" ? (Object(value).length ?? 0) : OTHER_KEY,
        schema.rest,
        value,
        advisers,
      )
      return yield not(schema)
    default:
      yield* withinType(schema, value, advisers)
      yield not(schema)
      yield* otherTypes(schema)
  }
}

const OTHER_KEY = "other"

function withinType(schema: Schema, value: unknown, advisers: Advisers): Iterable<Schema> {
  switch (schema.kind) {
    case "object":
      return objectOpposites(schema, value, advisers)
    case "array":
      return arrayOpposites(schema, value, advisers)
    case "string":
    case "binary":
      return outside(schema.minLength, schema.maxLength).map(([minLength, maxLength]) => ({
        kind: schema.kind,
        minLength,
        maxLength,
      }))
    case "number":
      return numberOpposites(schema)
    case "enum": {
      const numbers = schema.values.filter((it) => typeof it === "number")
      const [minimum, maximum] = [Math.min(...numbers), Math.max(...numbers)]
      return numbers.length > 0 ? numberOpposites({ kind: "number", integer: false, minimum, maximum }) : []
    }
    default:
      return []
  }
}

/** A list of one item comes last, since as text it passes for the item. */
function otherTypes(schema: Schema): Schema[] {
  const own = typesOf(schema)
  return JSON_TYPES.filter((type) => !own.has(type)).flatMap((type): Schema[] =>
    type === "array" ? [{ kind: type, minItems: 2 }, unstated(type)] : [unstated(type)],
  )
}

/** The ranges of counts below and above one range. */
function outside(least = 0, most?: number): [least: number, most: number | undefined][] {
  const ranges: [number, number | undefined][] = []
  if (least > 1) ranges.push([1, least - 1])
  if (least > 0) ranges.push([0, 0])
  if (most !== undefined) ranges.push([most + 1, undefined])
  return ranges
}

function* numberOpposites(schema: NumberSchema): Generator<Schema> {
  const { minimum, maximum } = boundsOf(schema)
  const { exclusiveMinimum, exclusiveMaximum } = schema
  const any = { kind: "number", integer: false } as const
  if (minimum !== undefined) yield { ...any, exclusiveMaximum: minimum, examples: [minimum - 1] }
  if (maximum !== undefined) yield { ...any, exclusiveMinimum: maximum, examples: [maximum + 1] }
  if (exclusiveMinimum !== undefined)
    yield { ...any, maximum: exclusiveMinimum, examples: [exclusiveMinimum] }
  if (exclusiveMaximum !== undefined)
    yield { ...any, minimum: exclusiveMaximum, examples: [exclusiveMaximum] }
}

function* arrayOpposites(schema: ArraySchema, value: unknown, advisers: Advisers): Generator<Schema> {
  const { prefixItems = [], contains = [] } = schema
  for (const [minItems, maxItems] of outside(schema.minItems, schema.maxItems))
    yield { kind: "array", minItems, maxItems }
  if (schema.uniqueItems)
    yield allOf([{ kind: "array", minItems: 2 }, not({ kind: "array", uniqueItems: true })])
  for (const it of contains) {
    for (const [min, max] of outside(it.min, it.max)) yield { kind: "array", contains: [{ ...it, min, max }] }
    // Where the sender's `contains` is the same, only the length of the list can make the difference.
    for (const [minItems, maxItems] of outside(it.min, it.max))
      yield { kind: "array", minItems, maxItems, items: it.schema }
  }
  // The sender may have a longer prefix, whose items differ from the first.
  const length = Math.max(prefixItems.length + 1, Object(value).length)
  for (let index = 0; index <= length; index++)
    yield* partOpposites(index, itemOf(schema, index), value, advisers)
}

function* objectOpposites(schema: ObjectSchema, value: unknown, advisers: Advisers): Generator<Schema> {
  const bare = { kind: "object", properties: new Map(), required: new Set<string>() } as const
  yield* requiredOf(schema, advisers.side).map(lacking)
  for (const [trigger, names] of schema.dependentRequired ?? []) {
    for (const name of names) yield allOf([having(trigger), lacking(name)])
  }
  for (const [minProperties, maxProperties] of outside(schema.minProperties, schema.maxProperties))
    yield { ...bare, minProperties, maxProperties }

  const names = new Set([...schema.properties.keys(), ...Object.keys(Object(value))])
  for (const name of names) {
    for (const part of schemasAt(schema, name)) yield* partOpposites(name, part, value, advisers)
  }
  const unnamed = not({ kind: "enum", values: [...names] })
  for (const keys of schema.patternProperties || schema.additionalProperties ? otherKeysOf([schema]) : []) {
    const key = advisers.keyFitting([...keys, unnamed])
    if (key !== undefined) yield having(key, not(allOf(schemasAt(schema, key))))
  }
  const misnamed =
    schema.propertyNames && advisers.keyFitting([unstated("string"), not(schema.propertyNames)])
  if (misnamed !== undefined) yield having(misnamed)
}

function* partOpposites(
  key: string | number,
  demand: Schema,
  whole: unknown,
  advisers: Advisers,
): Generator<Schema> {
  const isMet = (schema: Schema) => advisers.isMet(wherever(key, schema))
  if (Object.hasOwn(Object(whole), key)) {
    const part: unknown = Reflect.get(Object(whole), key)
    for (const it of oppositesOf(demand, part, { ...advisers, isMet })) yield holding(key, it)
  } else if (dereference(demand).kind !== "any" && !isMet(demand)) yield holding(key, ANY)
}
