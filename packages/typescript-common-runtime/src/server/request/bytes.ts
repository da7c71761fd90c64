import { isUtf8 } from "node:buffer"
import type { IncomingMessage } from "node:http"
import type { Transform } from "node:stream"
import { createBrotliDecompress, createGunzip, createInflate } from "node:zlib"
import { type Breach, breach } from "../breach.ts"

const DECOMPRESSORS = new Map<string, () => Transform>([
  ["gzip", createGunzip],
  ["x-gzip", createGunzip],
  ["deflate", createInflate],
  ["br", createBrotliDecompress],
])

export function tooLarge(limit: number, path: readonly string[] = []): Breach {
  return breach(path, `must be at most ${limit} bytes`, { status: 413 })
}

/**
 * Hands the body to `take`, decompressed, and resolves to its size. After a failure the rest is read
 * and thrown away, because a client that is still sending would not otherwise see the answer.
 */
export function readChunks(
  req: IncomingMessage,
  limit: number,
  take: (chunk: Buffer) => void,
): Promise<number> {
  return new Promise((resolve, reject) => {
    const decompressor = decompressorFor(req)
    if (!decompressor && Number(req.headers["content-length"]) > limit) throw tooLarge(limit)
    const source = decompressor ?? req
    let size = 0
    let received = 0

    const fail = (error: unknown) => {
      source.off("data", onData)
      if (decompressor) {
        req.unpipe(decompressor)
        decompressor.destroy()
      }
      req.resume()
      reject(error)
    }
    const onData = (chunk: Buffer | string) => {
      const bytes = typeof chunk === "string" ? Buffer.from(chunk, req.readableEncoding ?? "utf8") : chunk
      size += bytes.length
      try {
        if (size > limit) throw tooLarge(limit)
        take(bytes)
      } catch (error) {
        fail(error)
      }
    }
    const onClose = () => {
      if (!req.readableEnded) fail(breach([], "ended before it was complete"))
    }

    if (req.destroyed) return onClose()
    req.on("close", onClose)
    source.on("data", onData).on("end", () => resolve(size))
    if (decompressor) {
      decompressor.on("error", (cause) => {
        if (received === 0) resolve(0)
        else fail(breach([], "is not compressed as its Content-Encoding says", { cause }))
      })
      // A compressed stream can go on for ever and yield nothing.
      req.on("data", (chunk: Buffer) => {
        received += chunk.length
        if (received > 2 * limit + 1024 && !decompressor.destroyed) fail(tooLarge(limit))
      })
      req.pipe(decompressor)
    }
    req.resume()
  })
}

function decompressorFor(req: IncomingMessage): Transform | undefined {
  const coding = req.headers["content-encoding"]?.trim().toLowerCase()
  if (!coding || coding === "identity") return undefined
  const create = DECOMPRESSORS.get(coding)
  if (create) return create()
  const headers = { "accept-encoding": "gzip, deflate, br" }
  throw breach([], "must be uncompressed, or in gzip, deflate or br", { status: 415, headers })
}

/** Bytes that are not valid in the charset are refused, since replacing them would alter the text in silence. */
export function decodeText(bytes: Buffer, charset = "utf-8"): string {
  if (charset === "utf-8" && isUtf8(bytes)) {
    const text = bytes.toString()
    return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text
  }
  const isBigEndian = charset === "utf-16" && bytes[0] === 0xfe && bytes[1] === 0xff
  const decoder = decoderFor(isBigEndian ? "utf-16be" : charset)
  try {
    // Streaming keeps Node off a shortcut that misreads windows-1252 as ISO 8859-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch (cause) {
    throw breach([], `must be valid ${decoder.encoding}`, { cause })
  }
}

function decoderFor(charset: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(charset, { fatal: true })
  } catch (cause) {
    throw breach([], "must be in a known charset, such as utf-8", { status: 415, cause })
  }
}
