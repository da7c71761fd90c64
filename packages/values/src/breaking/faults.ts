// The ways to break each keyword. Each is a schema: the original, with that keyword replaced by its opposite.
// So a value that fits it breaks that rule and no other.
import type {
  ArraySchema,
  EnumSchema,
  Json,
  NumberSchema,
  ObjectSchema,
  Schema,
  StringSchema,
} from "@routewright/core"
import { multipleOf } from "../scalars/numbers.ts"

export interface Fault {
  readonly keyword: string
  /** Completes a sentence about the value, such as "is above its maximum of 10". */
  readonly says: string
  readonly schema: Schema
}

/**
 * The faults of one schema. `Breaker` handles `type`, `required` and unknown keys, which depend on several
 * schemas.
 */
export function faultsOf(schema: Schema, value: unknown): Fault[] {
  switch (schema.kind) {
    case "string":
      return [...lengthFaults(schema, "characters"), ...textFaults(schema)]
    case "binary":
      return lengthFaults(schema, "bytes")
    case "number":
      return numberFaults(schema, Number(value))
    case "enum":
      return enumFaults(schema)
    case "array":
      return arrayFaults(schema)
    case "object":
      return objectFaults(schema)
    default:
      return []
  }
}

function lengthFaults(schema: Schema & { kind: "string" | "binary" }, unit: string): Fault[] {
  return countFaults("Length", schema.minLength, schema.maxLength, unit, (minLength, maxLength) => ({
    ...schema,
    minLength,
    maxLength,
  }))
}

function countFaults(
  noun: "Length" | "Items" | "Properties",
  min: number | undefined,
  max: number | undefined,
  unit: string,
  within: (min: number, max: number | undefined) => Schema,
): Fault[] {
  const faults: Fault[] = []
  const says = (relation: string, limit: number) => `has ${relation} ${unit} than its limit of ${limit}`
  if (min) faults.push({ keyword: `min${noun}`, says: says("fewer", min), schema: within(0, min - 1) })
  if (max !== undefined)
    faults.push({ keyword: `max${noun}`, says: says("more", max), schema: within(max + 1, undefined) })
  return faults
}

function textFaults(schema: StringSchema): Fault[] {
  const { patterns = [], formats = [] } = schema
  return [
    ...patterns.map((pattern) => ({
      keyword: "pattern",
      says: `does not match ${pattern.source}`,
      schema: but({ ...schema, patterns: patterns.filter((it) => it !== pattern) }, schema),
    })),
    ...formats.map((format) => ({
      keyword: "format",
      says: `is not a valid ${schema.declaredFormat ?? format}`,
      schema: but(
        { ...schema, formats: formats.filter((it) => it !== format), examples: ["not valid!"] },
        schema,
      ),
    })),
  ]
}

function numberFaults(schema: NumberSchema, value: number): Fault[] {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf: divisors = [] } = schema
  const { integer, format } = schema
  const unbounded = { kind: "number", integer, format, multipleOf: divisors } as const
  const faults: Fault[] = []
  const add = (keyword: string, says: string, broken: NumberSchema, nearest: number) =>
    faults.push({ keyword, says, schema: but({ ...broken, examples: [multipleOf(nearest, 1)] }, schema) })

  if (minimum !== undefined)
    add(
      "minimum",
      `is below its minimum of ${minimum}`,
      { ...unbounded, exclusiveMaximum: minimum },
      minimum - 1,
    )
  if (maximum !== undefined)
    add(
      "maximum",
      `is above its maximum of ${maximum}`,
      { ...unbounded, exclusiveMinimum: maximum },
      maximum + 1,
    )
  if (exclusiveMinimum !== undefined)
    add(
      "exclusiveMinimum",
      `is not above ${exclusiveMinimum}`,
      { ...unbounded, maximum: exclusiveMinimum },
      exclusiveMinimum,
    )
  if (exclusiveMaximum !== undefined)
    add(
      "exclusiveMaximum",
      `is not below ${exclusiveMaximum}`,
      { ...unbounded, minimum: exclusiveMaximum },
      exclusiveMaximum,
    )
  for (const divisor of divisors.filter((it) => !integer || it > 1)) {
    const others = divisors.filter((it) => it !== divisor)
    add(
      "multipleOf",
      `is not a multiple of ${divisor}`,
      { ...schema, multipleOf: others },
      value + (integer ? 1 : divisor / 2),
    )
  }
  if (integer && divisors.length === 0)
    add("type", "is not a whole number", { ...schema, integer: false }, value + 0.5)
  return faults
}

function enumFaults(schema: EnumSchema): Fault[] {
  const { values } = schema
  const first = values.find((it) => it !== null)
  const numbers = values.filter((it) => typeof it === "number")
  const unlisted: Json[] =
    typeof first === "number"
      ? [Math.max(...numbers) + 1]
      : typeof first === "boolean"
        ? [!first]
        : ["unlisted", "unlisted-too"]
  if (first === undefined) return []
  const broken = but({ kind: "enum", values: unlisted, examples: unlisted }, schema)
  return [{ keyword: "enum", says: "is not one of its listed values", schema: broken }]
}

function arrayFaults(schema: ArraySchema): Fault[] {
  const { minItems = 0, maxItems, uniqueItems, contains = [] } = schema
  const faults = countFaults("Items", minItems, maxItems, "items", (min, max) => ({
    ...schema,
    minItems: min,
    maxItems: max,
  }))
  if (uniqueItems) {
    const alike = { ...schema, uniqueItems: false, minItems: Math.max(minItems, 2) }
    faults.push({ keyword: "uniqueItems", says: "has an item twice", schema: but(alike, schema) })
  }
  for (const containment of contains.filter((it) => it.min > 0)) {
    const others = contains.map((it) => (it === containment ? { ...it, min: 0, max: it.min - 1 } : it))
    faults.push({
      keyword: "contains",
      says: "lacks an item that it must contain",
      schema: { ...schema, contains: others },
    })
  }
  return faults
}

function objectFaults(schema: ObjectSchema): Fault[] {
  return countFaults("Properties", schema.minProperties, schema.maxProperties, "properties", (min, max) => ({
    ...schema,
    minProperties: min,
    maxProperties: max,
  }))
}

function but(kept: Schema, excluded: Schema): Schema {
  return { kind: "intersection", members: [kept, { kind: "not", schema: excluded }] }
}
