import { matcherFor, typeOf } from "@routewright/typescript-common-runtime/schema"
import type {
  Annotations,
  ArraySchema,
  JsonType,
  NamedSchema,
  NumberSchema,
  ObjectSchema,
  Schema,
  StringSchema,
} from "./model.ts"

export type ValueType = JsonType | "binary"

export const JSON_TYPES: readonly JsonType[] = ["object", "array", "string", "number", "boolean", "null"]
const NONE: readonly Schema[] = []
const ALL_TYPES: ReadonlySet<ValueType> = new Set(JSON_TYPES)

// References may form loops until the reader cuts them. Counting steps is a cheaper way out than a set of
// visited ones.
const LONGEST_CHAIN = 1024

/** The schema at the end of a chain of references. A loop has no end, so it gives a reference. */
export function dereference(schema: Schema): Schema {
  let current = schema
  for (let steps = 0; current.kind === "ref" && steps < LONGEST_CHAIN; steps++)
    current = current.target.schema
  return current
}

/** The types of value that a schema may admit. It can name too many, but never too few. */
export function typesOf(
  schema: Schema,
  known: Map<NamedSchema, ReadonlySet<ValueType>> = new Map(),
): ReadonlySet<ValueType> {
  switch (schema.kind) {
    case "any":
    case "not":
    case "conditional":
      return ALL_TYPES
    case "never":
      return new Set()
    case "enum":
      return new Set(schema.values.flatMap((value) => typeOf(value) ?? []))
    case "tagged":
      return new Set(["object"])
    case "unevaluated":
      return typesOf(schema.schema, known)
    case "union":
      return new Set(schema.branches.flatMap((branch) => [...typesOf(branch, known)]))
    case "intersection": {
      const members = schema.members.map((member) => typesOf(member, known))
      const isCommon = (type: ValueType) =>
        members.every((it) => it.has(type) || (type === "binary" && it === ALL_TYPES))
      return new Set(members.flatMap((it) => [...it]).filter(isCommon))
    }
    case "ref": {
      const { target } = schema
      const types = known.get(target)
      if (types) return types
      known.set(target, ALL_TYPES)
      const found = typesOf(target.schema, known)
      known.set(target, found)
      return found
    }
    default:
      return new Set([schema.kind])
  }
}

/** Whether no value has a type that two of the schemas admit. */
export function areTypeDisjoint(schemas: readonly Schema[]): boolean {
  const types = schemas.flatMap((schema) => [...typesOf(schema)])
  return new Set(types).size === types.length && schemas.every((schema) => dereference(schema).kind !== "any")
}

/** An annotation of a schema, or else of what it refers to or merely makes nullable. */
export function annotationOf<Key extends keyof Annotations>(schema: Schema, key: Key): Annotations[Key] {
  let current: Schema | undefined = schema
  for (let steps = 0; current && steps < LONGEST_CHAIN; steps++) {
    if (current[key] !== undefined) return current[key]
    current = current.kind === "ref" ? current.target.schema : withoutNull(current)
  }
  return undefined
}

/** For a union of null and one other schema, that other. */
function withoutNull(schema: Schema): Schema | undefined {
  if (schema.kind !== "union" || schema.branches.length !== 2) return undefined
  const [first, second] = schema.branches
  return second?.kind === "null" ? first : first?.kind === "null" ? second : undefined
}

/**
 * The direct sub-schemas that apply to the same value as `schema`, not to a part of it. References are not
 * followed.
 */
export function alongside(schema: Schema): readonly Schema[] {
  switch (schema.kind) {
    case "union":
      return schema.branches
    case "intersection":
      return schema.members
    case "tagged":
      return [...schema.cases.map((it) => it.schema), ...present(schema.fallback)]
    case "not":
      return [schema.schema]
    case "conditional":
      return [schema.condition, schema.whenTrue, schema.whenFalse]
    case "unevaluated":
      return [schema.schema, ...schema.evaluated.flatMap((it) => it.when)]
    default:
      return NONE
  }
}

/** A schema and all that apply to the same value, in any branch and through references. */
export function sameValueAs(schema: Schema): Schema[] {
  const found = new Set([schema])
  for (const it of found) {
    for (const next of it.kind === "ref" ? [it.target.schema] : alongside(it)) found.add(next)
  }
  return [...found]
}

