import { matchMediaType } from "../../wire/media-types.ts"
import { Buffers } from "../buffers.ts"
import type { BodyContract } from "../descriptor.ts"
import type { Exchange } from "../exchange.ts"
import { prepareContent } from "../media.ts"
import { tooLarge } from "../request/body/bytes.ts"
import { Chunks } from "../request/body/chunks.ts"
import type { Tools } from "../tools.ts"

/** Resolves to a body's bytes as they were sent, or rejects with a `Breach`. The body can still be read. */
export type RawBodyReader = (exchange: Exchange) => Promise<Buffer>

export function createRawBodyReader(body: BodyContract | undefined, tools: Tools): RawBodyReader {
  const kinds = new Map(
    prepareContent(body?.content ?? {}, false, tools).map((it) => [it.mediaType, it.kind]),
  )
  const limitFor = (contentType = "application/octet-stream") => {
    const kind = kinds.get(matchMediaType([...kinds.keys()], contentType) ?? "")
    return kind === "bytes" || kind === "multipart" ? tools.limits.upload : tools.limits.body
  }

  return async (exchange) => {
    const state = exchange.bodyState()
    if (state === "absent") return Buffers.alloc(0)
    if (state === "taken") return keptByParser(exchange)
    return exchange.keepBody(async (read) => {
      const limit = limitFor(exchange.header("content-type"))
      if (Number(exchange.header("content-length")) > limit) throw tooLarge(limit)
      const chunks = new Chunks()
      let size = 0
      await read((chunk) => {
        size += chunk.length
        if (size > limit) throw tooLarge(limit)
        chunks.add(chunk)
      })
      return chunks.join()
    })
  }
}

/**
 * The raw body that an earlier parser has kept. Parsers decompress and decode, so it is used only if it is
 * certainly what was sent.
 */
function keptByParser(exchange: Exchange): Buffer {
  const { body, rawBody } = exchange.parsed
  const length = Number(exchange.header("content-length"))
  for (const kept of exchange.header("content-encoding") ? [] : [rawBody, body]) {
    if (Buffers.isBuffer(kept)) return kept
    if (typeof kept === "string" && Buffers.byteLength(kept) === length) return Buffers.from(kept)
  }
  throw new Error(
    "rawBody() needs the bytes as they were sent, but earlier middleware has read the body. " +
      "Mount the router first, or keep that middleware off this route.",
  )
}
