// What only some security schemes need.
import { joinPairs, percentEncode } from "@routewright/typescript-common-runtime/wire"
import type { Call, Carrier } from "../call.ts"
import type { BasicCredential } from "../types.ts"
import { baseUrlOf, resolve } from "./base-url.ts"
import { addQuery } from "./build.ts"
import { addCookie, setHeader } from "./headers.ts"
import { whileBuilding } from "./refusal.ts"

// Servers decode cookies, so `%` is escaped along with what RFC 6265 forbids. The rest of a key stays as it is.
const BEYOND_A_COOKIE = /[^!#$&-+\--:<-[\]-~]/gu

export const inQuery: Carrier = ({ url }, name, text, stale) => {
  const pairOf = (key: string) => joinPairs([[name, percentEncode(key)]])
  if (stale === undefined) addQuery(url, [pairOf(text)])
  else url.search = replacePair(url.search.slice(1), "&", pairOf(stale), pairOf(text))
}

export const inCookie: Carrier = ({ headers }, name, text, stale) => {
  const escaped = (key: string) => key.replace(BEYOND_A_COOKIE, percentEncode)
  const cookies = headers.get("cookie")
  if (stale === undefined) addCookie(headers, name, escaped(text))
  else if (cookies)
    setHeader(
      headers,
      "cookie",
      replacePair(cookies, "; ", `${name}=${escaped(stale)}`, `${name}=${escaped(text)}`),
    )
}

function replacePair(pairs: string, separator: string, stale: string, fresh: string): string {
  return pairs
    .split(separator)
    .map((it) => (it === stale ? fresh : it))
    .join(separator)
}

export function formatBasic({ username, password }: BasicCredential): string {
  return btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)))
}

/** A sender has no server for a relative one to start from, and must not take the receiver for that. */
export function tokenUrlOf(call: Call, scheme: string): string | undefined {
  const { tokenUrls = {} } = call.api
  const written = Object.hasOwn(tokenUrls, scheme) ? tokenUrls[scheme] : undefined
  if (written === undefined) return undefined
  const absolute = resolve(written, undefined)
  if (absolute || call.receiver) return absolute?.href
  return resolve(written, whileBuilding(call.operationId, () => baseUrlOf(call)).href)?.href
}
