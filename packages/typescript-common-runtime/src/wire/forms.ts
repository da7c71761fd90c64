import {
  escapeAscii,
  formatContent,
  formatPairs,
  joinPairs,
  leavesOf,
  membersOf,
  type Pair,
  percentEncode,
} from "./pairs.ts"
import { formatScalar, sentValueOf } from "./scalars.ts"
import type { Serialization, Serializations } from "./styles.ts"

interface Part {
  readonly name: string
  readonly content: string | Blob
  readonly type?: string | undefined
}

/** An object as `application/x-www-form-urlencoded`. */
export function formatForm(value: object, encoding: Serializations = {}): string {
  const pairs = membersOf(value).flatMap(([name, member]): Pair[] => {
    const how = serializationOf(encoding, name)
    if (isStyled(how)) return styledPairs(name, member, how, percentEncode)
    return itemsOf(member, how).map((item) => [name, percentEncode(textOf(item, how))])
  })
  return joinPairs(pairs)
}

/**
 * An object as `multipart/form-data`; the Blob's `type` has the boundary. `FormData` will not do: it
 * rewrites line breaks, and gives a media type to files only.
 */
export function formatMultipart(value: object, encoding: Serializations = {}): Blob {
  const boundary = `routewright-${crypto.getRandomValues(new Uint32Array(4)).join("")}`
  const pieces = membersOf(value)
    .flatMap(([name, member]) => partsOf(name, member, serializationOf(encoding, name)))
    .flatMap((part) => [`--${boundary}\r\n${headersOf(part)}\r\n`, part.content, "\r\n"])
  return new Blob([...pieces, `--${boundary}--\r\n`], { type: `multipart/form-data; boundary=${boundary}` })
}

/** Looks a name up safely, since it may be `constructor`. */
export function serializationOf(all: Serializations | undefined, name: string): Serialization {
  return (all && Object.hasOwn(all, name) && all[name]) || {}
}

function partsOf(name: string, value: unknown, how: Serialization): Part[] {
  const items = itemsOf(value, how)
  // JSON cannot hold a file, so an object that has one is taken apart.
  if (items.some((item) => !(item instanceof Blob) && holdsFile(item))) {
    return leavesOf(name, value).flatMap(([key, leaf]) => partsOf(key, leaf, {}))
  }
  if (isStyled(how) && !items.some((item) => item instanceof Blob)) {
    return styledPairs(name, value, how, String).map(([key, content]) => ({ name: key, content }))
  }
  const declared = how.contentType?.split(",").find((type) => !type.includes("*"))
  return items.map((item) => {
    if (item instanceof Blob) {
      return { name, content: item, type: item.type || (declared ?? "application/octet-stream") }
    }
    const type = declared ?? (typeof item === "object" ? "application/json" : undefined)
    return { name, content: textOf(item, how), type }
  })
}

function holdsFile(value: unknown): boolean {
  return (
    value instanceof Blob ||
    (typeof value === "object" && membersOf(value ?? {}).some(([, it]) => holdsFile(it)))
  )
}

function headersOf({ name, content, type }: Part): string {
  const quoted = (text: string) => `"${text.replace(/["\r\n]/g, escapeAscii)}"`
  let disposition = `form-data; name=${quoted(name)}`
  if (content instanceof Blob) {
    disposition += `; filename=${quoted(content instanceof File ? content.name : "blob")}`
  }
  const contentType = type === undefined ? "" : `Content-Type: ${type.replace(/[\r\n]/g, "").trim()}\r\n`
  return `Content-Disposition: ${disposition}\r\n${contentType}`
}

/** Any of these in an encoding puts the field in a query's style, and its `contentType` is then ignored. */
export function isStyled({ style, explode, allowReserved }: Serialization): boolean {
  return (style ?? explode ?? allowReserved) !== undefined
}

function styledPairs(name: string, value: unknown, how: Serialization, escaped: (text: string) => string) {
  const { contentType: _, ...styled } = how
  return formatPairs(name, value, styled, escaped)
}

/** A list is sent as one field for each item. Only JSON can say null. */
function itemsOf(value: unknown, how: Serialization): readonly unknown[] {
  if (Array.isArray(value) && !how.onePart) return value.map(sentValueOf)
  return value === null && textOf(value, how) === "" ? [] : [value]
}

function textOf(item: unknown, { contentType }: Serialization): string {
  if (item instanceof Blob) throw new TypeError("a URL-encoded form cannot hold a file")
  return contentType === undefined ? formatScalar(item) : formatContent(item, contentType)
}
