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

// URL parsers resolve these even when they are escaped.
const DOTS = /^(\.|%2e){1,2}$/i

/** Fills in a path's variables so that no value can lead to another path. */
export function formatPath(template: string, params: object = {}, styles?: Serializations): string {
  const values = new Map(membersOf(params))
  return template
    .split(/\/(?![^{}]*\})/)
    .map((segment) => formatSegment(segment, values, styles))
    .join("/")
}

function formatSegment(segment: string, values: Map<string, unknown>, styles?: Serializations): string {
  // Literal text and the names of variables alternate.
  const pieces = segment.split(/\{([^{}]+)\}/)
  if (pieces.length === 1) return escapeLiteral(segment)
  // In `{name}.{extension}`, a dot in either value must not pass for the one between them.
  const between = pieces.filter((_, index) => index % 2 === 0).slice(1, -1)

  const text = pieces
    .map((piece, index) => {
      if (index % 2 === 0) return escapeLiteral(piece)
      const name = nameOf(piece, values)
      if (!values.has(name)) throw new TypeError(`params.${name} is missing`)
      const text = formatVariable(name, values.get(name), serializationOf(styles, name), between.join(""))
      return name === piece ? text : text.replaceAll("%2F", "/")
    })
    .join("")
  if (text === "" || text.split("/").some((it) => DOTS.test(it))) {
    const name = nameOf(pieces[1] ?? "", values)
    throw new TypeError(
      `params.${name} is empty or only dots${text.includes("/") ? " between slashes" : ""}, which would change the path`,
    )
  }
  return text
}

/** `{key+}` is the variable `key`, and spans segments. */
function nameOf(variable: string, values: Map<string, unknown>): string {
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

/** Escapes that the description has made itself are kept. */
function escapeLiteral(text: string): string {
  return encodeURI(text)
    .replace(/[?#]/g, escapeAscii)
    .replace(/%25(?=[\da-f]{2})/gi, "%")
}
