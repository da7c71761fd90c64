import {
  annotationOf,
  type EnumSchema,
  type ObjectSchema,
  type Parameter,
  type Schema,
} from "@routewright/core"
import type { PropertyUse } from "../schemas/schema-builder.ts"
import type { Documentation } from "../syntax/literals.ts"

export type Side = "request" | "response"

/** How a schema is read: in which direction its values travel, and what the options make of it. */
export interface Reading {
  readonly side: Side
  readonly fillsDefaults: boolean
  readonly keepsUnknownProperties: boolean
  readonly hasOpenEnums: boolean
  readonly isOneOfLenient: boolean
}

export interface Property extends PropertyUse {
  readonly name: string
  readonly schema: Schema
  readonly documentation: Documentation
}

interface ParametersSchema extends ObjectSchema {
  readonly parameters: readonly Parameter[]
}

/** The parameters of one place, or a response's headers, as one object. */
export function parametersSchema(parameters: readonly Parameter[]): ObjectSchema {
  const schema: ParametersSchema = {
    kind: "object",
    properties: new Map(parameters.map((it) => [it.name, it.schema])),
    required: new Set(parameters.filter((it) => it.required).map((it) => it.name)),
    parameters,
  }
  return schema
}

export function isParameters(schema: ObjectSchema): schema is ParametersSchema {
  return "parameters" in schema
}

export function propertiesOf(object: ObjectSchema, reading: Reading): Property[] {
  // A parameter whose schema is a resource's read-only id is still sent.
  const parameters = isParameters(object) ? new Map(object.parameters.map((it) => [it.name, it])) : undefined
  return [...object.properties].map(([name, schema]) => {
    const parameter = parameters?.get(name)
    const dropped = !parameter && isDropped(schema, reading.side)
    const required = !dropped && object.required.has(name)
    const fallback =
      reading.fillsDefaults && !dropped && !required ? annotationOf(schema, "default") : undefined
    const description = parameter?.description ?? schema.description
    const documentation = { description, deprecated: parameter?.deprecated || schema.deprecated }
    return { name, schema, required, dropped, default: fallback, documentation }
  })
}

export function isDropped(schema: Schema, side: Side): boolean {
  return annotationOf(schema, side === "request" ? "readOnly" : "writeOnly") === true
}

/** Whether a schema itself, leaving aside those inside it, reads differently in requests and in responses. */
export function differsBySide(object: Schema, fillsDefaults: boolean): boolean {
  if (object.kind !== "object") return false
  return [...object.properties].some(([name, schema]) => {
    const isDefaulted =
      fillsDefaults && !object.required.has(name) && annotationOf(schema, "default") !== undefined
    return isDefaulted || isDropped(schema, "request") || isDropped(schema, "response")
  })
}

export function undeclaredRequired(object: ObjectSchema): string[] {
  return [...object.required].filter((name) => !object.properties.has(name))
}

/** The type of value that an open enum admits beside those that it lists. A constant never opens. */
export function openTypeOf({ values }: EnumSchema, reading: Reading): "string" | "number" | undefined {
  if (!reading.hasOpenEnums) return undefined
  const listed = values.filter((value) => value !== null)
  if (listed.length < 2) return undefined
  return (["string", "number"] as const).find((type) => listed.every((value) => typeof value === type))
}
