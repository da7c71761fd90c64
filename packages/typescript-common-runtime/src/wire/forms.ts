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
import { randomDigits } from "./random.ts"
import { formatScalar, isBlob, sentValueOf } from "./scalars.ts"
import type { Serialization, Serializations } from "./styles.ts"

/** One field of a multipart form. */
export interface FormPart {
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
  const { type, pieces } = joinParts(formPartsOf(value, encoding))
  return new Blob(pieces, { type })
}

export function formPartsOf(value: object, encoding: Serializations = {}): FormPart[] {
  return membersOf(value).flatMap(([name, member]) => partsOf(name, member, serializationOf(encoding, name)))
}

/** As `formPartsOf`, for a form without styles or nested files. */
export function flatPartsOf(value: object, encoding: Serializations = {}): FormPart[] {
  return membersOf(value).flatMap(([name, member]) =>
    itemPartsOf(name, member, serializationOf(encoding, name)),
  )
}

/** The pieces of a multipart body in turn, and its media type with the boundary. */
export function joinParts(parts: readonly FormPart[]): { type: string; pieces: (string | Blob)[] } {
  const boundary = `routewright-${randomDigits()}`
  const pieces = parts.flatMap((part) => [`--${boundary}\r\n${headersOf(part)}\r\n`, part.content, "\r\n"])
  return { type: `multipart/form-data; boundary=${boundary}`, pieces: [...pieces, `--${boundary}--\r\n`] }
}

/** Looks a name up safely, since it may be `constructor`. */
export function serializationOf(all: Serializations | undefined, name: string): Serialization {
  return (all && Object.hasOwn(all, name) && all[name]) || {}
}

function partsOf(name: string, value: unknown, how: Serialization): FormPart[] {
  const items = itemsOf(value, how)
  // JSON cannot hold a file, so an object that has one is taken apart.
  if (items.some((item) => !isBlob(item) && holdsFile(item))) {
    return leavesOf(name, value).flatMap(([key, leaf]) => partsOf(key, leaf, {}))
  }
  if (isStyled(how) && !items.some(isBlob)) {
    return styledPairs(name, value, how, String).map(([key, content]) => ({ name: key, content }))
  }
  return itemPartsOf(name, value, how)
}

function itemPartsOf(name: string, value: unknown, how: Serialization): FormPart[] {
  const declared = how.contentType?.split(",").find((type) => !type.includes("*"))
  return itemsOf(value, how).map((item) => {
    if (isBlob(item)) {
      return { name, content: item, type: item.type || (declared ?? "application/octet-stream") }
    }
    const type = declared ?? (typeof item === "object" ? "application/json" : undefined)
    return { name, content: textOf(item, how), type }
  })
}

function holdsFile(value: unknown): boolean {
  return (
    isBlob(value) || (typeof value === "object" && membersOf(value ?? {}).some(([, it]) => holdsFile(it)))
  )
}

function headersOf({ name, content, type }: FormPart): string {
  const quoted = (text: string) => `"${text.replace(/["\r\n]/g, escapeAscii)}"`
  let disposition = `form-data; name=${quoted(name)}`
  if (typeof content !== "string") {
    disposition += `; filename=${quoted("name" in content ? String(content.name) : "blob")}`
  }
  const contentType = type === undefined ? "" : `Content-Type: ${type.replace(/[\r\n]/g, "").trim()}\r\n`
  return `Content-Disposition: ${disposition}\r\n${contentType}`
}

/**
 * Whether a form field is written in a query's style. Any of these three selects that, and turns
 * `contentType` off.
 */
export function isStyled({ style, explode, allowReserved }: Serialization): boolean {
  return (style ?? explode ?? allowReserved) !== undefined
}

function styledPairs(name: string, value: unknown, how: Serialization, escaped: (text: string) => string) {
  const { contentType: _, ...styled } = how
  return formatPairs(name, value, styled, escaped)
}

/**
 * The values to send as separate fields. A list gives one for each item, and null gives none unless it is
 * sent as JSON.
 */
function itemsOf(value: unknown, how: Serialization): readonly unknown[] {
  if (Array.isArray(value) && !how.onePart) return value.map(sentValueOf)
  return value === null && textOf(value, how) === "" ? [] : [value]
}

function textOf(item: unknown, { contentType }: Serialization): string {
  if (isBlob(item)) throw new TypeError("a URL-encoded form cannot hold a file")
  return contentType === undefined ? formatScalar(item) : formatContent(item, contentType)
}
