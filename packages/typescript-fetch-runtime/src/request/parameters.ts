import {
  formatContent,
  formatForm,
  formatHeader,
  formatPairs,
  joinPairs,
  mediaKindOf,
  membersOf,
  percentEncode,
  type Serializations,
  serializationOf,
} from "@routewright/typescript-common-runtime/wire"
import type { AnyInput } from "../types.ts"

/** The pieces of a query string, to be joined with `&`. */
export function formatQuery(query: object = {}, styles?: Serializations): string[] {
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

export function addHeaders(target: Headers, headers: object = {}, styles?: Serializations): void {
  for (const [name, value] of membersOf(headers)) {
    const how = serializationOf(styles, name)
    if (value !== null || how.contentType) setHeader(target, name, formatHeader(value, how))
  }
}

/** The value that a call gives a header parameter such as Content-Type, which the client would else set itself. */
export function headerParameter({ headers = {} }: AnyInput, name: string): string | undefined {
  const value: unknown = Reflect.get(headers, name)
  return typeof value === "string" ? value : undefined
}

export function addCookies(target: Headers, cookies: object = {}, styles?: Serializations): void {
  for (const [name, value] of membersOf(cookies)) {
    const how = serializationOf(styles, name)
    const escaped = how.style === "cookie" ? String : percentEncode
    // An exploded object's keys come from the caller, so they are escaped as values are.
    for (const [key, text] of formatPairs(name, value, how, escaped)) {
      addCookie(target, key === name ? name : escaped(key), text)
    }
  }
}

export function addCookie(target: Headers, name: string, text: string): void {
  if (/[;=]/.test(name) || text.includes(";")) {
    throw new TypeError(`the cookie ${name} holds a character that would end it`)
  }
  setHeader(target, "cookie", [target.get("cookie"), `${name}=${text}`].filter(Boolean).join("; "))
}

export function setHeader(target: Headers, name: string, text: string): void {
  try {
    target.set(name, text)
  } catch {
    // The original error quotes the value, which may be a credential.
    throw new TypeError(`the header ${name} holds a line break or a character beyond Latin-1`)
  }
}

/** Later sources replace earlier ones. */
export function mergeHeaders(target: Headers, source: RequestInit["headers"]): void {
  let added: Headers
  try {
    added = new Headers(source)
  } catch {
    throw new TypeError("options.headers holds a name or value that HTTP does not allow")
  }
  added.forEach((text, name) => {
    target.set(name, text)
  })
}
