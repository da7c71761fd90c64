export const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace"
export const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/"
export const XSI_NAMESPACE = "http://www.w3.org/2001/XMLSchema-instance"

const START = String.raw`A-Z_a-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u1fff\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff`
const LATER = String.raw`\u0300-\u036f${START}\d.\u00b7-`
const ESCAPE = /_x([\dA-F]{4})_/g
const NEEDS_ESCAPE = new RegExp(`^[^${START}]|[^${LATER}]|_(?=x[\\dA-F]{4})|^x(?=mlns$)`, "g")
/** Stands for the empty key. */
const EMPTY = "_x_"

/** Any key as an XML name. A character that cannot stand in one is written as `_x0020_`, as SQL/XML does. */
export function escapeName(key: string): string {
  if (key === "") return EMPTY
  if (key === EMPTY) return "_x005F_x_"
  return key.replace(NEEDS_ESCAPE, (unit) => `_x${hexOf(unit)}_`)
}

export function unescapeName(name: string): string {
  if (!name.includes("_x")) return name
  return name === EMPTY ? "" : name.replace(ESCAPE, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
}

function hexOf(unit: string): string {
  return unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")
}