export function objectsOf(schema: Schema): ObjectSchema[] {
  return sameValueAs(schema).filter((it) => it.kind === "object")
}

/** The schemas directly inside this one. References are not followed. */
export function childrenOf(schema: Schema): readonly Schema[] {
  switch (schema.kind) {
    case "array": {
      const { prefixItems, items, contains } = schema
      if (!prefixItems && !contains) return present(items)
      return [...(prefixItems ?? []), ...present(items), ...(contains?.map((it) => it.schema) ?? [])]
    }
    case "object": {
      const { properties, patternProperties, additionalProperties, propertyNames } = schema
      const children = Array.from(properties.values())
      if (patternProperties) for (const [, it] of patternProperties) children.push(it)
      if (additionalProperties) children.push(additionalProperties)
      if (propertyNames) children.push(propertyNames)
      return children
    }
    case "unevaluated":
      return [...alongside(schema), ...schema.evaluated.flatMap((it) => present(it.contains)), schema.rest]
    default:
      return alongside(schema)
  }
}

/** Every schema inside `roots`, the roots included, through references too. */
export function descendantsOf(roots: Iterable<Schema>): Set<Schema> {
  const found = new Set(roots)
  // A set's iterator also visits what is added on the way, so long chains of references need no deep stack.
  for (const schema of found) {
    if (schema.kind === "ref") found.add(schema.target.schema)
    else for (const child of childrenOf(schema)) found.add(child)
  }
  return found
}

export function reachableFrom(roots: Iterable<Schema>): Set<NamedSchema> {
  const targets = new Set<NamedSchema>()
  for (const schema of descendantsOf(roots)) {
    if (schema.kind === "ref") targets.add(schema.target)
  }
  return targets
}

/**
 * A record with an entry for each keyword of a kind of schema. Code that must not overlook a keyword uses it,
 * so that adding a keyword is a compile error there.
 */
export type ByKeyword<Kind extends Schema, Answer> = Record<
  Exclude<keyof Kind, keyof Annotations | "kind">,
  Answer
>

/** Whether the answer is yes for every keyword. */
export function everyKeyword<Kind extends Schema>(answers: ByKeyword<Kind, boolean>): boolean {
  return Object.values(answers).every(Boolean)
}

/** Whether a schema admits every value of its type, and declares nothing about them. */
export function isBareType(schema: Schema): boolean {
  switch (schema.kind) {
    case "null":
    case "boolean":
      return true
    case "string":
      return everyKeyword<StringSchema>({
        minLength: !schema.minLength,
        maxLength: schema.maxLength === undefined,
        patterns: !schema.patterns,
        formats: !schema.formats,
      })
    case "number":
      return everyKeyword<NumberSchema>({
        integer: !schema.integer,
        minimum: schema.minimum === undefined,
        maximum: schema.maximum === undefined,
        exclusiveMinimum: schema.exclusiveMinimum === undefined,
        exclusiveMaximum: schema.exclusiveMaximum === undefined,
        multipleOf: !schema.multipleOf,
        format: !schema.format,
        exactBounds: !schema.exactBounds,
        isMapped: true,
      })
    case "array":
      return everyKeyword<ArraySchema>({
        prefixItems: !schema.prefixItems?.length,
        items: !schema.items,
        minItems: !schema.minItems,
        maxItems: schema.maxItems === undefined,
        uniqueItems: !schema.uniqueItems,
        contains: !schema.contains?.length,
      })
    case "object":
      return everyKeyword<ObjectSchema>({
        properties: schema.properties.size === 0,
        required: schema.required.size === 0,
        patternProperties: !schema.patternProperties?.length,
        additionalProperties: !schema.additionalProperties,
        propertyNames: !schema.propertyNames,
        minProperties: !schema.minProperties,
        maxProperties: schema.maxProperties === undefined,
        dependentRequired: !schema.dependentRequired,
      })
    default:
      return false
  }
}

/**
 * The schemas that an object applies to a key: its property and matching patterns, or else
 * `additionalProperties`.
 */
export function schemasAt(object: ObjectSchema, key: string): Schema[] {
  const schemas = present(object.properties.get(key))
  for (const [pattern, it] of object.patternProperties ?? []) if (matcherFor(pattern)(key)) schemas.push(it)
  return schemas.length > 0 ? schemas : present(object.additionalProperties)
}

function present(schema: Schema | undefined): Schema[] {
  return schema ? [schema] : []
}
