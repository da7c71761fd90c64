// Between text and a Date or a bigint. Schemas and a client's table of conversions both convert with these.

const MOMENT = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d):(\d\d)(?:\.(\d+))?(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/i
const ISO_ZONE = /(?:[Zz]|([+-]\d\d)(?::?(\d\d))?)$/
const DIGITS = /^-?\d{1,1000}$/
/** 23:59, in milliseconds. */
const WIDEST_OFFSET = 86_340_000

/** Throws for other text. `new Date` would read a time with no zone as local, and refuse a leap second. */
export function parseMoment(text: string): Date {
  const [, day, time = "00:00", second = "00", fraction = "", hours = "+00", minutes = "00"] =
    MOMENT.exec(text) ?? []
  const seconds = second === "60" ? "59.999" : `${second}.${`${fraction}000`.slice(0, 3)}`
  const date = new Date(`${day}T${time}:${seconds}${hours}:${minutes}`)
  if (!day || Number.isNaN(+date)) throw new RangeError("The text is not a date.")
  return date
}

/** Spells `+01` and `+0100` as RFC 3339 does, and takes a time with no zone for UTC. */
export function withFullZone(text: string): string {
  const [zone, hours, minutes = "00"] = ISO_ZONE.exec(text.slice(-6)) ?? []
  if (zone === undefined) return `${text}Z`
  return hours === undefined ? text : `${text.slice(0, -zone.length)}${hours}:${minutes}`
}

export function dayOf(date: Date): string {
  return date.toISOString().replace(/T.*/, "")
}

/** Other spellings of the same moment, for a pattern or an enum that allows no milliseconds, or no time. */
export function otherSpellings(date: Date): string[] {
  const text = date.toISOString()
  const year = date.getUTCFullYear()
  // Just outside the four-digit years, a moment can still be written with the widest zone offset.
  if (year === 10_000) return [new Date(+date - WIDEST_OFFSET).toISOString().replace("Z", "-23:59")]
  if (year === -1) return [new Date(+date + WIDEST_OFFSET).toISOString().replace("Z", "+23:59")]
  return [text.replace(".000Z", "Z"), text.replace("T00:00:00.000Z", "")].filter((it) => it !== text)
}

/** Throws for text that is not an integer. */
export function parseDigits(text: string): bigint {
  if (!DIGITS.test(text)) throw new RangeError("The text is not an integer.")
  return BigInt(text)
}
