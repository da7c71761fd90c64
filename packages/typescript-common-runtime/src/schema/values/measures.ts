export function countCodePoints(text: string): number {
  let count = 0
  for (let index = 0; index < text.length; count++) {
    index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1
  }
  return count
}

/** Whether it has at least so many code points. They are counted only where the length leaves a doubt. */
export function hasCodePoints(text: string, count: number): boolean {
  return text.length >= count * 2 || (text.length >= count && countCodePoints(text) >= count)
}

/** Judges both numbers as the decimals that they print as, so 19.99 is a multiple of 0.01. */
export function isMultipleOf(value: number | bigint, divisor: number | bigint): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(divisor))
    return Number(value) % Number(divisor) === 0
  if (typeof value === "number" && !Number.isFinite(value)) return false
  const [a, b] = [decimal(value), decimal(divisor)]
  const exponent = Math.min(a.exponent, b.exponent)
  const scaled = (number: Decimal) => number.digits * 10n ** BigInt(number.exponent - exponent)
  return scaled(a) % scaled(b) === 0n
}

interface Decimal {
  readonly digits: bigint
  readonly exponent: number
}

function decimal(value: number | bigint): Decimal {
  if (typeof value === "bigint") return { digits: value, exponent: 0 }
  const [mantissa = "", exponent] = value.toExponential().split("e")
  const [whole, fraction = ""] = mantissa.split(".")
  return { digits: BigInt(`${whole}${fraction}`), exponent: Number(exponent) - fraction.length }
}
