import {
  ANY,
  type ArraySchema,
  type ByKeyword,
  type Containment,
  dereference,
  dropsValues,
  everyKeyword,
  isBareType,
  type ObjectSchema,
  type Schema,
} from "@routewright/core"
import { type Property, propertiesOf } from "../models/decisions.ts"
import { literal, propertyKey, regExpLiteral } from "../syntax/literals.ts"
import type { OtherKeys } from "./schema-builder.ts"
import { fields, list } from "./source.ts"
import type { Writer } from "./writer.ts"

export function writeArray(declared: ArraySchema, writer: Writer): string {
  const { syntax, decisions } = writer.context
  const schema = decisions.policy.list(declared)
  const { prefixItems, items, minItems, maxItems, uniqueItems, contains } = schema
  const array = (inner: Writer) => syntax.array(items && inner.value(items), minItems, maxItems)
  const isTuple =
    minItems === prefixItems?.length &&
    (maxItems === minItems || (items?.kind === "never" && maxItems === undefined)) &&
    !dropsValues(schema, "request") &&
    !dropsValues(schema, "response")
  const isNative = everyKeyword<ArraySchema>({
    items: true,
    minItems: true,
    maxItems: true,
    prefixItems: !prefixItems || isTuple,
    uniqueItems: !uniqueItems,
    contains: !contains,
  })
  if (isNative)
    return prefixItems ? syntax.tuple(prefixItems.map((item) => writer.mention(item))) : array(writer)

  const containment = (it: Containment) =>
    fields({
      schema: writer.untyped.mention(it.schema),
      min: it.min !== 1 && literal(it.min),
      max: it.max?.toString(),
      asWritten: decisions.policy.countsAsWritten(it) && writer.asWritten.mention(it.schema),
    })
  const keywords = fields({
    prefixItems: prefixItems && list(prefixItems.map((item) => writer.untyped.value(item))),
    uniqueItems: uniqueItems && "true",
    contains: contains && list(contains.map(containment)),
  } satisfies Omit<ByKeyword<ArraySchema, unknown>, "items" | "minItems" | "maxItems">)
  return writer.call("withKeywords", declared, array(writer.untyped), keywords)
}

/** Whether the library can express an object schema without a helper. */
export function isPlainObject(schema: ObjectSchema): boolean {
  const { properties, required } = schema
  return everyKeyword<ObjectSchema>({
    properties: ![...properties.keys()].some(isInherited),
    required: (properties.size > 0 || required.size === 0) && ![...required].some(isInherited),
    additionalProperties: true,
    patternProperties: !schema.patternProperties,
    propertyNames: !schema.propertyNames,
    minProperties: schema.minProperties === undefined,
    maxProperties: schema.maxProperties === undefined,
    dependentRequired: !schema.dependentRequired,
  })
}

export function writeObject(schema: ObjectSchema, writer: Writer): string {
  const { decisions } = writer.context
  const properties = propertiesOf(schema, decisions)
  const required = decisions.policy.otherRequired(schema)
  if (isPlainObject(schema)) {
    const use = { required: true, dropped: false, default: undefined, documentation: {} }
    const others = required.map((name) => ({ ...use, name, schema: schema.additionalProperties ?? ANY }))
    return nativeObject(schema, [...properties, ...others], writer)
  }

  if (isBareType({ ...schema, required: new Set() }))
    return writer.call("objectWith", schema, ...required.map(literal))

  const inner = writer.untyped
  const pair = (key: string, value: string) => list([key, value])
  const inherited = properties.filter((it) => isInherited(it.name))
  const { patternProperties, propertyNames } = schema
  const dependentRequired = decisions.policy.dependentRequired(schema)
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
    dependentRequired: dependentRequired && literal(dependentRequired),
  } satisfies Omit<ByKeyword<ObjectSchema, unknown>, "additionalProperties">)
  const base = nativeObject(
    schema,
    properties.filter((it) => !isInherited(it.name)),
    inner,
  )
  return writer.call("withKeywords", schema, base, keywords)
}

/** A key stays text, whatever its format is mapped to. */
function keysSource(schema: Schema, writer: Writer): string {
  return writer.context.decisions.mappings.through(schema)
    ? writer.unmapped(dereference(schema))
    : writer.mention(schema)
}

/** A name such as `constructor`, which both libraries would find on every object's prototype. */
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
  const { syntax, decisions } = writer.context
  const isConverted = property.default !== undefined && decisions.holdsMapping(property.schema)
  const isPartlySecret = !property.dropped && decisions.policy.dropsBranches(property.schema)
  const source = isPartlySecret ? writer.value(property.schema) : writer.mention(property.schema)
  return syntax.property(source, isConverted ? { ...property, isConverted } : property)
}

function otherKeysOf(schema: ObjectSchema, writer: Writer): OtherKeys {
  const { policy, mappings } = writer.context.decisions
  const others = policy.otherProperties(schema)
  if (!others) return "drop"
  if (others.kind === "any" && !policy.drops(others) && !mappings.of(others)) return "keep"
  return others.kind === "never" ? "refuse" : { schema: writer.value(others) }
}
