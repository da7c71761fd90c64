// Whether the keywords of one schema, each taken as it is written, allow all that those of another do.
import { boundsOf } from "../bounds.ts"
import type { NumberSchema, StringSchema } from "../model.ts"

type Counts = readonly [least: number | undefined, most: number | undefined]

export function encloses([least = 0, most = Infinity]: Counts, [from = 0, to = Infinity]: Counts): boolean {
  return least <= from && to <= most
}

type Lengths = Pick<StringSchema, "minLength" | "maxLength">

export function enclosesLengths(wide: Lengths, narrow: Lengths): boolean {
  return encloses([wide.minLength, wide.maxLength], [narrow.minLength, narrow.maxLength])
}

export function enclosesString(wide: StringSchema, narrow: StringSchema): boolean {
  const checks = ({ patterns = [], formats = [] }: StringSchema) => [...patterns.map(String), ...formats]
  return enclosesLengths(wide, narrow) && checks(wide).every((check) => checks(narrow).includes(check))
}

export function enclosesNumber(wide: NumberSchema, narrow: NumberSchema): boolean {
  if (wide.exactBounds || (wide.integer && !narrow.integer)) return false
  const { minimum = -Infinity, maximum = Infinity } = boundsOf(narrow)
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = narrow
  const bounds = boundsOf(wide)
  const holds = (bound: number | undefined, test: (bound: number) => boolean) =>
    bound === undefined || test(bound)
  return (
    holds(bounds.minimum, (it) => it <= Math.max(minimum, exclusiveMinimum)) &&
    holds(bounds.maximum, (it) => it >= Math.min(maximum, exclusiveMaximum)) &&
    holds(wide.exclusiveMinimum, (it) => it < minimum || it <= exclusiveMinimum) &&
    holds(wide.exclusiveMaximum, (it) => it > maximum || it >= exclusiveMaximum) &&
    (wide.multipleOf ?? []).every((divisor) => narrow.multipleOf?.some((it) => it % divisor === 0))
  )
}
