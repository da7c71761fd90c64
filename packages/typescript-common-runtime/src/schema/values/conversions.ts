import { parseDigits, parseMoment } from "../../wire/conversions.ts"
import { parseUsualDate } from "./dates.ts"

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

export const TO_DATE: Conversion = {
  problem: "must be a valid date-time",
  decode: (text: string) => parseUsualDate(text) ?? parseMoment(text),
}

export const INTEGER_TO_BIGINT: Conversion = {
  problem: "must be an integer",
  decode: (integer: number | bigint) => BigInt(integer),
}

export const TEXT_TO_BIGINT: Conversion = {
  problem: "must be the digits of an integer",
  decode: parseDigits,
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
