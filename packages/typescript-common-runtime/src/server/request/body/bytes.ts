import type { Transform } from "node:stream"
import { type Breach, breach } from "../../breach.ts"
import type { Exchange, TakeChunk } from "../../exchange.ts"

const DECOMPRESSORS = new Map<string, "createGunzip" | "createInflate" | "createBrotliDecompress">([
  ["gzip", "createGunzip"],
  ["x-gzip", "createGunzip"],
  ["deflate", "createInflate"],
  ["br", "createBrotliDecompress"],
])

/** Hands at most `limit` bytes to `take`. */
export type Source = (limit: number, take: TakeChunk) => Promise<void>

export function tooLarge(limit: number, path: readonly string[] = []): Breach {
  return breach(path, `must be at most ${limit} bytes`, { status: 413 })
}

/** Hands the body to `take`, decompressed. It may throw at once. */
export function readChunks(exchange: Exchange, limit: number, take: TakeChunk): Promise<void> {
  const decompressor = decompressorFor(exchange)
  let size = 0
  const takeWithinLimit: TakeChunk = (chunk) => {
    size += chunk.length
    if (size > limit) throw tooLarge(limit)
    return take(chunk)
  }
  if (decompressor) return readThrough(decompressor, exchange, limit, takeWithinLimit)
  if (Number(exchange.header("content-length")) > limit) throw tooLarge(limit)
  return exchange.readBody(takeWithinLimit)
}

function decompressorFor(exchange: Exchange): Transform | undefined {
  const coding = exchange.header("content-encoding")?.trim().toLowerCase()
  if (!coding || coding === "identity") return undefined
  // Loaded here and not imported, since a browser has no zlib.
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib")
  if (zlib === undefined)
    throw breach([], "must be uncompressed", { status: 415, headers: { "accept-encoding": "identity" } })
  const create = DECOMPRESSORS.get(coding)
  if (create) return zlib[create]()
  const headers = { "accept-encoding": "gzip, deflate, br" }
  throw breach([], "must be uncompressed, or in gzip, deflate or br", { status: 415, headers })
}

async function readThrough(
  decompressor: Transform,
  exchange: Exchange,
  limit: number,
  take: TakeChunk,
): Promise<void> {
  let received = 0
  let corruption: unknown
  let isOver = false
  let resume = () => {}
  decompressor.on("error", (error) => {
    corruption ??= error
  })

  const emptied = handOn(decompressor, take).finally(() => {
    isOver = true
    // A decompressor that has failed does not call back.
    resume()
  })
  const filled = exchange.readBody(async (chunk) => {
    // A compressed stream can go on for ever and yield nothing.
    received += chunk.length
    if (received > 2 * limit + 1024) throw tooLarge(limit)
    if (!isOver) {
      await new Promise<void>((resolve) => {
        resume = resolve
        decompressor.write(chunk, () => resolve())
      })
    }
    if (isOver) await emptied
  })

  try {
    await Promise.all([emptied, filled.then(() => decompressor.end())])
  } catch (cause) {
    if (cause !== corruption) throw cause
    if (received > 0) throw breach([], "is not compressed as its Content-Encoding says", { cause })
  } finally {
    decompressor.destroy()
  }
}

async function handOn(chunks: AsyncIterable<Buffer>, take: TakeChunk): Promise<void> {
  for await (const chunk of chunks) await take(chunk)
}
