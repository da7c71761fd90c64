// Converts ordinary dates to and from text with arithmetic, several times faster than `Date`'s own methods.
// Each function gives undefined for anything unusual, and its caller then takes the general way.

import { lastDayOf } from "./time-formats.ts"

const MINUTE = 60_000
const MINUTES_IN_DAY = 1440
const DAY = 86_400_000
const YEAR_0 = Date.parse("0000-01-01T00:00:00Z")
const YEAR_10000 = Date.parse("+010000-01-01T00:00:00Z")

// The arithmetic counts years from 1 March, so that a leap day ends its year. It starts in the year -400,
// so that no count is negative.
const YEARS_BEFORE_0 = 400
const DAYS_BEFORE_1970 = 865_565
const DAYS_IN_400_YEARS = 146_097

const [PLUS, DASH, DOT, ZERO, COLON, LETTER_T, LETTER_Z] = [0x2b, 0x2d, 0x2e, 0x30, 0x3a, 0x54, 0x5a]

const SHORTEST = "2000-01-01T00:00:00Z".length
/** What a wrong character counts as. It puts any field out of its range. */
const INVALID = 10_000

const { getTime, toJSON, toISOString } = Date.prototype
/** Some programs replace these methods to change how every date is written. */
const areBuiltIn = [getTime, toJSON, toISOString].every((it) => String(it).includes("[native code]"))

/** What `date.toJSON()` gives, for a year of four digits. It is always a valid `date-time`. */
export function formatUsualDate(date: Date): string | undefined {
  if (!areBuiltIn || date.toJSON !== toJSON || date.toISOString !== toISOString) return undefined
  const time = getTime.call(date)
  if (!(time >= YEAR_0 && time < YEAR_10000)) return undefined

  const daysSince1970 = Math.floor(time / DAY)
  const days = (daysSince1970 + DAYS_BEFORE_1970) | 0
  // This estimate is right, or one too low.
  let years = Math.floor((days * 400) / DAYS_IN_400_YEARS) | 0
  if (daysInYears(years + 1) <= days) years++
  const dayOfYear = days - daysInYears(years)
  const months = quotient(5 * dayOfYear + 2, 153)

  const year = years - YEARS_BEFORE_0 + (months < 10 ? 0 : 1)
  const month = months < 10 ? months + 3 : months - 9
  const day = dayOfYear - daysInMonths(months) + 1
  const timeOfDay = (time - daysSince1970 * DAY) | 0
  const hour = quotient(timeOfDay, 60 * MINUTE)
  const minute = quotient(timeOfDay, MINUTE) % 60
  const second = quotient(timeOfDay, 1000) % 60
  const millisecond = timeOfDay % 1000

  // One call makes a flat string. Joined pieces would have to be copied again by `JSON.stringify`.
  // biome-ignore format: a line for each part of the text
  return String.fromCharCode(
    ZERO + quotient(year, 1000), ZERO + (quotient(year, 100) % 10), tens(year % 100), ones(year), DASH,
    tens(month), ones(month), DASH,
    tens(day), ones(day), LETTER_T,
    tens(hour), ones(hour), COLON,
    tens(minute), ones(minute), COLON,
    tens(second), ones(second), DOT,
    ZERO + quotient(millisecond, 100), tens(millisecond % 100), ones(millisecond), LETTER_Z,
  )
}

/**
 * Checks a `date-time` and converts it in one pass, unless it has a leap second or a small letter. Digits
 * beyond the milliseconds are cut off.
 */
export function parseUsualDate(text: string): Date | undefined {
  if (text.length < SHORTEST) return undefined
  const hasSeparators =
    text.charCodeAt(4) === DASH &&
    text.charCodeAt(7) === DASH &&
    text.charCodeAt(10) === LETTER_T &&
    text.charCodeAt(16) === COLON
  const year = pairAt(text, 0) * 100 + pairAt(text, 2)
  const month = pairAt(text, 5)
  const day = pairAt(text, 8)
  const minutes = minutesAt(text, 11)
  const second = pairAt(text, 17)
  const isInRange =
    year < INVALID && day >= 1 && day <= lastDayOf(year, month) && minutes < MINUTES_IN_DAY && second < 60
  if (!hasSeparators || !isInRange) return undefined

  let zone = 19
  let millisecond = 0
  if (text.charCodeAt(zone) === DOT) {
    for (let weight = 100; ++zone < text.length; weight = quotient(weight, 10)) {
      const digit = digitAt(text, zone)
      if (digit === INVALID) break
      millisecond += digit * weight
    }
    if (zone === 20) return undefined
  }
  const offset = offsetAt(text, zone)
  if (Math.abs(offset) >= MINUTES_IN_DAY) return undefined

  const years = year + YEARS_BEFORE_0 - (month > 2 ? 0 : 1)
  const days = daysInYears(years) + daysInMonths((month + 9) % 12) + day - 1 - DAYS_BEFORE_1970
  return new Date(days * DAY + (minutes - offset) * MINUTE + second * 1000 + millisecond)
}

/** The minutes of the zone that ends the text. */
function offsetAt(text: string, at: number): number {
  const first = text.charCodeAt(at)
  if (first === LETTER_Z && text.length === at + 1) return 0
  if (text.length !== at + 6) return INVALID
  return first === PLUS ? minutesAt(text, at + 1) : first === DASH ? -minutesAt(text, at + 1) : INVALID
}

/** Reads `hh:mm`. */
function minutesAt(text: string, at: number): number {
  const minute = pairAt(text, at + 3)
  return text.charCodeAt(at + 2) === COLON && minute < 60 ? pairAt(text, at) * 60 + minute : INVALID
}

function pairAt(text: string, at: number): number {
  return digitAt(text, at) * 10 + digitAt(text, at + 1)
}

function digitAt(text: string, at: number): number {
  const digit = text.charCodeAt(at) - ZERO
  return digit >= 0 && digit <= 9 ? digit : INVALID
}

const quotient = (dividend: number, divisor: number): number => (dividend / divisor) | 0

const daysInYears = (years: number): number =>
  years * 365 + (years >> 2) - quotient(years, 100) + quotient(years, 400)

/** From March on, every five months have 153 days. */
const daysInMonths = (months: number): number => quotient(153 * months + 2, 5)

const tens = (pair: number): number => ZERO + quotient(pair, 10)
const ones = (number: number): number => ZERO + (number % 10)
