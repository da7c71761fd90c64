// RFC 3339, section 5.6 and appendix A.

import { withFullZone } from "../../wire/conversions.ts"

const DATE = /^(\d{4})-(\d\d)-(\d\d)$/
const TIME = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:[Zz]|([+-])([01]\d|2[0-3]):([0-5]\d))$/
const DURATION_DATE = String.raw`(?:\d+D|\d+M(?:\d+D)?|\d+Y(?:\d+M(?:\d+D)?)?)`
const DURATION_TIME = String.raw`T(?:\d+S|\d+M(?:\d+S)?|\d+H(?:\d+M(?:\d+S)?)?)`
const DURATION = new RegExp(String.raw`^P(?:${DURATION_DATE}(?:${DURATION_TIME})?|${DURATION_TIME}|\d+W)$`)
// ISO 8601: any parts, in order, and a fraction in the last. A sign is that of XML Schema, Java and .NET.
const isoParts = (units: string) =>
  [...units].map((unit) => String.raw`(?:\d+(?:[.,]\d+(?=.$))?${unit})?`).join("")
const ISO_DURATION = new RegExp(`^-?P(?!$)${isoParts("YMWD")}(?:T(?!$)${isoParts("HMS")})?$`)

// Replies are full of these. One test with no captures takes all but leap days and leap seconds.
const USUAL_DAY = String.raw`^\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)`
const CLOCK = String.raw`(?:[01]\d|2[0-3]):[0-5]\d`
const USUAL_DATE = new RegExp(`${USUAL_DAY}$`)
const USUAL_DATE_TIME = new RegExp(String.raw`${USUAL_DAY}T${CLOCK}:[0-5]\d(?:\.\d+)?(?:Z|[+-]${CLOCK})$`)

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
const MINUTES_IN_DAY = 24 * 60

export function isDate(text: string): boolean {
  if (USUAL_DATE.test(text)) return true
  const match = DATE.exec(text)
  if (!match) return false
  const [year, month, day] = [Number(match[1]), Number(match[2]), Number(match[3])]
  return day >= 1 && day <= lastDayOf(year, month)
}

/** Zero for a month that does not exist. */
export function lastDayOf(year: number, month: number): number {
  const isLeapFebruary = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  return isLeapFebruary ? 29 : (DAYS_IN_MONTH[month - 1] ?? 0)
}

export function isTime(text: string): boolean {
  const match = TIME.exec(text)
  if (!match) return false
  if (match[3] !== "60") return true

  // A leap second can only end a day in UTC.
  const [, hour, minute, , sign, offsetHour = 0, offsetMinute = 0] = match
  const offset = (Number(offsetHour) * 60 + Number(offsetMinute)) * (sign === "-" ? -1 : 1)
  return (Number(hour) * 60 + Number(minute) - offset + 1) % MINUTES_IN_DAY === 0
}

export function isDateTime(text: string): boolean {
  if (USUAL_DATE_TIME.test(text)) return true
  return (text[10] === "T" || text[10] === "t") && isDate(text.slice(0, 10)) && isTime(text.slice(11))
}

export function isDuration(text: string): boolean {
  return DURATION.test(text)
}

/** A time whose zone may be short or left out. Without one its seconds may be too, as in `12:34`. */
export function isIsoTime(text: string): boolean {
  return isTime(withFullZone(text.length === 5 ? `${text}:00` : text))
}

/** A date and time whose zone may be short or left out. */
export function isIsoDateTime(text: string): boolean {
  return isDateTime(text) || isDateTime(withFullZone(text))
}

export function isIsoDuration(text: string): boolean {
  return ISO_DURATION.test(text)
}
