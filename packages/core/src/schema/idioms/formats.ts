import { ISO_FORMAT } from "../../loaders/typespec/formats.ts"
import { within } from "../../location.ts"
import type { RawSchema } from "../keywords/raw-schema.ts"

/**
 * For each strict format: the lenient one that accepts what programs really send, and what the strict one
 * refuses.
 */
const LENIENT_FORMATS = new Map<string, readonly [name: string, refused: string]>([
  ["date-time", ["iso-date-time", "times without a zone"]],
  ["time", ["iso-time", "times without a zone"]],
  ["duration", ["iso-duration", "some durations of ISO 8601, such as `PT1.5S`"]],
  ["uri", ["loose-uri", "brackets in the query"]],
  ["uri-reference", ["loose-uri-reference", "brackets in the query"]],
])

/** The format that a declared one is checked as. */
export function formatMeant(format: string, raw: RawSchema): string {
  const [lenient, refused] = LENIENT_FORMATS.get(format) ?? []
  if (lenient === undefined) return format
  if (raw.fields[ISO_FORMAT] === true) return lenient
  const message = `Here and elsewhere, the format \`${format}\` follows its RFC, which refuses ${refused}.`
  const remark = { message, once: format }
  return raw.source.idioms.follows("strict-format", within(raw.location, "format"), remark) ? lenient : format
}

/** The declared types, widened to integer and string for Kubernetes' `format: int-or-string`. */
export function typesMeant(
  declared: readonly string[] | undefined,
  raw: RawSchema,
): readonly string[] | undefined {
  if (raw.fields.format !== "int-or-string" || !declared) return declared
  const isHalf = declared.includes("string") !== declared.includes("integer") && !declared.includes("number")
  const follows = isHalf && raw.source.idioms.follows("int-or-string", within(raw.location, "format"))
  return follows ? [...new Set(["integer", "string", ...declared])] : declared
}
