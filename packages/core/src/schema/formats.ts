import { FORMATS, isFormat } from "@routewright/typescript-common-runtime/schema"
import type { Schema } from "./model.ts"

export const NUMBER_FORMATS: ReadonlySet<string> = new Set(["int32", "int64", "float", "double"])

/** The formats of a string that a description can name and that have an effect. */
export const STRING_FORMATS: readonly string[] = [
  "binary",
  ...Object.keys(FORMATS).filter((name) => !/^(iso|loose)-|-digits$/.test(name)),
]

/** These say how to show a value, and refuse none. */
const PRESENTATIONS = new Set(["password", "html", "commonmark"])

/** Whether all that a format asks of a value is checked. */
export function isKnownFormat(format: string): boolean {
  return format === "binary" || isFormat(format) || NUMBER_FORMATS.has(format) || PRESENTATIONS.has(format)
}

/** The keywords of a schema that are not enforced, as text such as `format: iri`. Undefined if all are. */
export function doubtOf({ ignored, declaredFormat }: Schema): string | undefined {
  return (
    ignored ?? (declaredFormat && !isKnownFormat(declaredFormat) ? `format: ${declaredFormat}` : undefined)
  )
}
