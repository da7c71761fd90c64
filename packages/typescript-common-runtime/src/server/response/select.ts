import type { Exchange } from "../exchange.ts"
import { failedPrecondition, isUnchanged, rangeOf, sentHeader } from "./conditions.ts"
import { etagOf } from "./etag.ts"
import { describesBody } from "./outgoing.ts"
import { discard } from "./sources.ts"
import type { Written } from "./writer.ts"

/** What a 304 still says, so that a cache can tell which copy it is about. */
const KEPT_BY_304 = ["etag", "last-modified", "content-location"]

/** Whether the reply is a resource as a whole, which the request's conditions and range apply to. */
export function isRepresentation({ status }: Written, { method }: Exchange): boolean {
  return status === 200 && (method === "GET" || method === "HEAD")
}

/** The reply with an `ETag`, unless it has one. */
export async function withEtag(written: Written, exchange: Exchange): Promise<Written> {
  const { headers, body } = written
  if (body === undefined || sentHeader("etag", headers, exchange) !== undefined) return written
  const etag = await etagOf(body, String(headers.get("content-type")))
  return etag === undefined ? written : { ...written, headers: new Map(headers).set("etag", etag) }
}

/** The part of a representation that the client lacks and asks for. Throws a `Breach` if there is no such part. */
export function selectPart(whole: Written, exchange: Exchange): Written {
  const { headers, body } = whole
  const refusal = failedPrecondition(exchange, headers)
  if (refusal) {
    if (body?.kind === "unread") discard(body.source)
    throw refusal
  }
  if (isUnchanged(exchange, headers)) {
    const kept = [...headers].filter(([name]) => !describesBody(name) || KEPT_BY_304.includes(name))
    if (body?.kind === "unread") discard(body.source)
    return { status: 304, headers: new Map(kept), body: undefined }
  }

  if (body?.kind !== "unread" || !(body.source instanceof Blob)) return whole
  if (exchange.method !== "GET" || sentHeader("accept-ranges", headers, exchange) !== "bytes") return whole
  const { size } = body.source
  const range = rangeOf(exchange, headers, size)
  if (range === undefined) return whole
  const { start, end } = range
  const ofPart = new Map(headers)
    .set("content-range", `bytes ${start}-${end - 1}/${size}`)
    .set("content-length", String(end - start))
  return { status: 206, headers: ofPart, body: { ...body, source: body.source.slice(start, end) } }
}
