import {
  annotationOf,
  type Content,
  childrenOf,
  dereference,
  type EnumSchema,
  isDropped,
  isParameters,
  type ObjectSchema,
  openTypeOf,
  type Parameter,
  type Schema,
  type Side,
} from "@routewright/core"
import type { PropertyUse } from "../schemas/schema-builder.ts"
import type { Documentation } from "../syntax/literals.ts"
import type { Mappings } from "./mappings.ts"

const NONE: readonly Schema[] = []

/** A side, or a request that says what to change and so gets no defaults. */
export type View = Side | "patch"

export function viewOf({ withoutDefaults }: Content, side: Side): View {
  return side === "request" && withoutDefaults ? "patch" : side
}

/** How a schema is read: in which direction its values travel, and what the options make of it. */
export interface Reading {
  readonly side: Side
  readonly fillsDefaults: boolean
  readonly keepsUnknownProperties: boolean
  /** For enums that do not say. */
  readonly hasOpenEnums: boolean
  /** No enum is open, whatever it says. */
  readonly isExact?: boolean
  readonly isOneOfLenient: boolean
  readonly mappings: Mappings
  /** Whether a value at any depth is mapped. */
  holdsMapping(schema: Schema): boolean
  /** Whether an enum at any depth says that it is open. */
  holdsOpenEnum(schema: Schema): boolean
}

export interface Property extends PropertyUse {
  readonly name: string
  readonly schema: Schema
  readonly documentation: Documentation
}

export function propertiesOf(object: ObjectSchema, reading: Reading): Property[] {
  // A parameter whose schema is a resource's read-only id is still sent.
  const parameters = isParameters(object) ? new Map(object.parameters.map((it) => [it.name, it])) : undefined
  const properties: Property[] = []
  // Every property of a large API passes here several times, and `forEach` makes no pair for each.
  object.properties.forEach((schema, name) => {
    const parameter = parameters?.get(name)
    const dropped = !parameter && isDropped(schema, reading.side)
    const required = !dropped && object.required.has(name)
    const fallback = reading.fillsDefaults && !dropped && !required ? defaultOf(schema, reading) : undefined
    const documentation = parameter ? documentationOf(parameter) : schema
    properties.push({ name, schema, required, dropped, default: fallback, documentation })
  })
  return properties
}

function documentationOf({ description, deprecated, schema }: Parameter): Documentation {
  return { description: description ?? schema.description, deprecated: deprecated || schema.deprecated }
}

function defaultOf(schema: Schema, reading: Reading): PropertyUse["default"] {
  const value = annotationOf(schema, "default")
  if (value === undefined || !reading.holdsMapping(schema)) return value
  // A reference's own default goes before its target's, also where only the target's is exact.
  const isOwn = schema.default !== undefined
  return (isOwn ? schema.exactDefault : annotationOf(schema, "exactDefault")) ?? value
}

/** Whether a schema itself, leaving aside those inside it, has a default to fill. */
export function hasDefaults(object: Schema): boolean {
  if (object.kind !== "object") return false
  for (const [name, schema] of object.properties) {
    if (!object.required.has(name) && annotationOf(schema, "default") !== undefined) return true
  }
  return false
}

/** Whether a schema itself, leaving aside those inside it, leaves out a property or item on one side. */
export function dropsValues(schema: Schema): boolean {
  return valuesIn(schema).some(
    (it) => isDropped(it, "request") || isDropped(it, "response") || hasSecretBranch(it),
  )
}

/** Whether a value is left out if it matches certain branches of its union, and kept otherwise. */
export function dropsBranches(schema: Schema, { side, mappings }: Reading): boolean {
  return (
    side === "response" && hasSecretBranch(schema) && !isDropped(schema, side) && !mappings.through(schema)
  )
}

/** Whether only some of a union's values are write-only. */
export function hasSecretBranch(schema: Schema): boolean {
  const union = dereference(schema)
  return union.kind === "union" && union.branches.some((branch) => isDropped(branch, "response"))
}

/** The schemas of an object's properties or a list's items. */
function valuesIn(schema: Schema): readonly Schema[] {
  switch (schema.kind) {
    case "object":
      return childrenOf(schema).filter((it) => it !== schema.propertyNames)
    case "array":
      return schema.items ? [...(schema.prefixItems ?? []), schema.items] : (schema.prefixItems ?? NONE)
    case "unevaluated":
      return [schema.rest]
    default:
      return NONE
  }
}

export function undeclaredRequired(object: ObjectSchema): string[] {
  if (object.required.size === 0) return []
  return [...object.required].filter((name) => !object.properties.has(name))
}

/** The type of value that an enum admits beside those that it lists, if it is open. */
export function openingOf(schema: EnumSchema, reading: Reading): "string" | "number" | undefined {
  return reading.isExact ? undefined : openTypeOf(schema, reading)
}
