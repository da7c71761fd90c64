import {
  annotationOf,
  isParameters,
  listedValuesOf,
  type ObjectSchema,
  type Parameter,
  type Policy,
  type Schema,
  sameValueAs,
} from "@routewright/core"
import type { PropertyUse } from "../schemas/schema-builder.ts"
import type { Documentation } from "../syntax/literals.ts"
import type { Mappings } from "./mappings.ts"

/** What decides the types and schemas of one view. */
export interface Decisions {
  readonly policy: Policy
  readonly mappings: Mappings
  /** Whether a value at any depth is mapped. */
  holdsMapping(schema: Schema): boolean
}

export interface Property extends PropertyUse {
  readonly name: string
  readonly schema: Schema
  readonly documentation: Documentation
}

export function propertiesOf(object: ObjectSchema, decisions: Decisions): Property[] {
  const parameters = isParameters(object) ? new Map(object.parameters.map((it) => [it.name, it])) : undefined
  const properties: Property[] = []
  // `forEach` allocates no entry pairs, and every property of a large API passes here several times.
  object.properties.forEach((schema, name) => {
    const parameter = parameters?.get(name)
    const { required, dropped, isDefaulted } = decisions.policy.property(object, name, schema)
    const fallback = isDefaulted ? defaultOf(schema, decisions) : undefined
    const documentation = parameter ? documentationOf(parameter) : schema
    properties.push({ name, schema, required, dropped, default: fallback, documentation })
  })
  return properties
}

function documentationOf({ description, deprecated, schema }: Parameter): Documentation {
  return { description: description ?? schema.description, deprecated: deprecated || schema.deprecated }
}

function defaultOf(schema: Schema, decisions: Decisions): PropertyUse["default"] {
  const value = annotationOf(schema, "default")
  if (value === undefined) return value
  // A reference's own default wins over its target's, even if only the target's has an exact form.
  const isOwn = schema.default !== undefined
  const exact = isOwn ? schema.exactDefault : annotationOf(schema, "exactDefault")
  if (exact === undefined || decisions.holdsMapping(schema)) return exact ?? value
  // Without a mapping, a program holds a bigint only for a listed value that a number would round.
  const listed = sameValueAs(schema).flatMap((it) => (it.kind === "enum" ? listedValuesOf(it) : []))
  return listed.includes(exact) ? exact : value
}
