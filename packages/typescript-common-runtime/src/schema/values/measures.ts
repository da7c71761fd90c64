/** Every decimal of fifteen digits survives being a number. */
const EXACT_DIGITS = 1e15
/** No number prints with more significant digits. */
const MOST_DIGITS = 17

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
  const exact = decimal(divisor < 0 ? -divisor : divisor)
  const scale = Number(`1e${Math.max(-exact.exponent, 0)}`)
  const whole = Math.round(Number(divisor) * scale)
  const isUsual = scale <= EXACT_DIGITS && whole < EXACT_DIGITS

  const factors = factorsLeft(BigInt(exact.digits))
  const mostZeros = factors.length - 1
  const factorAfter = (zeros: number) => factors[Math.min(zeros, mostZeros)] ?? 1n
  const ofIntegers =
    exact.exponent > 0 ? factorAfter(0) * 10n ** BigInt(exact.exponent) : factorAfter(-exact.exponent)
  // If zeros can supply the whole divisor, as for 0.01 or 25, a number that is large enough always has those zeros.
  const alwaysFrom =
    factors[mostZeros] === 1n ? Number(`1e${exact.exponent + mostZeros + MOST_DIGITS - 1}`) : Infinity
  const smallest = Math.abs(Number(divisor))

  return (value) => {
    if (typeof value === "bigint") return value % ofIntegers === 0n
    if (!Number.isFinite(value)) return false
    const scaled = Math.round(value * scale)
    if (isUsual && Math.abs(scaled) < EXACT_DIGITS) return scaled / scale === value && scaled % whole === 0

    const size = Math.abs(value)
    if (size < smallest) return size === 0
    if (size >= alwaysFrom) return true
    const { digits, exponent } = decimal(size)
    return exponent >= exact.exponent && BigInt(digits) % factorAfter(exponent - exact.exponent) === 0n
  }
}

/**
 * By the count of zeros that follow some digits: what those digits must be a multiple of, for the whole to be a
 * multiple of `divisor`. Each zero supplies a 2 and a 5, so 12 gives [12, 6, 3]. More zeros change nothing.
 */
function factorsLeft(divisor: bigint): bigint[] {
  const factors = [divisor]
  for (let left = divisor; left > 0n && (left % 2n === 0n || left % 5n === 0n); factors.push(left)) {
    if (left % 2n === 0n) left /= 2n
    if (left % 5n === 0n) left /= 5n
  }
  return factors
}

/** Stands for `digits` × 10^`exponent`. The digits of a float never end in a zero, unless it is 0. */
interface Decimal {
  readonly digits: string
  readonly exponent: number
}

function decimal(value: number | bigint): Decimal {
  if (typeof value === "bigint") return { digits: String(value), exponent: 0 }
  const text = value.toExponential()
  const end = text.indexOf("e")
  const fraction = text.slice(2, end)
  return { digits: text[0] + fraction, exponent: Number(text.slice(end + 1)) - fraction.length }
}
