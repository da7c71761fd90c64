/** Every decimal of fifteen digits survives being a number. */
const EXACT_DIGITS = 1e15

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
  return multiplesOf(divisor)(value)
}

/** As `isMultipleOf`, for many values. */
export function multiplesOf(divisor: number | bigint): (value: number | bigint) => boolean {
  const exact = decimal(divisor)
  const scale = Number(`1e${Math.max(-exact.exponent, 0)}`)
  const whole = Math.round(Number(divisor) * scale)
  const isUsual = scale <= EXACT_DIGITS && whole < EXACT_DIGITS
  // Further zeros could add no factor of 2 or 5 that the divisor still lacks.
  const mostZeros = exact.digits.toString(2).length

  return (value) => {
    if (typeof value === "number") {
      if (!Number.isFinite(value)) return false
      const scaled = Math.round(value * scale)
      if (isUsual && Math.abs(scaled) < EXACT_DIGITS) return scaled / scale === value && scaled % whole === 0
    }
    const { digits, exponent } = decimal(value)
    const zeros = Math.min(exponent - exact.exponent, mostZeros)
    const shift = 10n ** BigInt(Math.abs(zeros))
    return (zeros < 0 ? digits % (exact.digits * shift) : (digits * shift) % exact.digits) === 0n
  }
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
