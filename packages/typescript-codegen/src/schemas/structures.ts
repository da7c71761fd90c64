import {
  type ArraySchema,
  type Containment,
  dereference,
  isBareType,
  isDropped,
  isParameters,
  type ObjectSchema,
  type Schema,
} from "@routewright/core"
import {
  dropsBranches,
  dropsValues,
  type Property,
  propertiesOf,
  undeclaredRequired,
} from "../models/reading.ts"
import { literal, propertyKey, regExpLiteral } from "../syntax/literals.ts"
import type { OtherKeys } from "./schema-builder.ts"
import { fields, list } from "./source.ts"
import type { Writer } from "./writer.ts"

const ANY: Schema = { kind: "any" }

export function writeArray(schema: ArraySchema, writer: Writer): string {
  const { syntax } = writer.context
  const { prefixItems, items, minItems, maxItems, uniqueItems, contains } = schema
  const array = (inner: Writer) => syntax.array(items && inner.value(items), minItems, maxItems)
  if (!uniqueItems && !contains) {
    if (!prefixItems) return array(writer)
    const isExact =
      minItems === prefixItems.length &&
      (maxItems === minItems || (items?.kind === "never" && maxItems === undefined))
    if (isExact && !dropsValues(schema)) return syntax.tuple(prefixItems.map((item) => writer.mention(item)))
  }

  const containment = ({ schema, min, max }: Containment) =>
    fields({ schema: writer.untyped.mention(schema), min: min !== 1 && literal(min), max: max?.toString() })
  const keywords = fields({
    prefixItems: prefixItems && list(prefixItems.map((item) => writer.untyped.value(item))),
    uniqueItems: uniqueItems && "true",
    contains: contains && list(contains.map(containment)),
  })
  return writer.call("withKeywords", schema, array(writer.untyped), keywords)
}

/** Whether the library alone can say all that an object schema does. */
export function isPlainObject(schema: ObjectSchema): boolean {
  const {
    properties,
    required,
    patternProperties,
    propertyNames,
    minProperties,
    maxProperties,
    dependentRequired,
  } = schema
  return (
    (patternProperties ?? propertyNames ?? minProperties ?? maxProperties ?? dependentRequired) ===
      undefined &&
    (properties.size > 0 || required.size === 0) &&
    ![...properties.keys(), ...required].some(isInherited)
  )
}

export function writeObject(schema: ObjectSchema, writer: Writer): string {
  const properties = propertiesOf(schema, writer.context.reading)
  if (isPlainObject(schema)) {
    const others = schema.additionalProperties ?? ANY
    const dropped = isDropped(others, writer.context.reading.side)
    const use = { required: !dropped, dropped, default: undefined, documentation: {} }
    const required = undeclaredRequired(schema).map((name) => ({
      ...use,
      name,
      schema: others,
    }))
    return nativeObject(schema, [...properties, ...required], writer)
  }

  if (isBareType({ ...schema, required: new Set() })) {
    return writer.call("objectWith", schema, ...[...schema.required].map(literal))
  }

  const inner = writer.untyped
  const pair = (key: string, value: string) => list([key, value])
  const inherited = properties.filter((it) => isInherited(it.name))
  const required = undeclaredRequired(schema)
  const { patternProperties, propertyNames, dependentRequired } = schema
  const keywords = fields({
    properties:
      inherited.length > 0 && list(inherited.map((it) => pair(literal(it.name), propertySource(it, inner)))),
    required: required.length > 0 && literal(required),
    patternProperties:
      patternProperties &&
      list(patternProperties.map(([pattern, it]) => pair(regExpLiteral(pattern), inner.value(it)))),
    propertyNames: propertyNames && keysSource(propertyNames, inner),
    minProperties: schema.minProperties?.toString(),
    maxProperties: schema.maxProperties?.toString(),
    dependentRequired: dependentRequired && literal([...dependentRequired]),
  })
  const base = nativeObject(
    schema,
    properties.filter((it) => !isInherited(it.name)),
    inner,
  )
  return writer.call("withKeywords", schema, base, keywords)
}

/** A key stays text, whatever its format is mapped to. */
function keysSource(schema: Schema, writer: Writer): string {
  return writer.context.reading.mappings.through(schema)
    ? writer.unmapped(dereference(schema))
    : writer.mention(schema)
}

/** Both libraries would find such a property on every object. */
function isInherited(name: string): boolean {
  return name in Object.prototype
}

function nativeObject(schema: ObjectSchema, properties: readonly Property[], writer: Writer): string {
  const { syntax } = writer.context
  const otherKeys = otherKeysOf(schema, writer)
  if (properties.length === 0 && otherKeys === "drop") return syntax.record(undefined)
  if (properties.length === 0 && typeof otherKeys === "object") return syntax.record(otherKeys.schema)

  const entries = properties.map((it) => `${propertyKey(it.name)}: ${propertySource(it, writer)}`)
  return syntax.object(`{${entries.length > 2 ? "\n" : ""}${entries.join(", ")}}`, otherKeys)
}

function propertySource(property: Property, writer: Writer): string {
  const { syntax, reading } = writer.context
  const isConverted = property.default !== undefined && reading.holdsMapping(property.schema)
  const isPartlySecret = !property.dropped && dropsBranches(property.schema, reading)
  const source = isPartlySecret ? writer.value(property.schema) : writer.mention(property.schema)
  return syntax.property(source, isConverted ? { ...property, isConverted } : property)
}

function otherKeysOf(schema: ObjectSchema, writer: Writer): OtherKeys {
  const { additionalProperties: others, properties } = schema
  if (!others)
    return writer.context.reading.keepsUnknownProperties && properties.size > 0 && !isParameters(schema)
      ? "keep"
      : "drop"
  const { side, mappings } = writer.context.reading
  if (others.kind === "any" && !isDropped(others, side) && !mappings.of(others)) return "keep"
  return others.kind === "never" ? "refuse" : { schema: writer.value(others) }
}
