import { boundsOf, type NumberSchema } from "@routewright/core"
import { numberCalled } from "./plausible.ts"
import type { Random } from "./random.ts"

/** Numbers that may fit all of `schemas`, the most plausible first. */
export function* numbers(schemas: readonly NumberSchema[], name: string, random: Random): Generator<number> {
  const low = Math.max(
    ...schemas.flatMap((it) => [boundsOf(it).minimum ?? [], it.exclusiveMinimum ?? []].flat()),
  )
  const high = Math.min(
    ...schemas.flatMap((it) => [boundsOf(it).maximum ?? [], it.exclusiveMaximum ?? []].flat()),
  )
  const divisors = schemas.flatMap((it) => [...(it.multipleOf ?? []), ...(it.integer ? [1] : [])])
  const step = divisors.length > 0 ? divisors.reduce(commonMultiple) : undefined

  const usual = numberCalled(name, random)
  const span = Math.min(high - low, 100)
  const inward = (span * random.between(1, 9)) / 10
  const inside = usual < low ? low + inward : usual > high ? high - inward : usual
  for (const near of [inside, low + span / 2, low, high, 0, -usual, inside + 0.5].filter(Number.isFinite)) {
    if (step === undefined) yield* [Math.round(near * 100) / 100 + 0, near]
    else for (const offset of [0, 1, -1]) yield multipleOf(step, Math.round(near / step) + offset)
  }
}

/** Without the noise of binary fractions: three times 0.1 is 0.3. */
export function multipleOf(step: number, times: number): number {
  const product = step * times + 0
  return Number.isInteger(product) ? product : Number(product.toPrecision(15))
}

function commonMultiple(a: number, b: number): number {
  const [small, large] = a < b ? [a, b] : [b, a]
  for (let times = 1; times <= 1000; times++) {
    const candidate = multipleOf(large, times)
    if (Number.isInteger(Number((candidate / small).toPrecision(15)))) return candidate
  }
  return a * b
}
