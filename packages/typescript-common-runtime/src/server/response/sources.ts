import { hasMethod, isRecord } from "../values.ts"

/** Any kind of stream, reduced to what it takes to send it. */
export interface Source {
  next(): Promise<{ readonly done?: boolean | undefined; readonly value?: unknown }>
  /** Tells the producer to stop. Never fails: nobody is left to hear of it. */
  release(): void
}

export type Streamable = Blob | AsyncIterable<unknown> | Iterable<unknown>

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return isRecord(value) && Symbol.asyncIterator in value
}

/** Text and bytes can be iterated too, but are not a series of items. */
export function hasItems(value: unknown): value is AsyncIterable<unknown> | Iterable<unknown> {
  if (!isRecord(value) || value instanceof Uint8Array) return false
  return Symbol.asyncIterator in value || Symbol.iterator in value
}

export function isBinary(value: unknown): value is Blob | Uint8Array | AsyncIterable<unknown> {
  return value instanceof Blob || value instanceof Uint8Array || isAsyncIterable(value)
}

interface NodeStream {
  on(event: "error", listener: () => void): unknown
  destroy(): unknown
}

/** Goes by its methods, since those of readable-stream, streamx and minipass are not of Node's class. */
function isNodeStream(value: object): value is NodeStream {
  return hasMethod(value, "on") && hasMethod(value, "destroy")
}

const ignore = () => {}

export function sourceOf(body: Streamable): Source {
  if (body instanceof Blob) return sourceOf(piecesOf(body))
  // A stream's iterator takes `return` only after the read under way, which may never end.
  if (body instanceof ReadableStream) {
    const reader = body.getReader()
    return { next: () => reader.read(), release: () => void reader.cancel().catch(ignore) }
  }
  // Its error reaches the iterator, if one is reading. At any other time it would end the process.
  if (isNodeStream(body)) body.on("error", ignore)
  const iterator = isAsyncIterable(body) ? body[Symbol.asyncIterator]() : body[Symbol.iterator]()
  const stop = async () => {
    if (isNodeStream(body)) body.destroy()
    await iterator.return?.()
  }
  return { next: async () => iterator.next(), release: () => void stop().catch(ignore) }
}

const PIECE_SIZE = 256 * 1024

/** On Node, a cancelled `blob.stream()` keeps its file open until garbage collection. A whole read closes it. */
async function* piecesOf(blob: Blob): AsyncGenerator<Uint8Array> {
  let start = 0
  do {
    yield new Uint8Array(await blob.slice(start, start + PIECE_SIZE).arrayBuffer())
    start += PIECE_SIZE
  } while (start < blob.size)
}

/** Lets go of a stream that will not be sent, such as an open file. */
export function discard(body: unknown): void {
  const isTaken = body instanceof ReadableStream && body.locked
  if (isAsyncIterable(body) && !isTaken) sourceOf(body).release()
}
