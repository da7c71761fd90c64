import { stringify } from "./json.ts"
import { mediaKindOf } from "./media-types.ts"
import { formatScalar, isBlob, sentValueOf } from "./scalars.ts"
import { defaultExplode, delimiterOf, type Serialization } from "./styles.ts"

export type Pair = readonly [name: string, text: string]

type Escape = (text: string) => string

/** Escapes all but the characters that RFC 3986 calls unreserved. */
export function percentEncode(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, escapeAscii)
}

export function escapeAscii(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`
}

/** An object's properties as `JSON.stringify` would see them: without undefined ones and functions. */
export function membersOf(value: object): [string, unknown][] {
  return Object.entries(sentValueOf(value) ?? {})
    .map(([name, member]): [string, unknown] => [name, sentValueOf(member)])
    .filter(([, member]) => member !== undefined && typeof member !== "function")
}

/** A value as the text of a media type. Of a list of types, the first counts. */
export function formatContent(value: unknown, contentType: string): string {
  const [first = ""] = contentType.split(",")
  return mediaKindOf(first) === "json" ? stringify(value) : formatScalar(value)
}

/** The items of a list, or an object's names and values in turn. */
export function flatten(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [formatScalar(value)]
  return (Array.isArray(value) ? value : membersOf(value).flat()).map(formatScalar)
}

/** A value in a style of queries, cookies and forms. Throws where the style cannot carry it. */
export function formatPairs(name: string, value: unknown, how: Serialization, escaped: Escape): Pair[] {
  const { style = "form", explode = defaultExplode(style), contentType } = how
  const pair = (key: string, item: unknown): Pair => [key, escaped(formatScalar(item))]
  if (value === undefined) return []
  if (contentType !== undefined) return [pair(name, formatContent(value, contentType))]
  if (value === null) return []
  if (typeof value !== "object") return [pair(name, value)]
  if (style === "deepObject") return leavesOf(name, value).map(([key, leaf]) => pair(key, leaf))
  if (explode) {
    const members = Array.isArray(value) ? [[name, value] as const] : membersOf(value)
    return members.flatMap(([key, member]) => [member].flat().map((item) => pair(key, item)))
  }

  const items = flatten(value)
  const separator = delimiterOf(style)
  if (separator === ",") return [[name, items.map(escaped).join(",")]]
  // Readers split on these separators even if they are escaped, so no item can contain one.
  if (items.some((item) => item.includes(separator))) {
    throw new TypeError(`an item of ${name} holds the separator of the ${style} style`)
  }
  return [pair(name, items.join(separator))]
}

export function joinPairs(pairs: readonly Pair[]): string {
  return pairs.map(([name, text]) => `${percentEncode(name)}=${text}`).join("&")
}

/** What is nested in a value, under names such as `a[b][0]`. */
export function leavesOf(name: string, value: unknown): [string, unknown][] {
  if (typeof value !== "object" || value === null || isBlob(value)) return [[name, value]]
  return membersOf(value).flatMap(([key, member]) => {
    if (!/^[^[\]]+$/.test(key)) throw new TypeError(`a key in ${name} is empty or holds a bracket`)
    return leavesOf(`${name}[${key}]`, member)
  })
}

/** The keys in `[b][0][]`, up to `most`, or undefined if the text is anything but brackets. */
export function bracketKeys(text: string, most: number): string[] | undefined {
  if (!text.startsWith("[") || !text.endsWith("]")) return undefined
  const keys = text.slice(1, -1).split("][", Math.min(most, text.length))
  return keys.some((key) => key.includes("[") || key.includes("]")) ? undefined : keys
}
