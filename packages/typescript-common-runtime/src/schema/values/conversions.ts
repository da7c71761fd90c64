import { withFullZone } from "./time-formats.ts"

/** Turns the values of a schema into a type of the program's, and back. */
export interface Codec<Decoded = unknown, Encoded = never> {
  /** Gets only values that its schema admits. To throw is to refuse one. */
  decode(value: Encoded): Decoded
  encode(value: never): unknown
}

/** Without `encode`, what is decoded can be sent as it is. */
export interface Conversion extends Pick<Codec, "decode">, Partial<Pick<Codec, "encode">> {
  /** For a value that `decode` refuses. */
  readonly problem: string
}

const MOMENT = /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d):(\d\d)(?:\.(\d+))?(Z|[+-]\d\d:\d\d)$/
const WIDEST_OFFSET = (23 * 60 + 59) * 60_000
const DIGITS = /^-?\d{1,1000}$/

export const TO_DATE: Conversion = {
  problem: "must be a valid date-time",
  /** `new Date` would read a time with no zone as local, and refuse a leap second. */
  decode(text: string): Date {
    const full = text.length === 10 ? `${text}T00:00:00Z` : withFullZone(text).toUpperCase()
    const [, day, time, second, fraction = "", zone] = MOMENT.exec(full) ?? []
    const seconds = second === "60" ? "59.999" : `${second}.${fraction.padEnd(3, "0").slice(0, 3)}`
    const date = new Date(`${day}T${time}:${seconds}${zone}`)
    if (day === undefined || Number.isNaN(date.getTime())) throw new RangeError("The text is not a date.")
    return date
  },
}

export function dayOf(date: Date): string {
  return date.toISOString().replace(/T.*/, "")
}

/** Other texts for the very same moment, for a pattern or an enum that has no milliseconds or no time. */
export function otherSpellings(date: Date): string[] {
  const text = date.toISOString()
  const year = date.getUTCFullYear()
  // Just past the years of four digits, a moment can still be written in a zone that is not there yet.
  if (year === 10_000) return [new Date(+date - WIDEST_OFFSET).toISOString().replace("Z", "-23:59")]
  if (year === -1) return [new Date(+date + WIDEST_OFFSET).toISOString().replace("Z", "+23:59")]
  return [text.replace(".000Z", "Z"), text.replace("T00:00:00.000Z", "")].filter((it) => it !== text)
}

export const INTEGER_TO_BIGINT: Conversion = {
  problem: "must be an integer",
  decode: (integer: number | bigint) => BigInt(integer),
}

export const TEXT_TO_BIGINT: Conversion = {
  problem: "must be the digits of an integer",
  decode(text: string): bigint {
    if (!DIGITS.test(text)) throw new RangeError("The text is not an integer.")
    return BigInt(text)
  },
  encode: (value: unknown) => (typeof value === "bigint" ? String(value) : value),
}

/** The error's own message may quote the value, so it is only the cause. */
export function conversionOf(codec: Codec): Conversion {
  if (typeof codec?.decode !== "function" || typeof codec.encode !== "function")
    throw new TypeError("The codec of a type mapping must be an object with the functions decode and encode.")
  return {
    problem: "is not valid for its type",
    decode: (value) => codec.decode(value),
    encode: (value) => codec.encode(value),
  }
}
