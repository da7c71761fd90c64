// As text, an integer is a string of digits, so a schema for either admits some values of the other.
import {
  boundsOf,
  comparePatterns,
  type NumberSchema,
  type Schema,
  type StringSchema,
} from "@routewright/core"

/** Every integer of this many digits is exact as a number. */
const MOST_DIGITS = 15

/** Ranges of integers whose text a string schema is proved to admit. */
export function integersReadAs(schema: StringSchema): NumberSchema[] {
  if (schema.formats?.length) return []
  const { patterns = [], minLength = 0, maxLength = Infinity } = schema
  const admits: Admits = (numerals, shortest, longest = shortest) =>
    minLength <= shortest &&
    longest <= maxLength &&
    (patterns.length === 0 ||
      comparePatterns({ patterns }, { patterns: [new RegExp(`^${numerals}$`, "u")] }) === true)
  const positive = magnitudesOf("", admits)
  const negative = magnitudesOf("-", admits)
  const ranges: Range[] = [
    ...negative.map(([least, most]): Range => [-most, -least]).reverse(),
    ...(admits("0", 1) ? [[0, 0] as const] : []),
    ...positive,
  ]
  const finite = (bound: number) => (Number.isFinite(bound) ? bound : undefined)
  return joined(ranges).map(([least, most]) => ({
    kind: "number",
    integer: true,
    minimum: finite(least),
    maximum: finite(most),
  }))
}

/** Takes a pattern, and the lengths of the texts that it matches. */
type Admits = (numerals: string, shortest: number, longest?: number) => boolean

type Range = readonly [least: number, most: number]

/** The magnitudes that are admitted behind a sign, asked for by a pattern for each count of digits. */
function magnitudesOf(sign: string, admits: Admits): Range[] {
  if (admits(`${sign}[1-9][0-9]*`, sign.length + 1, Infinity)) return [[1, Infinity]]
  return Array.from({ length: MOST_DIGITS }, (_, zeros) => zeros)
    .filter((zeros) => admits(`${sign}[1-9][0-9]{${zeros}}`, sign.length + 1 + zeros))
    .map((zeros) => [10 ** zeros, 10 ** (zeros + 1) - 1])
}

/** Merges neighbours among ascending ranges. */
function joined(ranges: readonly Range[]): Range[] {
  const all: Range[] = []
  for (const [least, most] of ranges) {
    const start = all.at(-1)?.[1] === least - 1 ? all.pop()?.[0] : undefined
    all.push([start ?? least, most])
  }
  return all
}

/** Strings of digits that a number schema is certain to admit once they are parsed. */
export function numeralsReadAs(schema: NumberSchema): Schema[] {
  if (schema.multipleOf || schema.exactBounds) return []
  const { minimum = -Infinity, maximum = Infinity } = boundsOf(schema)
  const least = Math.max(minimum, Math.floor(schema.exclusiveMinimum ?? -Infinity) + 1)
  const most = Math.min(maximum, Math.ceil(schema.exclusiveMaximum ?? Infinity) - 1)
  const signed = (sign: string, from: number, to: number): string[] => {
    if (from > 1 || to < 9) return []
    const digits = to === Infinity ? "" : Math.min(String(BigInt(Math.floor(to) + 1)).length - 1, MOST_DIGITS)
    return [from > 0 ? `${sign}[1-9][0-9]{0,${digits && digits - 1}}` : `${sign}[0-9]{1,${digits}}`]
  }
  const numerals = [...signed("", least, most), ...signed("-", -most, -least)]
  return numerals.length > 0
    ? [{ kind: "string", patterns: [new RegExp(`^(?:${numerals.join("|")})$`, "u")] }]
    : []
}
