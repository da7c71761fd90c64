// Proofs about strings and numbers that fit several schemas at once.
import { isMultipleOf } from "@routewright/typescript-common-runtime/schema"
import { boundsOf } from "../bounds.ts"
import type { Bound, NumberSchema, StringSchema } from "../model.ts"
import { type Case, leavesOf } from "./cases.ts"
import { enclosesNumber, enclosesString } from "./keywords.ts"
import { comparePatterns } from "./patterns.ts"

/** A range of more integers than this is not listed. */
const MOST_LISTED = 64

/** Every value that a case might admit, if there are few. Some may still be invalid. */
export function candidatesOf(one: Case): readonly unknown[] | undefined {
  const [listed] = leavesOf(one, "enum")
  if (listed) return listed.exactValues ?? listed.values
  switch (one.leaves[0]?.kind) {
    case "null":
      return [null]
    case "boolean":
      return [true, false]
    case "string":
    case "binary": {
      const { minLength, maxLength } = lengthsOf(one)
      return minLength > maxLength
        ? []
        : maxLength === 0 && one.leaves[0].kind === "string"
          ? [""]
          : undefined
    }
    case "number": {
      const range = numberOf(one)
      const low = Math.max(range.minimum, range.exclusiveMinimum)
      const high = Math.min(range.maximum, range.exclusiveMaximum)
      if (low >= high) return [low]
      const isFew = range.integer && high - low < MOST_LISTED && Number.isSafeInteger(high)
      return isFew ? Array.from({ length: high - low + 1 }, (_, index) => low + index) : undefined
    }
    default:
      return undefined
  }
}

type Lengths = Pick<StringSchema, "minLength" | "maxLength">

const FORMAT_LENGTHS: Readonly<Record<string, Lengths>> = {
  uuid: { minLength: 36, maxLength: 36 },
  date: { minLength: 10, maxLength: 10 },
  ipv4: { minLength: 7, maxLength: 15 },
}

export function lengthsOf(one: Case): { minLength: number; maxLength: number } {
  const strings = leavesOf(one, "string")
  const implied = strings.flatMap((it) => it.formats ?? []).flatMap((it) => FORMAT_LENGTHS[it] ?? [])
  const all: Lengths[] = [...strings, ...leavesOf(one, "binary"), ...implied]
  return {
    minLength: Math.max(...all.map((it) => it.minLength ?? 0)),
    maxLength: Math.min(...all.map((it) => it.maxLength ?? Infinity)),
  }
}

/** Formats whose every value also has another. */
const WIDER_FORMATS: Readonly<Record<string, readonly string[]>> = {
  uri: ["uri-reference", "loose-uri", "loose-uri-reference"],
  "loose-uri": ["loose-uri-reference"],
}

export function admitsStrings(wide: StringSchema, one: Case): boolean {
  const strings = leavesOf(one, "string")
  const patterns = strings.flatMap((it) => it.patterns ?? [])
  const formats = strings
    .flatMap((it) => it.formats ?? [])
    .flatMap((it) => [it, ...(WIDER_FORMATS[it] ?? [])])
  const narrow = { kind: "string", ...lengthsOf(one), patterns, formats } as const
  const isCovered = (part: StringSchema) =>
    enclosesString(part, narrow) || comparePatterns(part, narrow) === true
  const { patterns: demanded = [], minLength, maxLength } = wide
  return (
    enclosesString({ kind: "string", formats: wide.formats }, narrow) &&
    isCovered({ kind: "string", minLength, maxLength }) &&
    demanded.every((pattern) => isCovered({ kind: "string", patterns: [pattern] }))
  )
}

export function admitsNumbers(wide: NumberSchema, one: Case): boolean {
  const narrow = numberOf(one)
  const steps = [...(narrow.multipleOf ?? []), ...(narrow.integer ? [1] : [])]
  const isShared = ([bound, limit]: [string, bigint | undefined]) =>
    leavesOf(one, "number").some((it) => it.exactBounds?.[bound as Bound] === limit)
  return (
    Object.entries(wide.exactBounds ?? {}).every(isShared) &&
    (wide.multipleOf ?? []).every((divisor) => steps.some((step) => isMultipleOf(step, divisor))) &&
    enclosesNumber({ ...wide, exactBounds: undefined, multipleOf: undefined }, narrow)
  )
}

/** All of a case's number schemas as one. The bounds of an integer are inclusive and whole. */
function numberOf(one: Case): NumberSchema & Record<Bound, number> {
  const all = leavesOf(one, "number")
  const integer = all.some((it) => it.integer || it.multipleOf?.some(Number.isInteger))
  const minimum = Math.max(...all.map((it) => boundsOf(it).minimum ?? -Infinity))
  const maximum = Math.min(...all.map((it) => boundsOf(it).maximum ?? Infinity))
  const exclusiveMinimum = Math.max(...all.map((it) => it.exclusiveMinimum ?? -Infinity))
  const exclusiveMaximum = Math.min(...all.map((it) => it.exclusiveMaximum ?? Infinity))
  return {
    kind: "number",
    integer,
    multipleOf: all.flatMap((it) => it.multipleOf ?? []),
    minimum: integer ? Math.max(Math.ceil(minimum), Math.floor(exclusiveMinimum) + 1) : minimum,
    maximum: integer ? Math.min(Math.floor(maximum), Math.ceil(exclusiveMaximum) - 1) : maximum,
    exclusiveMinimum,
    exclusiveMaximum,
  }
}
