import {
  isEmail,
  isHostname,
  isIpv4,
  isIpv6,
  isUri,
  isUriReference,
  withoutQueryBrackets,
} from "./address-formats.ts"
import {
  isDate,
  isDateTime,
  isDuration,
  isIsoDateTime,
  isIsoDuration,
  isIsoTime,
  isTime,
} from "./time-formats.ts"

export type Format =
  | "byte"
  | "date"
  | "date-time"
  | "duration"
  | "email"
  | "hostname"
  | "int64-digits"
  | "ipv4"
  | "ipv6"
  | "iso-date-time"
  | "iso-duration"
  | "iso-time"
  | "loose-uri"
  | "loose-uri-reference"
  | "time"
  | "uint64-digits"
  | "uri"
  | "uri-reference"
  | "uuid"

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i
const BASE64 = /^[a-z\d+/]*={0,2}$/i

export const FORMATS: Readonly<Record<Format, (text: string) => boolean>> = {
  byte: (text) => text.length % 4 === 0 && BASE64.test(text),
  date: isDate,
  "date-time": isDateTime,
  duration: isDuration,
  email: isEmail,
  hostname: isHostname,
  "int64-digits": (text) => isDigits(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text),
  ipv4: isIpv4,
  ipv6: isIpv6,
  "iso-date-time": isIsoDateTime,
  "iso-duration": isIsoDuration,
  "iso-time": isIsoTime,
  "loose-uri": (text) => isUri(text) || isUri(withoutQueryBrackets(text)),
  "loose-uri-reference": (text) => isUriReference(withoutQueryBrackets(text)),
  time: isTime,
  "uint64-digits": (text) => isDigits(text) && BigInt.asUintN(64, BigInt(text)) === BigInt(text),
  uri: isUri,
  "uri-reference": isUriReference,
  uuid: (text) => UUID.test(text),
}

/** Longer text could only be out of range, and would be slow to read as a number. */
function isDigits(text: string): boolean {
  return /^-?0{0,100}\d{1,20}$/.test(text)
}

export function isFormat(name: string): name is Format {
  return Object.hasOwn(FORMATS, name)
}

/** The name that a description has for a format, also for one of its variants. */
export function declaredNameOf(format: string): string {
  return format.replace(/^(?:iso|loose)-|-digits$/, "")
}
