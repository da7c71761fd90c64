import {
  delimiterOf,
  escapeAscii,
  flatten,
  formatContent,
  formatScalar,
  membersOf,
  percentEncode,
  type Serialization,
  serializationOf,
} from "@routewright/typescript-common-runtime/wire"
import type { SegmentWriter } from "../call.ts"
import { escapeLiteral, variableIn } from "./path.ts"

export const formatStyledSegment: SegmentWriter = (segment, values, styles) => {
  // Literal text and the names of variables alternate.
  const pieces = segment.split(/\{([^{}]+)\}/)
  // In `{name}.{extension}`, a dot in either value must not pass for the one between them.
  const between = pieces.filter((_, index) => index % 2 === 0).slice(1, -1)
  const texts = pieces.map((piece, index) => {
    if (index % 2 === 0) return escapeLiteral(piece)
    // `{key+}` is the variable `key`, and spans segments.
    const name = values.has(piece) ? piece : piece.replace(/\+$/, "")
    const text = formatVariable(
      name,
      variableIn(name, values),
      serializationOf(styles, name),
      between.join(""),
    )
    return name === piece ? text : text.replaceAll("%2F", "/")
  })
  return texts.join("")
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
