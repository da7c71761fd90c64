import { matcherFor, typeOf } from "@routewright/typescript-common-runtime/schema"
import { createJudge } from "../../rules/judge.ts"
import { isBareType } from "../analysis.ts"
import { ANY, NEVER } from "../construct.ts"
import type {
  ArraySchema,
  BinarySchema,
  Bound,
  EnumSchema,
  NumberSchema,
  ObjectSchema,
  Schema,
  StringSchema,
} from "../model.ts"

type Intersect = (parts: readonly Schema[]) => Schema
type Lengths = Pick<StringSchema, "minLength" | "maxLength">

const BOUNDS: readonly Bound[] = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"]

/** The keywords of two schemas of one type, or undefined where one schema cannot say what both do. */
export function mergeSameType(a: Schema, b: Schema, intersect: Intersect): Schema | undefined {
  if (a.kind === "string" && b.kind === "string") return mergeStrings(a, b)
  if (a.kind === "number" && b.kind === "number") return mergeNumbers(a, b)
  if (a.kind === "array" && b.kind === "array") return mergeArrays(a, b, intersect)
  if (a.kind === "object" && b.kind === "object") return mergeObjects(a, b, intersect)
  return undefined
}

/** The values of an enum that another schema admits; undefined where that depends on schemas not yet read. */
export function filterEnum(schema: EnumSchema, other: Schema): Schema | undefined {
  const isStructure = other.kind === "object" || other.kind === "array"
  if (isStructure && !isBareType(other) && schema.values.some((value) => typeOf(value) === other.kind))
    return undefined

  const admits = isStructure || (isBareType(other) && !schema.exactValues) ? undefined : createJudge()
  // A listed integer stays however large it is, with or without a type mapping.
  const forBig: Schema = other.kind === "number" ? { ...other, integer: true, isMapped: true } : other
  const kept = (schema.exactValues ?? schema.values).map((value) =>
    admits ? admits(typeof value === "bigint" ? forBig : other, value) : typeOf(value) === other.kind,
  )
  const values = schema.values.filter((_, index) => kept[index])
  const declaredFormat = schema.declaredFormat ?? other.declaredFormat
  const extensibility = schema.extensibility ?? (other.kind === "enum" ? other.extensibility : undefined)
  const allNames = schema.names ?? (other.kind === "enum" ? other.names : undefined)
  if (values.length === 0) return NEVER
  if (
    values.length === schema.values.length &&
    allNames === schema.names &&
    declaredFormat === schema.declaredFormat &&
    extensibility === schema.extensibility
  )
    return schema
  const names = allNames && new Map([...allNames].filter(([, value]) => values.includes(value)))
  const exactValues = schema.exactValues?.filter((_, index) => kept[index])
  return { kind: "enum", values, exactValues, names, declaredFormat, extensibility }
}

/** Binary data is a string to JSON Schema, and takes the lengths of one. */
export function mergeBinary(a: BinarySchema, b: BinarySchema | StringSchema): BinarySchema {
  return { kind: "binary", ...mergeLengths(a, b), declaredFormat: a.declaredFormat }
}

function mergeLengths(a: Lengths, b: Lengths): Lengths {
  return {
    minLength: either(a.minLength, b.minLength, Math.max),
    maxLength: either(a.maxLength, b.maxLength, Math.min),
  }
}

function mergeStrings(a: StringSchema, b: StringSchema): StringSchema {
  return {
    kind: "string",
    ...mergeLengths(a, b),
    patterns: either(a.patterns, b.patterns, join),
    formats: either(a.formats, b.formats, join),
    declaredFormat: b.declaredFormat ?? a.declaredFormat,
  }
}

