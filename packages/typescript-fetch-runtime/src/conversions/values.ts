// The steps that convert one value. Those named `to…` are for responses, and `from…` for requests.
import { dayOf, otherSpellings, parseDigits, parseMoment } from "@routewright/typescript-common-runtime/wire"
import { Faulty } from "../faulty.ts"
import { convert, Step, type Table } from "./table.ts"
import { fits, type Test } from "./tests.ts"

export interface Codec {
  decode(value: never): unknown
  encode(value: never): unknown
}

const UNENCODABLE = "could not be encoded"

/** A step that converts the values which `takes` accepts. `message` is reported if `change` throws. */
function conversion<Value>(
  takes: (value: unknown) => unknown,
  change: (value: Value) => unknown,
  message = UNENCODABLE,
): Step {
  const attempt = (value: Value) => {
    try {
      return change(value)
    } catch (cause) {
      throw cause instanceof Faulty ? cause : new Faulty([{ path: [], message }], cause)
    }
  }
  return new Step((slot) => {
    if (!slot.convert && takes(slot.value)) slot.convert = attempt
  })
}

const isText = (value: unknown) => typeof value === "string"
const isBigInt = (value: unknown) => typeof value === "bigint"
const isDate = (value: unknown) => value instanceof Date

export const toDate: Step = /* @__PURE__ */ new Step((slot) => {
  const date = !slot.convert && dateIn(slot.value)
  if (date) slot.convert = () => date
})

export const toBigInt: Step = /* @__PURE__ */ conversion(
  (value) => isBigInt(value) || Number.isSafeInteger(value),
  BigInt,
)

export const digitsToBigInt: Step = /* @__PURE__ */ conversion(
  isText,
  parseDigits,
  "must be the digits of an integer",
)

/**
 * A body is parsed exactly if any part of it needs a bigint. This turns its other large integers back into
 * numbers.
 */
export const toNumber: Step = /* @__PURE__ */ new Step((slot) => {
  slot.round = Number
})

export const fromDate: Step = /* @__PURE__ */ conversion(isDate, (date: Date) => date.toISOString())

export const dayFromDate: Step = /* @__PURE__ */ conversion(isDate, dayOf)

export const digitsFromBigInt: Step = /* @__PURE__ */ conversion(isBigInt, String)

/** Writes a Date in a spelling that fits a pattern or an enum, such as one without milliseconds. */
export function fromDateFitting(test: Test): Step {
  return conversion(isDate, (date: Date) => {
    const usual = date.toISOString()
    return [usual, ...otherSpellings(date)].find((text) => fits(text, test)) ?? usual
  })
}

/** The codec gets what fits `test`, after `inner` has converted its parts. */
export function decodeWith(codec: Codec, test: Test, inner?: Table): Step {
  const takes = (value: unknown) => value !== null && fits(value, test)
  return conversion(
    takes,
    (value) => codec.decode(convert(value, inner) as never),
    "is not valid for its type",
  )
}

/** `inner` converts the parts of what the codec gives. */
export function encodeWith(codec: Codec, inner?: Table): Step {
  return conversion(
    (value) => value !== null,
    (value: never) => {
      const encoded = codec.encode(value)
      if (encoded === undefined) throw new TypeError("The codec gave undefined.")
      return convert(encoded, inner)
    },
  )
}

/** Undefined unless it is the text of a day or a moment that exists. `Date` would take 30 February. */
function dateIn(value: unknown): Date | undefined {
  if (typeof value !== "string") return undefined
  try {
    const day = value.slice(0, 10)
    const exists = Number(day.slice(8)) < 29 || dayOf(parseMoment(day)) === day
    return exists ? parseMoment(value) : undefined
  } catch {
    return undefined
  }
}

/** For a `Test`: the format `date`. */
export function isDay(text: string): boolean {
  return text.length === 10 && dateIn(text) !== undefined
}

/** For a `Test`: `date-time`, whose zone may be short or left out. */
export function isMoment(text: string): boolean {
  return /^.{10}t([01]|2[0-3])/i.test(text) && dateIn(text) !== undefined
}

/** For a `Test`: `date-time` exactly as RFC 3339 has it. */
export function isZonedMoment(text: string): boolean {
  return isMoment(text) && /(z|[+-]\d\d:\d\d)$/i.test(text)
}
