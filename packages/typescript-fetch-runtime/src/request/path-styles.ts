import {
  delimiterOf,
  escapeAscii,
  flatten,
  formatContent,
  formatScalar,
  membersOf,
  percentEncode,
  type Serialization,
  type Serializations,
  serializationOf,
} from "@routewright/typescript-common-runtime/wire"
import type { Operation } from "../descriptor.ts"
import { asSegment, escapeLiteral, variableIn } from "./path.ts"

type Values = ReadonlyMap<string, unknown>

export function formatStyledPath({ path, styles }: Operation, values: Values): string {
  return path
    .split(/\/(?![^{}]*\})/)
    .map((segment) => formatSegment(segment, values, styles?.params))
    .join("/")
}

function formatSegment(segment: string, values: Values, styles?: Serializations): string {
  // Literal text and the names of variables alternate.
  const pieces = segment.split(/\{([^{}]+)\}/)
  const [, first] = pieces
  if (first === undefined) return escapeLiteral(segment)
  // In `{name}.{extension}`, a dot in either value must not pass for the one between them.
  const between = pieces.filter((_, index) => index % 2 === 0).slice(1, -1)
  const texts = pieces.map((piece, index) => {
    if (index % 2 === 0) return escapeLiteral(piece)
    const name = nameOf(piece, values)
    const text = formatVariable(
      name,
      variableIn(name, values),
      serializationOf(styles, name),
      between.join(""),
    )
    return name === piece ? text : text.replaceAll("%2F", "/")
  })
  const text = texts.join("")
  if (!text.includes("/")) return asSegment(nameOf(first, values), text)
  return text.replace(/[^/]+/g, (step) => asSegment(nameOf(first, values), step, " between slashes"))
}

/** `{key+}` is the variable `key`, and spans segments. */
function nameOf(variable: string, values: Values): string {
  return values.has(variable) ? variable : variable.replace(/\+$/, "")
}

function formatVariable(name: string, given: unknown, how: Serialization, delimiters: string): string {
  const { style, explode, contentType } = how
  const value = contentType === undefined ? given : formatContent(given, contentType)
  const isComposite = typeof value === "object" && value !== null
  const taken = style === "label" && isComposite ? `${delimiters}.` : delimiters
  const escaped = (text: string) =>
    percentEncode(text).replace(/[-._~]/g, (mark) => (taken.includes(mark) ? escapeAscii(mark) : mark))

  const hasOwnNames = explode && isComposite && !Array.isArray(value)
  const items = hasOwnNames
    ? membersOf(value).map(([key, member]) => `${escaped(key)}=${escaped(formatScalar(member))}`)
    : flatten(value).map(escaped)

  if (style === "label") return `.${items.join(explode ? "." : ",")}`
  if (style !== "matrix") return joinItems(name, items, style)
  if (hasOwnNames) return `;${items.join(";")}`
  const fields = explode ? items : [items.join(",")]
  return fields.map((text) => `;${percentEncode(name)}${text && `=${text}`}`).join("")
}

/** Swagger 2.0 has other delimiters than the comma in paths. Readers split on those even when they are escaped. */
function joinItems(name: string, items: readonly string[], style: Serialization["style"]): string {
  const delimiter = encodeURI(delimiterOf(style))
  if (items.some((item) => item.includes(delimiter))) {
    throw new TypeError(`an item of ${name} holds the separator of the ${style} style`)
  }
  return items.join(delimiter)
}
