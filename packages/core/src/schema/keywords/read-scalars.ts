import { isFormat } from "@routewright/typescript-common-runtime/schema"
import { suggest } from "../../diagnostics/suggest.ts"
import { isKnownFormat, NUMBER_FORMATS, STRING_FORMATS } from "../formats.ts"
import { formatMeant } from "../idioms/formats.ts"
import { digitsFormatOf, withRangeOfFormat } from "../idioms/ranges.ts"
import type { Bound, NumberSchema, Schema } from "../model.ts"
import { nameOf } from "../naming.ts"
import { readPattern } from "./patterns.ts"
import { type RawSchema, words } from "./raw-schema.ts"

/**
 * Real formats that we do not check. They resemble checked ones, but must not be reported as misspellings.
 */
const OTHER_FORMATS = words(`iri iri-reference idn-email idn-hostname uri-template base64url char
  int8 int16 uint8 uint16 uint32 uint64 int128 uint128 ulid cuid float16 float32 float64`)

export function readString(raw: RawSchema): Schema {
  const isBase64 = raw.source.checksBase64 && raw.fields.contentEncoding === "base64"
  const declaredFormat = raw.text("format") ?? (isBase64 ? "byte" : undefined)
  const minLength = raw.count("minLength") || undefined
  const maxLength = raw.count("maxLength")
  if (declaredFormat === "binary") {
    if (raw.fields.pattern) {
      raw.warn("binary-constraint", "pattern", "`pattern` is not enforced on binary data.")
      raw.ignore("pattern")
    }
    return { kind: "binary", minLength, maxLength, declaredFormat }
  }
  const source = raw.text("pattern")
  const pattern = source ? readPattern(source, raw, "pattern") : undefined
  const format = declaredFormat && (digitsFormatOf(declaredFormat, raw) ?? formatMeant(declaredFormat, raw))
  const isChecked = format !== undefined && isFormat(format)
  if (format && !isChecked) checkSpelling(format, STRING_FORMATS, raw)
  return {
    kind: "string",
    minLength,
    maxLength,
    patterns: pattern && [pattern],
    formats: isChecked ? [format] : undefined,
    declaredFormat,
  }
}

export function readNumber(raw: RawSchema, integer: boolean): NumberSchema {
  const divisor = raw.number("multipleOf")
  if (divisor !== undefined && divisor <= 0) {
    raw.invalid("multipleOf", "`multipleOf` must be more than 0, so it is ignored.")
    raw.ignore("multipleOf")
  }
  const declaredFormat = typeof raw.fields.format === "string" ? raw.fields.format : undefined
  if (declaredFormat) checkSpelling(declaredFormat, NUMBER_FORMATS, raw)
  const schema: NumberSchema = {
    kind: "number",
    integer,
    multipleOf: divisor !== undefined && divisor > 0 ? [divisor] : undefined,
    format: declaredFormat === "int32" ? "int32" : undefined,
    declaredFormat,
  }
  readBound(raw, schema, "minimum", "exclusiveMinimum")
  readBound(raw, schema, "maximum", "exclusiveMaximum")
  const { mapped } = raw.source
  if (mapped.size > 0 && (mapped.has(declaredFormat ?? "") || mapped.has(nameOf(raw.location))))
    schema.isMapped = true
  return withRangeOfFormat(schema, raw)
}

/** In 3.0 the exclusive keyword is a flag on the bound; from 3.1 it is a bound of its own. */
function readBound(raw: RawSchema, into: NumberSchema, inclusive: Bound, exclusive: Bound): void {
  function read(keyword: Bound, bound: Bound): void {
    into[bound] = raw.number(keyword)
    const exact = raw.exact(keyword)
    if (typeof exact === "bigint") into.exactBounds = { ...into.exactBounds, [bound]: exact }
  }
  const flag = raw.fields[exclusive]
  read(inclusive, flag === true ? exclusive : inclusive)
  if (typeof flag !== "boolean") read(exclusive, exclusive)
}

function checkSpelling(format: string, candidates: Iterable<string>, raw: RawSchema): void {
  const isKnown = isKnownFormat(format) || OTHER_FORMATS.has(format)
  if (isKnown || raw.source.mapped.has(format) || !suggest(format, candidates)) return
  // `u-int64` resembles `int64`, which is checked, but it means `uint64`.
  const meant = suggest(format, [...candidates, ...OTHER_FORMATS])
  const message = `The format \`${format}\` is not known, so it is not checked.`
  raw.hint("unknown-format", "format", message, `Did you mean \`${meant}\`?`)
}
