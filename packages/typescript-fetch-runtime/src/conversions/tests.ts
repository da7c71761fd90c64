import { sentValueOf } from "@routewright/typescript-common-runtime/wire"
import { convert, own, type Table } from "./table.ts"

/** The part of a schema that tells the branches of a union apart. The keywords are JSON Schema's. */
export interface Test {
  readonly type?: "null" | "boolean" | "number" | "integer" | "string" | "array" | "object"
  readonly enum?: readonly unknown[]
  readonly minimum?: number | bigint
  readonly maximum?: number | bigint
  readonly exclusiveMinimum?: number | bigint
  readonly exclusiveMaximum?: number | bigint
  /** Whole numbers only. */
  readonly multipleOf?: readonly number[]
  /** Characters, items or properties. */
  readonly minSize?: number
  readonly maxSize?: number
  readonly patterns?: readonly RegExp[]
  readonly formats?: readonly ((text: string) => boolean)[]
  readonly prefixItems?: readonly Test[]
  readonly items?: Test
  readonly required?: readonly string[]
  readonly properties?: Readonly<Record<string, Test>>
  readonly additionalProperties?: Test
  readonly allOf?: readonly Test[]
  readonly anyOf?: readonly Test[]
  readonly not?: Test
  /** In a response: a value fits only if this can convert it. */
  readonly decode?: Table
  /** In a request: turns a Date or a bigint into the text to which the other keywords apply. */
  readonly encode?: Table
  /** As `encode`, for a codec. */
  readonly codec?: Table
}

export function fits(given: unknown, test: Test): boolean {
  try {
    const value = sentValueOf(convert(given, test.codec ?? test.encode))
    const isFit = (other: Test) => fits(given, other)
    const isValid =
      hasType(value, test) &&
      (test.enum?.some((it) => areSame(it, value)) ?? true) &&
      fitsOwnType(value, test) &&
      (test.allOf?.every(isFit) ?? true) &&
      (test.anyOf?.some(isFit) ?? true) &&
      !(test.not && isFit(test.not))
    if (isValid) convert(value, test.decode)
    return isValid
  } catch {
    return false
  }
}

export function hasType(value: unknown, { type }: Test): boolean {
  if (type === "integer") return typeof value === "bigint" || Number.isInteger(value)
  const actual = value === null ? "null" : Array.isArray(value) ? "array" : typeof value
  return type === undefined || type === (actual === "bigint" ? "number" : actual)
}

function areSame(listed: unknown, value: unknown): boolean {
  const isMixed =
    [listed, value].some((it) => typeof it === "bigint") &&
    typeof listed !== "string" &&
    typeof value !== "string"
  return isMixed ? String(listed) === String(value) : listed === value
}

function fitsOwnType(value: unknown, test: Test): boolean {
  const { minSize = 0, maxSize = Infinity } = test
  const hasSize = ({ length }: readonly unknown[]) => length >= minSize && length <= maxSize
  if (typeof value === "number" || typeof value === "bigint") return fitsNumber(value, test)
  if (typeof value === "string") {
    const { patterns = [], formats = [] } = test
    return hasSize([...value]) && patterns.every((it) => it.test(value)) && formats.every((it) => it(value))
  }
  if (Array.isArray(value)) {
    return (
      hasSize(value) &&
      value.every((item, index) => fits(item, test.prefixItems?.[index] ?? test.items ?? {}))
    )
  }
  if (typeof value !== "object" || value === null) return true
  const { required = [], properties = {}, additionalProperties = {} } = test
  const entries = Object.entries(value).filter(([, part]) => part !== undefined)
  return (
    hasSize(entries) &&
    required.every((name) => entries.some(([key]) => key === name)) &&
    entries.every(([key, part]) => fits(part, own(properties, key) ?? additionalProperties))
  )
}

function fitsNumber(value: number | bigint, test: Test): boolean {
  const {
    minimum = -Infinity,
    maximum = Infinity,
    exclusiveMinimum = -Infinity,
    exclusiveMaximum = Infinity,
  } = test
  const isWithin =
    value >= minimum && value <= maximum && value > exclusiveMinimum && value < exclusiveMaximum
  return isWithin && (test.multipleOf?.every((it) => BigInt(value) % BigInt(it) === BigInt(0)) ?? true)
}
