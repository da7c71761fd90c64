export type Style =
  | "simple"
  | "label"
  | "matrix"
  | "form"
  | "spaceDelimited"
  | "pipeDelimited"
  | "tabDelimited"
  | "deepObject"
  | "cookie"

export function defaultStyle(place: "path" | "query" | "querystring" | "header" | "cookie"): Style {
  return place === "path" || place === "header" ? "simple" : "form"
}

export type Delimiter = "," | " " | "|" | "\t"

const DELIMITERS: Partial<Record<Style, Delimiter>> = {
  spaceDelimited: " ",
  pipeDelimited: "|",
  tabDelimited: "\t",
}

/** What stands between the items of an unexploded list. Swagger 2.0 has these styles in paths and headers too. */
export function delimiterOf(style: Style = "simple"): Delimiter {
  return DELIMITERS[style] ?? ","
}

export function defaultExplode(style: Style): boolean {
  return style === "form" || style === "cookie"
}

/** How a parameter, a response header or a form field is written. Whatever is absent is the default. */
export interface Serialization {
  readonly style?: Style
  readonly explode?: boolean
  /** The media type of the value: a parameter's `content`, or the `contentType` of a form field. */
  readonly contentType?: string
  /** A list is one field that holds all of it, and not a field for each item. */
  readonly onePart?: boolean
  readonly allowEmptyValue?: boolean
  readonly allowReserved?: boolean
  /** The parameter is the whole query string, written as `contentType`. */
  readonly querystring?: boolean
  /** The fields of a `querystring` that is a form. */
  readonly encoding?: Serializations
}

/** By name; only those that depart from the default are listed. */
export type Serializations = Readonly<Record<string, Serialization>>
