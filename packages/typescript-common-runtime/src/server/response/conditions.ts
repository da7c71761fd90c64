// Conditional requests and ranges, by RFC 9110, sections 13 and 14.
import { Breach } from "../breach.ts"
import type { Exchange } from "../exchange.ts"
import type { SentHeaders } from "./outgoing.ts"

/** The 412 for a request that asks for another version than the one that these headers describe. */
export function failedPrecondition(exchange: Exchange, headers: SentHeaders): Breach | undefined {
  const wanted = exchange.header("if-match")
  if (wanted !== undefined) {
    const etag = sentHeader("etag", headers, exchange)
    const isMet = wanted.trim() === "*" || tagsIn(wanted).some((tag) => tag === etag && !isWeak(tag))
    return isMet ? undefined : unmet("if-match", "must name the current version by a strong tag")
  }
  const since = exchange.header("if-unmodified-since")
  if (since === undefined) return undefined
  const isModified = secondsOf(sentHeader("last-modified", headers, exchange)) > secondsOf(since)
  return isModified ? unmet("if-unmodified-since", "must not be before the last change") : undefined
}

function unmet(header: string, message: string): Breach {
  return new Breach([{ in: "header", path: [header], message }], { status: 412 })
}

/** Whether the client's copy is the one that these headers describe. */
export function isUnchanged(exchange: Exchange, headers: SentHeaders): boolean {
  const known = exchange.header("if-none-match")
  const since = exchange.header("if-modified-since")
  if (known === undefined && since === undefined) return false

  const etag = sentHeader("etag", headers, exchange)
  const lastModified = sentHeader("last-modified", headers, exchange)
  if (etag === undefined && lastModified === undefined) return false
  if (known === undefined) return secondsOf(lastModified) <= secondsOf(since)
  if (known.trim() === "*") return true
  return etag !== undefined && tagsIn(known).some((tag) => opaquePartOf(tag) === opaquePartOf(etag))
}

/** The reply's own, or else what has been set through the framework. */
export function sentHeader(name: string, headers: SentHeaders, exchange: Exchange): string | undefined {
  return headers.get(name)?.toString() ?? exchange.responseHeader(name)
}

/** A handler's tag may well lack its quotes, and comes back as it was sent. */
function tagsIn(header: string): readonly string[] {
  return header.match(/(?:W\/)?"[^"]*"|[^\s,]+/g) ?? []
}

function isWeak(tag: string): boolean {
  return tag.startsWith("W/")
}

function opaquePartOf(tag: string): string {
  return isWeak(tag) ? tag.slice(2) : tag
}

/** NaN, which compares false, for anything but a date. `Date.parse` alone would take a bare number too. */
function secondsOf(date: string | undefined): number {
  if (date === undefined || !date.includes(":")) return Number.NaN
  const isAsctime = /:\d\d \d{4}$/.test(date)
  return Math.floor(Date.parse(isAsctime ? `${date} GMT` : date) / 1000)
}

export interface Range {
  readonly start: number
  /** The first byte after it. */
  readonly end: number
}

/** Undefined where the whole is to be sent, as for several ranges. Throws a `Breach` for one beyond the end. */
export function rangeOf(exchange: Exchange, headers: SentHeaders, size: number): Range | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(exchange.header("range") ?? "") ?? []
  if ((!first && !last) || size === 0 || !isSameVersion(exchange, headers)) return undefined
  if (first && last && Number(last) < Number(first)) return undefined

  const start = first ? Number(first) : Math.max(0, size - Number(last))
  const end = first && last ? Math.min(size, Number(last) + 1) : size
  if (start < size) return { start, end }
  throw new Breach([{ in: "header", path: ["range"], message: `must begin within the ${size} bytes` }], {
    status: 416,
    headers: { "content-range": `bytes */${size}` },
  })
}

/** Pieces of two versions must never be joined, so a weak tag does not count. */
function isSameVersion(exchange: Exchange, headers: SentHeaders): boolean {
  const version = exchange.header("if-range")
  if (version === undefined) return true
  const isSent = (name: string) => sentHeader(name, headers, exchange) === version
  return !isWeak(version) && (isSent("etag") || isSent("last-modified"))
}
