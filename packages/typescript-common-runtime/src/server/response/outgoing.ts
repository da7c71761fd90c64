import { stringify } from "../../wire/json.ts"
import { Buffers } from "../buffers.ts"

/** By lower-case name. */
export type HeaderMap = Map<string, string | string[]>

export type SentHeaders = ReadonlyMap<string, string | string[]>

/** All that most replies have, and so shared by them. */
export const PLAIN_JSON: SentHeaders = new Map([["content-type", "application/json"]])

export type Chunk = string | Uint8Array

/** A response that has been checked, and that the adapter only has to send. */
export interface Outgoing {
  readonly status: number
  readonly headers: SentHeaders
  readonly body: OutgoingBody | undefined
}

export type OutgoingBody = JsonBody | DataBody | StreamBody

/** For an adapter that has asked for values. `JSON.stringify` is sure to take it. */
export interface JsonBody {
  readonly kind: "json"
  readonly value: object
}

export interface DataBody {
  readonly kind: "data"
  readonly data: string | Buffer
}

/** A body that is sent as it is produced, and no faster than the client reads. */
export interface StreamBody {
  readonly kind: "stream"
  /** Whether the headers and each chunk should reach the client at once. */
  readonly isLive: boolean
  /** Resolves to null at the end. A rejection is the framework's error, and the connection has to be cut. */
  next(): Promise<Chunk | null>
  /** Tells the producer to stop. It is told anyway when the exchange closes. */
  release(): void
}

export function dataOf(body: JsonBody | DataBody): string | Buffer {
  return body.kind === "json" ? stringify(body.value) : body.data
}

/** The answer to HEAD, for a host that would not say how long the body is. */
export function withoutBody(outgoing: Outgoing): Outgoing {
  const { status, headers, body } = outgoing
  if (body === undefined || body.kind === "stream") return outgoing
  const length = String(Buffers.byteLength(dataOf(body)))
  return { status, headers: new Map(headers).set("content-length", length), body: undefined }
}

/** Cookies and `Vary` add to what middleware has set; other headers replace it. */
export function isAdditive(name: string): boolean {
  return name === "set-cookie" || name === "vary"
}

/** Whether the header speaks of a body, and so must go if that body is not sent. */
export function describesBody(name: string): boolean {
  return /^(content-(?!security)|etag$|last-modified$|transfer-encoding$|accept-ranges$)/.test(name)
}

/** Node writes headers as Latin-1, but as UTF-8 where it joins them to a body that is a string. */
export function apartFromHeaders(body: JsonBody | DataBody, headers: HeaderMap): JsonBody | DataBody {
  for (const value of headers.values()) {
    if (/[\x80-\xff]/.test(String(value))) return { kind: "data", data: Buffers.from(dataOf(body)) }
  }
  return body
}
