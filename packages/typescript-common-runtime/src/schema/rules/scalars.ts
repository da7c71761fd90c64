// The keywords of strings, numbers and files. Each function takes any number of sets of them, which all hold.

import type { Rule } from "../contract.ts"
import { mustBe, mustBeMultipleOf, mustHave, mustHaveFormat, mustMatch, outOfBounds } from "../messages.ts"
import { type Matcher, matcherFor } from "../patterns/matcher.ts"
import { areEqual } from "../values/equality.ts"
import { FORMATS, type Format, isFormat } from "../values/formats.ts"
import { hasCodePoints, multiplesOf } from "../values/measures.ts"
import { type Constraint, ScalarRule } from "./leaves.ts"

type Numeric = number | bigint

export interface Lengths {
  readonly minLength?: number | undefined
  readonly maxLength?: number | undefined
}

export interface StringKeywords extends Lengths {
  /** One that is not known passes. */
  readonly formats?: readonly string[] | undefined
  readonly patterns?: readonly RegExp[] | undefined
}

export interface NumberKeywords {
  readonly integer?: boolean | undefined
  /** An integer that may be beyond 2^53. */
  readonly isBig?: boolean | undefined
  readonly minimum?: Numeric | undefined
  readonly maximum?: Numeric | undefined
  readonly exclusiveMinimum?: Numeric | undefined
  readonly exclusiveMaximum?: Numeric | undefined
  readonly multipleOf?: readonly Numeric[] | undefined
  /** The only ones that it admits. */
  readonly values?: readonly Numeric[] | undefined
}

const STRING = new ScalarRule("string")

const known = new Map<object, Map<string, Constraint>>()

/** Equal constraints are one function, so that compiled code can test many properties in one place. */
function each<Limit>(make: (limit: Limit) => Constraint, limits: readonly Limit[]): Constraint[] {
  const made = known.get(make) ?? new Map<string, Constraint>()
  known.set(make, made)
  return limits.map((limit) => {
    const constraint = made.get(String(limit)) ?? make(limit)
    made.set(String(limit), constraint)
    return constraint
  })
}

/** Lengths come before patterns, since they bound what one can cost. */
export function stringRule(...sets: readonly StringKeywords[]): Rule {
  const formats = sets.flatMap((it) => it.formats ?? []).filter(isFormat)
  const constraints = [
    ...each(format, formats),
    ...each(
      minLength,
      sets.flatMap((it) => it.minLength || []),
    ),
    ...each(
      maxLength,
      sets.flatMap((it) => it.maxLength ?? []),
    ),
    ...each(
      pattern,
      sets.flatMap((it) => it.patterns ?? []),
    ),
  ]
  if (constraints.length === 0) return STRING
  const longest = Math.min(...sets.map((it) => it.maxLength ?? Infinity))
  const isOnlyBounded = constraints.length === sets.filter((it) => it.maxLength !== undefined).length
  return new ScalarRule("string", constraints, {
    takesDays: formats.includes("date"),
    maxLength: longest,
    isOnlyBounded,
  })
}

function format(name: Format): Constraint {
  const [isValid, problem] = [FORMATS[name], mustHaveFormat(name)]
  return (text) => (isValid(text as string) ? undefined : problem)
}

function minLength(limit: number): Constraint {
  const problem = outOfBounds("minimum", "string", limit)
  return (text) => (hasCodePoints(text as string, limit) ? undefined : problem)
}

function maxLength(limit: number): Constraint {
  const problem = outOfBounds("maximum", "string", limit)
  return (text) => (hasCodePoints(text as string, limit + 1) ? problem : undefined)
}

function pattern(expression: RegExp): Constraint {
  const problem = mustMatch(expression)
  let matches: Matcher | undefined
  return (text) => {
    matches ??= matcherFor(expression)
    return matches(text as string) ? undefined : problem
  }
}

export function numberRule(...sets: readonly NumberKeywords[]): Rule {
  const type = sets.some((it) => it.isBig) ? "bigint" : sets.some((it) => it.integer) ? "integer" : "number"
  return new ScalarRule(type, [
    ...each(
      oneOfNumbers,
      sets.flatMap((it) => (it.values ? [it.values] : [])),
    ),
    ...each(
      minimum,
      sets.flatMap((it) => it.minimum ?? []),
    ),
    ...each(
      maximum,
      sets.flatMap((it) => it.maximum ?? []),
    ),
    ...each(
      exclusiveMinimum,
      sets.flatMap((it) => it.exclusiveMinimum ?? []),
    ),
    ...each(
      exclusiveMaximum,
      sets.flatMap((it) => it.exclusiveMaximum ?? []),
    ),
    ...each(
      multipleOf,
      sets.flatMap((it) => it.multipleOf ?? []),
    ),
  ])
}

function oneOfNumbers(values: readonly Numeric[]): Constraint {
  const problem = mustBe(values.map(String))
  return (value) => (values.some((it) => areEqual(it, value)) ? undefined : problem)
}

function minimum(limit: Numeric): Constraint {
  const problem = outOfBounds("minimum", "number", limit)
  return (value) => ((value as Numeric) >= limit ? undefined : problem)
}

function maximum(limit: Numeric): Constraint {
  const problem = outOfBounds("maximum", "number", limit)
  return (value) => ((value as Numeric) <= limit ? undefined : problem)
}

function exclusiveMinimum(limit: Numeric): Constraint {
  const problem = outOfBounds("minimum", "number", limit, true)
  return (value) => ((value as Numeric) > limit ? undefined : problem)
}

function exclusiveMaximum(limit: Numeric): Constraint {
  const problem = outOfBounds("maximum", "number", limit, true)
  return (value) => ((value as Numeric) < limit ? undefined : problem)
}

function multipleOf(divisor: Numeric): Constraint {
  const problem = mustBeMultipleOf(divisor)
  const isMultiple = multiplesOf(divisor)
  return (value) => (isMultiple(value as Numeric) ? undefined : problem)
}

/** The lengths count bytes. */
export function binaryRule({ minLength, maxLength }: Lengths = {}): Rule {
  const constraint: Constraint = (file) => {
    const { size } = file as Blob
    if (minLength !== undefined && size < minLength) return mustHave("at least", minLength, "byte")
    return maxLength !== undefined && size > maxLength ? mustHave("at most", maxLength, "byte") : undefined
  }
  return new ScalarRule("binary", constraint, { minLength, maxLength })
}