function mergeNumbers(a: NumberSchema, b: NumberSchema): NumberSchema {
  const merged: NumberSchema = {
    kind: "number",
    integer: a.integer || b.integer,
    multipleOf: either(a.multipleOf, b.multipleOf, join),
    format: a.format ?? b.format,
    declaredFormat: b.declaredFormat ?? a.declaredFormat,
    isMapped: a.isMapped || b.isMapped,
  }
  for (const bound of BOUNDS) {
    const [x, y] = [a, b].map((it) => it.exactBounds?.[bound] ?? it[bound])
    const isLower = bound === "minimum" || bound === "exclusiveMinimum"
    const tighter = either(x, y, (one, other) => (one > other === isLower ? one : other))
    if (tighter !== undefined) merged[bound] = Number(tighter)
    if (typeof tighter === "bigint") merged.exactBounds = { ...merged.exactBounds, [bound]: tighter }
  }
  return merged
}

function mergeArrays(a: ArraySchema, b: ArraySchema, intersect: Intersect): ArraySchema {
  const length = Math.max(a.prefixItems?.length ?? 0, b.prefixItems?.length ?? 0)
  const itemAt = (index: number) => intersect([a, b].map((it) => it.prefixItems?.[index] ?? it.items ?? ANY))
  return {
    kind: "array",
    prefixItems: length === 0 ? undefined : Array.from({ length }, (_, index) => itemAt(index)),
    items: either(a.items, b.items, (...items) => intersect(items)),
    minItems: either(a.minItems, b.minItems, Math.max),
    maxItems: either(a.maxItems, b.maxItems, Math.min),
    uniqueItems: a.uniqueItems || b.uniqueItems,
    contains: either(a.contains, b.contains, (x, y) => [...new Set([...x, ...y])]),
  }
}

function mergeObjects(a: ObjectSchema, b: ObjectSchema, intersect: Intersect): ObjectSchema | undefined {
  // One side's `additionalProperties` also applies to keys that match only the other's `patternProperties`,
  // which a single schema cannot express.
  if ((bindsOtherKeys(a) && b.patternProperties) || (bindsOtherKeys(b) && a.patternProperties))
    return undefined

  const names = new Set([...a.properties.keys(), ...b.properties.keys()])
  const both = (x: Schema, y: Schema) => intersect([x, y])
  return {
    kind: "object",
    properties: new Map(
      [...names].map((name) => [name, either(schemaAt(a, name), schemaAt(b, name), both) ?? ANY]),
    ),
    required: new Set([...a.required, ...b.required]),
    patternProperties: either(a.patternProperties, b.patternProperties, (x, y) => [...new Set([...x, ...y])]),
    additionalProperties: either(a.additionalProperties, b.additionalProperties, both),
    propertyNames: either(a.propertyNames, b.propertyNames, both),
    minProperties: either(a.minProperties, b.minProperties, Math.max),
    maxProperties: either(a.maxProperties, b.maxProperties, Math.min),
    dependentRequired: either(a.dependentRequired, b.dependentRequired, (x, y) => {
      const triggers = [...x.keys(), ...y.keys()]
      return new Map(triggers.map((name) => [name, join(x.get(name) ?? [], y.get(name) ?? [])]))
    }),
  }
}

function bindsOtherKeys({ additionalProperties }: ObjectSchema): boolean {
  return additionalProperties !== undefined && additionalProperties.kind !== "any"
}

/**
 * The schema that an object applies to a key. `patternProperties` are left out, since the merged object keeps
 * them.
 */
function schemaAt(schema: ObjectSchema, name: string): Schema | undefined {
  const declared = schema.properties.get(name)
  if (declared || !bindsOtherKeys(schema)) return declared
  return schema.patternProperties?.some(([pattern]) => matcherFor(pattern)(name))
    ? undefined
    : schema.additionalProperties
}

function either<T>(a: T | undefined, b: T | undefined, both: (a: T, b: T) => T): T | undefined {
  return a === undefined ? b : b === undefined ? a : both(a, b)
}

function join<T>(a: readonly T[], b: readonly T[]): T[] {
  return [...new Map([...a, ...b].map((item) => [String(item), item])).values()]
}
