import {
  formatContent,
  formatForm,
  formatPairs,
  formatScalar,
  joinPairs,
  mediaKindOf,
  membersOf,
  percentEncode,
  type Serializations,
  serializationOf,
} from "@routewright/typescript-common-runtime/wire"
import type { Call } from "../call.ts"
import { addCookie, setHeader } from "./headers.ts"

/** The pieces of a query string, to be joined with `&`. */
export function formatStyledQuery(query: object, styles?: Serializations): string[] {
  return membersOf(query).map(([name, value]) => {
    const how = serializationOf(styles, name)
    if (!how.querystring) {
      return joinPairs(formatPairs(name, value, how, how.allowReserved ? keepReserved : percentEncode))
    }
    const { contentType = "text/plain", encoding } = how
    return mediaKindOf(contentType) === "form"
      ? formatForm(Object(value), encoding)
      : percentEncode(formatContent(value, contentType))
  })
}

/** Leaves alone the reserved characters that mean nothing in a query, and escapes that are already there. */
function keepReserved(text: string): string {
  return percentEncode(text).replace(
    /%(3A|2F|3F|40|21|24|28|29|2A|2C|3B|25(?=[\dA-Fa-f]{2}))/g,
    decodeURIComponent,
  )
}

export function addHeaders({ operation, abilities }: Call, target: Headers, headers: object): void {
  const { formatHeader = formatScalar } = abilities
  for (const [name, value] of membersOf(headers)) {
    const how = serializationOf(operation.styles?.headers, name)
    if (value !== null || how.contentType) setHeader(target, name, formatHeader(value, how))
  }
}

export function addCookies(target: Headers, cookies: object, styles?: Serializations): void {
  for (const [name, value] of membersOf(cookies)) {
    const how = serializationOf(styles, name)
    const escaped = how.style === "cookie" ? String : percentEncode
    // An exploded object's keys come from the caller, so they are escaped as values are.
    for (const [key, text] of formatPairs(name, value, how, escaped)) {
      addCookie(target, key === name ? name : escaped(key), text)
    }
  }
}
